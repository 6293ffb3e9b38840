using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The parameters of Alessandria and Choi's model. A period is a year.</summary>
public static class Parameters
{
    private const string TableOne = "Table 1";
    private const string NotInThePaper = "Not in the paper";
    private const string FractionAdvice = "It is a fraction: 10% is 0.1.";

    /// <summary><c>discount_factor</c>.</summary>
    public static readonly Parameter DiscountFactor = new(
        "discount_factor", "β", Interval.Above(0).AndBelow(1), "Annual discount factor")
    {
        Source = TableOne,
        IsPreference = true,
        Plausible = Interval.AtLeast(0.5),
        Advice = "It is a factor, not a rate: an interest rate of 4% is about 0.96.",
    };

    /// <summary><c>risk_aversion</c>.</summary>
    public static readonly Parameter RiskAversion = new(
        "risk_aversion", "σ", Interval.Above(0), "Relative risk aversion; 1 is log utility")
    { Source = TableOne, IsPreference = true };

    /// <summary><c>elasticity</c>.</summary>
    public static readonly Parameter Elasticity = new(
        "elasticity", "θ", Interval.Above(1), "Elasticity of substitution between varieties")
    { Source = TableOne, IsPreference = true };

    /// <summary><c>tradable_share</c>.</summary>
    public static readonly Parameter TradableShare = new(
        "tradable_share", "γ", Interval.Above(0).AndBelow(1), "Share of tradables in final goods")
    { Source = TableOne, IsPreference = true, Advice = FractionAdvice };

    /// <summary><c>capital_share</c>.</summary>
    public static readonly Parameter CapitalShare = new(
        "capital_share", "α", Interval.AtLeast(0).AndBelow(1), "Share of capital in factor payments")
    { Source = TableOne, Advice = FractionAdvice };

    /// <summary><c>materials_share</c>.</summary>
    public static readonly Parameter MaterialsShare = new(
        "materials_share", "α_x", Interval.AtLeast(0).AndBelow(1), "Share of materials in the cost of tradables")
    { Source = TableOne, Advice = FractionAdvice };

    /// <summary><c>depreciation</c>.</summary>
    public static readonly Parameter Depreciation = new(
        "depreciation", "δ", Interval.AtLeast(0).AndAtMost(1), "Annual depreciation of capital")
    { Source = TableOne, Advice = FractionAdvice };

    /// <summary><c>labor</c>.</summary>
    public static readonly Parameter Labor = new(
        "labor", "L", Interval.Above(0), "Labor supply")
    { Source = "Section 3", IsPerCountry = true, CanVary = true };

    /// <summary><c>tariff</c>.</summary>
    public static readonly Parameter Tariff = new(
        "tariff", "τ", Interval.Above(-1), "Tariff on the country's imports; 0.08 is 8%")
    {
        Source = TableOne,
        IsPerCountry = true,
        CanVary = true,
        IsRate = true,
        Plausible = Interval.AtLeast(-0.5).AndBelow(2),
        Advice = "Tariffs are fractions: 8% is 0.08.",
    };

    /// <summary><c>iceberg</c>.</summary>
    public static readonly Parameter Iceberg = new(
        "iceberg", "1+ξ", Interval.AtLeast(1), "Units that the country ships for one to arrive")
    {
        Source = TableOne,
        IsPerCountry = true,
        CanVary = true,
        Plausible = Interval.Any.AndAtMost(5),
        Advice = "Iceberg costs are gross: a cost of 45% is 1.45.",
    };

    /// <summary><c>entry_cost</c>.</summary>
    public static readonly Parameter EntryCost = new(
        "entry_cost", "f_E", Interval.Above(0), "Labor to create a plant")
    { Source = TableOne, CanVary = true };

    /// <summary><c>export_startup_cost</c>.</summary>
    public static readonly Parameter ExportStartupCost = new(
        "export_startup_cost", "f_0", Interval.AtLeast(0), "Median labor to start exporting")
    { Source = TableOne, CanVary = true };

    /// <summary><c>export_fixed_cost</c>.</summary>
    public static readonly Parameter ExportFixedCost = new(
        "export_fixed_cost", "f_1", Interval.AtLeast(0), "Median labor to go on exporting for a year")
    { Source = TableOne, CanVary = true };

    /// <summary><c>export_cost_sd</c>.</summary>
    public static readonly Parameter ExportCostSd = new(
        "export_cost_sd", "σ_v", Interval.AtLeast(0), "Standard deviation of log export costs")
    { Source = TableOne };

    /// <summary><c>persistence</c>.</summary>
    public static readonly Parameter Persistence = new(
        "persistence", "ρ", Interval.AtLeast(0).AndAtMost(1), "Persistence of log productivity; 1 fixes it at birth")
    { Source = TableOne };

    /// <summary><c>shock_sd</c>.</summary>
    public static readonly Parameter ShockSd = new(
        "shock_sd", "σ_ε", Interval.Above(0), "Standard deviation of shocks to log productivity")
    { Source = TableOne };

    /// <summary><c>entrant_mean</c>.</summary>
    public static readonly Parameter EntrantMean = new(
        "entrant_mean", "μ_E", Interval.Any, "Mean log productivity of entrants")
    { Source = TableOne };

    /// <summary><c>death_rate</c>.</summary>
    public static readonly Parameter DeathRate = new(
        "death_rate", "n_d0", Interval.Above(0).AndBelow(1), "Annual death rate of the most productive plants")
    { Source = TableOne, Advice = FractionAdvice };

    /// <summary><c>death_slope</c>.</summary>
    public static readonly Parameter DeathSlope = new(
        "death_slope", "λ", Interval.AtLeast(0), "Shape of the extra deaths of unproductive plants")
    { Source = TableOne };

    /// <summary><c>death_scale</c>.</summary>
    public static readonly Parameter DeathScale = new(
        "death_scale", "s", Interval.Above(0), "Scale of log productivity in the death rate")
    { Source = "Footnote 45" };

    /// <summary><c>entry_adjustment</c>.</summary>
    public static readonly Parameter EntryAdjustment = new(
        "entry_adjustment", "η", Interval.AtLeast(0), "Elasticity of the entry cost to crowded entry")
    { Source = "Footnote 39" };

    /// <summary><c>entry_capacity</c>.</summary>
    public static readonly Parameter EntryCapacity = new(
        "entry_capacity", "κ", Interval.Above(1), "Highest entry rate, over the steady state's")
    { Source = "Footnote 39" };

    /// <summary><c>bond_trading</c>.</summary>
    public static readonly Parameter BondTrading = new(
        "bond_trading", "", Interval.AtLeast(0).AndAtMost(1), "1 lets the countries trade a bond; 0 balances trade")
    { Source = NotInThePaper, IsWhole = true, CanBeReformed = false };

    /// <summary><c>bond_fee</c>.</summary>
    public static readonly Parameter BondFee = new(
        "bond_fee", "φ", Interval.AtLeast(0), "Fee on bond holdings, which brings them back to zero")
    { Source = NotInThePaper, CanBeReformed = false };

    internal static IReadOnlyList<Parameter> All { get; } =
    [
        DiscountFactor, RiskAversion, Elasticity, TradableShare, CapitalShare, MaterialsShare, Depreciation, Labor,
        Tariff, Iceberg, EntryCost, ExportStartupCost, ExportFixedCost, ExportCostSd, Persistence, ShockSd,
        EntrantMean, DeathRate, DeathSlope, DeathScale, EntryAdjustment, EntryCapacity, BondTrading, BondFee,
    ];
}
