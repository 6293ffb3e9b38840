using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The parameters of Atkeson and Burstein's model. Fixed and entry costs are in research goods.</summary>
public static class Parameters
{
    private const string Programs = "Authors' programs";
    private const string RiskSharingSection = "Appendix 1.2.3";
    private const string CalibrationSection = "Appendix 2.1";
    private const string FractionAdvice = "It is a fraction: 10% is 0.1.";

    /// <summary><c>periods_per_year</c>.</summary>
    public static readonly Parameter PeriodsPerYear = new(
        "periods_per_year", "n", Interval.AtLeast(1).AndAtMost(365), "Periods in a year; entry takes as many")
    { Source = Programs, CanBeReformed = false, IsWhole = true };

    /// <summary><c>discount_factor</c>.</summary>
    public static readonly Parameter DiscountFactor = new(
        "discount_factor", "β", Interval.Above(0).AndAtMost(1), "Annual discount factor; 1 is zero interest")
    {
        Source = Programs,
        CanBeReformed = false,
        Plausible = Interval.AtLeast(0.5),
        Advice = "It is a factor, not a rate: an interest rate of 5% is about 0.95.",
    };

    /// <summary><c>risk_aversion</c>.</summary>
    public static readonly Parameter RiskAversion = new(
        "risk_aversion", "σ", Interval.Above(0), "Relative risk aversion; 1 is log utility")
    { Source = Programs, CanBeReformed = false };

    /// <summary><c>elasticity</c>.</summary>
    public static readonly Parameter Elasticity = new(
        "elasticity", "ρ", Interval.Above(1), "Elasticity of substitution between varieties")
    { Source = Programs, CanBeReformed = false };

    /// <summary><c>research_labor_share</c>.</summary>
    public static readonly Parameter ResearchLaborShare = new(
        "research_labor_share", "λ", Interval.Above(0).AndAtMost(1), "Share of labor in the cost of research")
    { Source = Programs, CanBeReformed = false, Advice = FractionAdvice };

    /// <summary><c>production_subsidy</c>.</summary>
    public static readonly Parameter ProductionSubsidy = new(
        "production_subsidy", "τ", Interval.AtLeast(1), "Gross subsidy on revenue")
    { Source = RiskSharingSection, CanBeReformed = false, Advice = "It is gross: a subsidy of 25% is 1.25." };

    /// <summary><c>exogenous_innovation</c>.</summary>
    public static readonly Parameter ExogenousInnovation = new(
        "exogenous_innovation", "", Interval.AtLeast(0).AndAtMost(1),
        "1 fixes the chance of success, at no cost")
    { Source = CalibrationSection, CanBeReformed = false, IsWhole = true };

    /// <summary><c>risk_sharing</c>.</summary>
    public static readonly Parameter RiskSharing = new(
        "risk_sharing", "", Interval.AtLeast(0).AndAtMost(1), "0 is balanced trade; 1 is complete markets")
    { Source = RiskSharingSection, CanBeReformed = false, IsWhole = true };

    /// <summary><c>trade_surplus</c>.</summary>
    public static readonly Parameter TradeSurplus = new(
        "trade_surplus", "", Interval.Above(-1).AndBelow(1), "Home's net exports over its sales, in the baseline")
    {
        Source = RiskSharingSection,
        CanBeReformed = false,
        SetsCountriesApart = true,
        Plausible = Interval.AtLeast(-0.2).AndAtMost(0.2),
        Advice = FractionAdvice,
    };

    /// <summary><c>labor</c>.</summary>
    public static readonly Parameter Labor = new(
        "labor", "L", Interval.Above(0), "Labor supply in a period")
    { Source = Programs, IsPerCountry = true, CanVary = true };

    /// <summary><c>entry_cost</c>.</summary>
    public static readonly Parameter EntryCost = new(
        "entry_cost", "n_e", Interval.Above(0), "Cost of entry, divided by periods_per_year")
    { Source = Programs, IsPerCountry = true, CanVary = true };

    /// <summary><c>operating_cost</c>.</summary>
    public static readonly Parameter OperatingCost = new(
        "operating_cost", "n_f", Interval.Above(0), "Fixed cost of operating for a period")
    { Source = Programs, IsPerCountry = true, CanVary = true };

    /// <summary><c>export_fixed_cost</c>.</summary>
    public static readonly Parameter ExportFixedCost = new(
        "export_fixed_cost", "n_x", Interval.AtLeast(0), "Fixed cost of exporting for a period")
    { Source = Programs, IsPerCountry = true, CanVary = true };

    /// <summary><c>iceberg</c>.</summary>
    public static readonly Parameter Iceberg = new(
        "iceberg", "D", Interval.AtLeast(1), "Units shipped for each unit of the country's exports")
    {
        Source = Programs,
        IsPerCountry = true,
        CanVary = true,
        Plausible = Interval.Any.AndAtMost(10),
        Advice = "It is gross: a cost of 30% is 1.3.",
    };

    /// <summary><c>death_rate</c>.</summary>
    public static readonly Parameter DeathRate = new(
        "death_rate", "δ", Interval.Above(0).AndBelow(1), "Annual rate of exit that firms do not choose")
    { Source = Programs, IsPerCountry = true, CanBeReformed = false, Advice = FractionAdvice };

    /// <summary><c>shock_sd</c>.</summary>
    public static readonly Parameter ShockSd = new(
        "shock_sd", "", Interval.Above(0), "Annual standard deviation of a large firm's log size")
    { Source = Programs, IsPerCountry = true, CanBeReformed = false };

    /// <summary><c>innovation_curvature</c>.</summary>
    public static readonly Parameter InnovationCurvature = new(
        "innovation_curvature", "", Interval.Above(0), "Curvature of the cost of innovation")
    { Source = CalibrationSection, IsPerCountry = true, CanBeReformed = false };

    /// <summary><c>tail_slope</c>.</summary>
    public static readonly Parameter TailSlope = new(
        "tail_slope", "x", Interval.Any.AndBelow(0), "Target slope of employment in the largest firms")
    { Source = Programs, IsPerCountry = true, CanBeReformed = false };

    /// <summary><c>log_innovation_cost</c>.</summary>
    public static readonly Parameter LogInnovationCost = new(
        "log_innovation_cost", "ln h", Interval.Any,
        "Log scale of the cost of innovation; if left out, fitted to tail_slope")
    { Source = CalibrationSection, IsPerCountry = true, CanBeReformed = false, IsOptional = true };

    internal static IReadOnlyList<Parameter> All { get; } =
    [
        PeriodsPerYear, DiscountFactor, RiskAversion, Elasticity, ResearchLaborShare, ProductionSubsidy,
        ExogenousInnovation, RiskSharing, TradeSurplus, Labor, EntryCost, OperatingCost, ExportFixedCost, Iceberg,
        DeathRate, ShockSd, InnovationCurvature, TailSlope, LogInnovationCost,
    ];

    internal static IEnumerable<Parameter> ChangedBesideIceberg(Experiment experiment) => All.Where(parameter =>
        parameter != Iceberg && CountryNames.Both.Any(country =>
            experiment.Baseline.Find(parameter, country) != experiment.Reform?.Find(parameter, country)));
}
