namespace Entrepot.Models.AtkesonBurstein;

/// <summary>(M10): a country's aggregates, which follow in closed form from its firms and its trade balance.</summary>
internal sealed class CountrySteadyState
{
    /// <param name="firms">Its firms for each entrant.</param>
    /// <param name="importsPerExport">The value of its imports over that of its exports.</param>
    public CountrySteadyState(Cohort firms, double importsPerExport)
    {
        Firms = firms;
        (Economy economy, FirmTotals totals) = (Economy, firms.Totals);
        double share = economy.LaborShare, curvature = economy.Elasticity - 1;
        double productionPerResearch = curvature * firms.Choices.Profit * totals.Size / (share * firms.Research);
        ResearchLabor = economy.Labor / (1 + productionPerResearch);
        ProductionLabor = productionPerResearch * ResearchLabor;

        SpendingPerSale = totals.HomeShare + (importsPerExport * totals.TradeShare);
        ImportShare = importsPerExport * totals.TradeShare / SpendingPerSale;
        Surplus = (1 - importsPerExport) * totals.TradeShare;
        double logScale = Math.Log(SpendingPerSale * ResearchLabor * totals.Size / (share * firms.Research));
        LogWage = (logScale - economy.LogResearchCost - (curvature * Math.Log(economy.Markup)))
            / (curvature + share - 1);
    }

    public Cohort Firms { get; }

    public Economy Economy => Firms.Choices.Economy;

    public double ResearchLabor { get; }

    public double ProductionLabor { get; }

    /// <summary>s_m.</summary>
    public double ImportShare { get; }

    /// <summary>Net exports over sales.</summary>
    public double Surplus { get; }

    /// <summary>Levels are kept in logs, since they can overflow on the way to a solution.</summary>
    public double LogWage { get; }

    public double LogSales => LogWage + Math.Log(Economy.Markup * ProductionLabor);

    public double LogOutput => LogSales + Math.Log(SpendingPerSale);

    /// <summary>C / Y. It is not positive if research takes all final goods.</summary>
    public double ConsumptionShare =>
        1 - (Economy.GoodsPerResearchWage * ResearchLabor / (Economy.Markup * ProductionLabor * SpendingPerSale));

    public double LogConsumption => LogOutput + Math.Log(ConsumptionShare);

    public double Wage => Math.Exp(LogWage);

    public double ResearchPrice => Economy.ResearchPrice(LogWage);

    /// <summary>M.</summary>
    public double Entrants => Wage * ResearchLabor / (Economy.LaborShare * ResearchPrice * Firms.Research);

    /// <summary>ln Z, by (1.14).</summary>
    public double LogProductivity => Math.Log(Entrants * Firms.Totals.Size) / (Economy.Elasticity - 1);

    /// <summary>Spending on final goods over firms' sales.</summary>
    private double SpendingPerSale { get; }
}
