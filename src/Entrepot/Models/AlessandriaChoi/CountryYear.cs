namespace Entrepot.Models.AlessandriaChoi;

/// <summary>One country in one year. A steady state is a year that follows itself.</summary>
/// <remarks>Sweeps overwrite it in place. Values and spending are in units of the country's wage.</remarks>
internal sealed class CountryYear(Economy economy, PlantProcess process, Policy policy)
{
    public Economy Economy => economy;

    public PlantProcess Process => process;

    public Policy Policy { get; set; } = policy;

    public ExportChoices Choices { get; init; } = new(process.Length);

    public Plants Plants { get; init; } = new(process.Length);

    /// <summary>b: a tradable plant earns b a(z) at home.</summary>
    public double Profit { get; set; }

    /// <summary>r: an exporter earns r b a(z) abroad.</summary>
    public double Reach { get; set; }

    /// <summary>IM / X: one, unless the countries lend.</summary>
    public double ImportsPerExport { get; set; } = 1;

    /// <summary>A: net foreign assets at the end of the year.</summary>
    public double Assets { get; set; }

    /// <summary>I A: what last year's assets pay this year, with interest.</summary>
    public double Repayment { get; set; }

    /// <summary>ln w = ln(W C^-σ), what a wage is worth to the household. Plants discount by β w' / w.</summary>
    public double LogWageUtility { get; set; }

    /// <summary>ln K at the start of the year; minus infinity if there is no capital.</summary>
    public double LogCapitalUsed { get; set; } = double.NegativeInfinity;

    /// <summary>ln K at the end of the year.</summary>
    public double LogCapital { get; set; } = double.NegativeInfinity;

    public PlantTotals Tradables { get; set; }

    /// <summary>N_N, equation (31).</summary>
    public double NontradableFirms { get; set; }

    /// <summary>The sum of a(z) over non-tradable plants.</summary>
    public double NontradableSize { get; set; }

    public Entry TradableEntry { get; set; }

    public Entry NontradableEntry { get; set; }

    /// <summary>The present value of a tradable entrant.</summary>
    public double TradableEntrantValue { get; set; }

    /// <summary>The present value of a non-tradable entrant.</summary>
    public double NontradableEntrantValue { get; set; }

    public Spending Spending { get; private set; }

    /// <summary>ln c_N, the real cost of a bundle of capital and labor.</summary>
    public double LogFactorCost { get; private set; }

    /// <summary>ln c_T, the real cost of tradable plants' inputs.</summary>
    public double LogTradableCost { get; private set; }

    /// <summary>ln W.</summary>
    public double LogWage { get; private set; }

    /// <summary>K at the start of the year, in units of the wage.</summary>
    public double CapitalUsed { get; private set; }

    /// <summary>b_N: a non-tradable plant earns b_N a(z).</summary>
    public double NontradableProfit => Spending.Nontradables / (economy.Elasticity * NontradableSize);

    /// <summary>
    /// A tradable plant's production labor over its a(z), for home sales. Costs are θ-1 times profit, and labor gets
    /// its share of what does not go to materials.
    /// </summary>
    public double LaborPerSize =>
        (economy.Elasticity - 1) * (1 - economy.CapitalShare) * (1 - economy.MaterialsShare) * Profit;

    /// <summary>R, from R K = α W F.</summary>
    public double Rental => economy.CapitalShare * Spending.FactorPayments / CapitalUsed;

    public double LogConsumption => (LogWage - LogWageUtility) / economy.RiskAversion;

    /// <summary>C, in units of the wage.</summary>
    public double Consumption => Math.Exp(LogConsumption - LogWage);

    /// <summary>K at the end of the year, in units of the wage.</summary>
    public double Capital => Math.Exp(LogCapital - LogWage);

    /// <summary>Equation (35), in units of the wage.</summary>
    public double Investment => Capital - ((1 - economy.Depreciation) * CapitalUsed);

    public double EntryLabor => TradableEntry.Labor + NontradableEntry.Labor;

    /// <summary>Sets spending and unit costs from the profit and the plants.</summary>
    public void ClearGoodsMarkets()
    {
        Spending = new Spending(economy, Policy.Tariff, Profit, Reach, ImportsPerExport, Tradables);
        double tradableSupply = Tradables.Size * Spending.Tradables / Spending.HomeSales;
        (LogFactorCost, LogTradableCost) = economy.PriceLevel.LogUnitCosts(tradableSupply, NontradableSize);
    }

    /// <summary>
    /// Sets the wage to labor's marginal product with this year's capital: W = c_N (1-α) (K / L_P)^α.
    /// </summary>
    public void PayFactors()
    {
        double share = economy.CapitalShare;
        LogWage = economy.HasCapital
            ? LogFactorCost + Math.Log(1 - share) + (share * (LogCapitalUsed - Math.Log(Spending.ProductionLabor)))
            : LogFactorCost;
        CapitalUsed = Math.Exp(LogCapitalUsed - LogWage);
    }
}

/// <summary>One sector's entry in one year.</summary>
/// <param name="Entrants">The mass that pays this year, and produces from the next.</param>
/// <param name="Cost">The labor that each pays. When entry stops, the lower cost at which it would just start.</param>
internal readonly record struct Entry(double Entrants, double Cost)
{
    public double Labor => Entrants * Cost;
}
