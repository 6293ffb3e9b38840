using Entrepot.Modeling;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>The parameters of Ghironi and Melitz's model. A period is a quarter.</summary>
public static class Parameters
{
    private const string Calibration = "calibrated";
    private const string Normalization = "normalized";

    /// <summary><c>discount_factor</c>.</summary>
    public static readonly Parameter DiscountFactor = new(
        "discount_factor", "β", Interval.Above(0).AndBelow(1), "Quarterly discount factor")
    {
        Source = Calibration,
        IsPreference = true,
        Plausible = Interval.AtLeast(0.5),
        Advice = "It is a factor, not a rate: an interest rate of 1% a quarter is about 0.99.",
    };

    /// <summary><c>risk_aversion</c>.</summary>
    public static readonly Parameter RiskAversion = new(
        "risk_aversion", "γ", Interval.Above(0), "Relative risk aversion; 1 is log utility")
    { Source = Calibration, IsPreference = true };

    /// <summary><c>elasticity</c>.</summary>
    public static readonly Parameter Elasticity = new(
        "elasticity", "θ", Interval.Above(1), "Elasticity of substitution between varieties")
    { Source = Calibration, IsPreference = true };

    /// <summary><c>pareto_shape</c>.</summary>
    public static readonly Parameter ParetoShape = new(
        "pareto_shape", "k", Interval.Above(0), "Shape of the distribution of productivity")
    { Source = Calibration };

    /// <summary><c>death_rate</c>.</summary>
    public static readonly Parameter DeathRate = new(
        "death_rate", "δ", Interval.Above(0).AndBelow(1), "Quarterly death rate of firms")
    { Source = Calibration, Advice = "It is a fraction: 2.5% is 0.025." };

    /// <summary><c>pareto_minimum</c>.</summary>
    public static readonly Parameter ParetoMinimum = new(
        "pareto_minimum", "z_min", Interval.Above(0), "Lowest productivity draw")
    { Source = Normalization, IsPerCountry = true };

    /// <summary><c>productivity</c>.</summary>
    public static readonly Parameter Productivity = new(
        "productivity", "Z", Interval.Above(0), "Productivity of all labor")
    { Source = Normalization, IsPerCountry = true };

    /// <summary><c>labor</c>.</summary>
    public static readonly Parameter Labor = new(
        "labor", "L", Interval.Above(0), "Labor supply")
    { Source = Normalization, IsPerCountry = true };

    /// <summary><c>entry_cost</c>.</summary>
    public static readonly Parameter EntryCost = new(
        "entry_cost", "f_E", Interval.Above(0), "Effective labor to create a firm")
    { Source = Normalization, IsPerCountry = true };

    /// <summary><c>export_fixed_cost</c>.</summary>
    public static readonly Parameter ExportFixedCost = new(
        "export_fixed_cost", "f_X", Interval.AtLeast(0), "Effective labor to export for a quarter")
    { Source = Calibration, IsPerCountry = true };

    /// <summary><c>iceberg</c>.</summary>
    public static readonly Parameter Iceberg = new(
        "iceberg", "τ", Interval.AtLeast(1), "Units that the country ships for one to arrive")
    {
        Source = Calibration,
        IsPerCountry = true,
        Plausible = Interval.Any.AndAtMost(5),
        Advice = "Iceberg costs are gross: a cost of 30% is 1.3.",
    };

    /// <summary><c>bond_trading</c>.</summary>
    public static readonly Parameter BondTrading = new(
        "bond_trading", "", Interval.AtLeast(0).AndAtMost(1), "1 if the countries lend to each other")
    { IsWhole = true, CanBeReformed = false };

    /// <summary><c>bond_fee</c>.</summary>
    public static readonly Parameter BondFee = new(
        "bond_fee", "η", Interval.AtLeast(0), "Holding x of a bond costs η x²/2")
    { Source = "assumed" };

    internal static IReadOnlyList<Parameter> All { get; } =
    [
        DiscountFactor, RiskAversion, Elasticity, ParetoShape, DeathRate, ParetoMinimum, Productivity, Labor, EntryCost,
        ExportFixedCost, Iceberg, BondTrading, BondFee,
    ];
}
