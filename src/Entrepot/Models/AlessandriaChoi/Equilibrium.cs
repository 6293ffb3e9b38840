using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The conditions of section 2.G, as errors in logarithms, for a country and its partner.</summary>
/// <remarks>The steady states and the transition both answer to these.</remarks>
internal static class Equilibrium
{
    /// <summary>The equations that <see cref="Errors"/> writes, in order. {0} is the country.</summary>
    private static readonly string[] Names =
    [
        "free entry ({0}, tradables)", "free entry ({0}, non-tradables)", "the labor market ({0})",
        "the market for final goods ({0})", "the Euler equation for capital ({0})",
    ];

    public const string RelativeDemandName = "relative demand for the two countries' goods";

    /// <summary>The number of equations for one country.</summary>
    public static int Count(Economy economy) => economy.HasCapital ? Names.Length : Names.Length - 1;

    public static string Name(int equation, Country country) =>
        Names[equation].Replace("{0}", country.Name(), StringComparison.Ordinal);

    public static void Errors(CountryYear year, CountryYear next, Span<double> errors)
    {
        // (26) and (27).
        errors[0] = Math.Log(year.TradableEntrantValue / year.TradableEntry.Cost);
        errors[1] = Math.Log(year.NontradableEntrantValue / year.NontradableEntry.Cost);
        errors[2] = Math.Log(LaborDemand(year) / year.Policy.Labor);
        errors[3] = FinalGoods(year);
        if (year.Economy.HasCapital)
        {
            errors[4] = CapitalEuler(year, next);
        }
    }

    /// <summary>
    /// Entry is paid for at its adjusted cost: only that reading of footnote 39 gives the printed gains.
    /// </summary>
    public static double LaborDemand(CountryYear year) =>
        year.Spending.ProductionLabor + year.Tradables.ExportCostLabor + year.EntryLabor;

    /// <summary>o: foreign's wage over home's in one currency, at which its exports are home's imports.</summary>
    public static double RelativeWage(CountryYear home, CountryYear foreign) =>
        home.Spending.Imports / foreign.Spending.Exports;

    /// <summary>ln Z = ln(o w / w*): what a unit of currency is worth to home's household, over foreign's.</summary>
    public static double LogUtilityRatio(CountryYear home, CountryYear foreign) =>
        Math.Log(RelativeWage(home, foreign)) + (home.LogWageUtility - foreign.LogWageUtility);

    /// <summary>The error in A = I A_-1 + X - IM, as the mean of its shares in the two countries' GDP.</summary>
    public static double BalanceOfPayments(CountryYear home, CountryYear foreign) =>
        (home.Assets - home.Repayment - home.Spending.NetExports)
        * ((1 / home.Spending.Output) + (1 / (RelativeWage(home, foreign) * foreign.Spending.Output))) / 2;

    /// <summary>
    /// The error in d, foreign's market size over home's, given the profits that plants make in each.
    /// </summary>
    /// <remarks>d = o^θ (b* / b) [(c_T* / W*) / (c_T / W)]^(θ-1).</remarks>
    public static double RelativeDemand(CountryYear home, CountryYear foreign, double logMarketSize)
    {
        double elasticity = home.Economy.Elasticity;
        double logRelativeCost = foreign.LogTradableCost - foreign.LogWage - (home.LogTradableCost - home.LogWage);
        double implied = (elasticity * Math.Log(RelativeWage(home, foreign)))
            + Math.Log(foreign.Profit / home.Profit) + ((elasticity - 1) * logRelativeCost);
        return (logMarketSize - implied) / elasticity;
    }

    /// <summary>
    /// Income less spending, over GDP. No solver imposes it: it holds by Walras' law if the rest is right.
    /// </summary>
    public static double HouseholdBudget(CountryYear year)
    {
        PlantTotals plants = year.Tradables;
        double profits = (year.Profit * (plants.Size + (year.Reach * plants.ExporterSize)))
            + (year.NontradableProfit * year.NontradableSize) - plants.ExportCostLabor - year.EntryLabor;
        double rent = year.Economy.CapitalShare * year.Spending.FactorPayments;
        double rebate = year.Policy.Tariff * year.Spending.Imports;
        double lending = year.Assets - year.Repayment;
        return (year.Policy.Labor + rent + profits + rebate - year.Consumption - year.Investment - lending)
            / year.Spending.Output;
    }

    /// <summary>C + K' = D + (1-δ) K, with every term positive wherever the solver looks.</summary>
    private static double FinalGoods(CountryYear year) =>
        Math.Log(
            (year.Consumption + year.Capital)
                / (year.Spending.Final + ((1 - year.Economy.Depreciation) * year.CapitalUsed)));

    /// <summary>1 = β (C' / C)^-σ (R' + 1 - δ), where C^-σ = w / W.</summary>
    private static double CapitalEuler(CountryYear year, CountryYear next) =>
        Math.Log(year.Economy.DiscountFactor * (next.Rental + 1 - year.Economy.Depreciation))
        + (next.LogWageUtility - year.LogWageUtility) - (next.LogWage - year.LogWage);
}
