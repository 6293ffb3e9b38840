namespace Entrepot.Models.AtkesonBurstein;

/// <summary>(M9): a period's aggregates, given the total size of firms and the price of research in utility.</summary>
internal readonly record struct Markets(
    double Productivity, double Wage, double ResearchPrice, double Consumption, double ProductionLabor, double Profit)
{
    public double Output => Productivity * ProductionLabor;

    /// <summary>The research goods that the labor left over from production makes.</summary>
    public double Research(Economy economy, double labor) =>
        Wage * (labor - ProductionLabor) / (economy.LaborShare * ResearchPrice);
}

/// <summary>Clears the markets for labor and final goods, in any period on the way to a steady state.</summary>
internal sealed class MarketClearing(CountrySteadyState final)
{
    private readonly Economy economy = final.Economy;
    private readonly double finalLogConsumption = final.LogConsumption;
    private readonly double logMarkup = Math.Log(final.Economy.Markup);

    /// <param name="size">Z^(ρ-1).</param>
    /// <param name="logPrice">ln m, where m = ω C^-σ is 1 in the final steady state.</param>
    /// <param name="labor">L.</param>
    public Markets Clear(double size, double logPrice, double labor)
    {
        double logWage = (Math.Log(size) / (economy.Elasticity - 1)) - logMarkup, wage = Math.Exp(logWage);
        double researchPrice = economy.LaborShare == 1 ? wage : economy.ResearchPrice(logWage);
        double logMarginalUtility = logPrice - (economy.LaborShare * (logWage - final.LogWage));
        double consumption = Math.Exp(finalLogConsumption - (logMarginalUtility / economy.RiskAversion));
        double goods = economy.GoodsPerResearchWage;
        double producing = ((consumption / wage) + (goods * labor)) / (economy.Markup + goods);
        double profit = wage * producing / ((economy.Elasticity - 1) * researchPrice * size);
        return new Markets(economy.Markup * wage, wage, researchPrice, consumption, producing, profit);
    }
}
