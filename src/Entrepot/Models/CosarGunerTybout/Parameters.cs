using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The parameters of Coşar, Guner and Tybout's model. A period is a year.</summary>
public static class Parameters
{
    private const string TableTwo = "Table 2";
    private const string TableThree = "Table 3";
    private const string TableFive = "Table 5";
    private const string FractionAdvice = "It is a fraction: 40% is 0.4.";

    /// <summary><c>discount_factor</c>.</summary>
    public static readonly Parameter DiscountFactor = new(
        "discount_factor", "1/(1+r)", Interval.Above(0).AndBelow(1), "Annual discount factor")
    {
        Source = TableThree,
        IsPreference = true,
        Plausible = Interval.AtLeast(0.5),
        Advice = "It is a factor, not a rate: an interest rate of 15% is about 0.87.",
    };

    /// <summary><c>elasticity</c>.</summary>
    public static readonly Parameter Elasticity = new(
        "elasticity", "σ", Interval.Above(1), "Elasticity of substitution between varieties")
    { Source = TableTwo, IsPreference = true };

    /// <summary><c>returns_to_labor</c>.</summary>
    public static readonly Parameter ReturnsToLabor = new(
        "returns_to_labor", "α", Interval.Above(0), "Elasticity of a firm's output to its employment")
    { Source = TableTwo };

    /// <summary><c>persistence</c>.</summary>
    public static readonly Parameter Persistence = new(
        "persistence", "ρ", Interval.AtLeast(0).AndBelow(1), "Persistence of log productivity")
    { Source = TableTwo };

    /// <summary><c>shock_sd</c>.</summary>
    public static readonly Parameter ShockSd = new(
        "shock_sd", "s", Interval.Above(0), "Standard deviation of shocks to log productivity")
    { Source = TableTwo };

    /// <summary><c>industrial_share</c>.</summary>
    public static readonly Parameter IndustrialShare = new(
        "industrial_share", "γ", Interval.Above(0).AndBelow(1), "Share of industrial goods in spending")
    { Source = TableThree, IsPreference = true, Advice = FractionAdvice };

    /// <summary><c>matching_curvature</c>.</summary>
    public static readonly Parameter MatchingCurvature = new(
        "matching_curvature", "m", Interval.Above(0), "Curvature of the matching function")
    { Source = TableThree };

    /// <summary><c>bargaining_power</c>.</summary>
    public static readonly Parameter BargainingPower = new(
        "bargaining_power", "β", Interval.Above(0).AndBelow(1), "The worker's weight in wage bargaining")
    { Source = TableThree, Advice = FractionAdvice };

    /// <summary><c>vacancy_cost_curvature</c>.</summary>
    public static readonly Parameter VacancyCostCurvature = new(
        "vacancy_cost_curvature", "λ", Interval.Above(1), "Exponent of the cost of vacancies")
    { Source = TableThree };

    /// <summary><c>entrant_size</c>.</summary>
    public static readonly Parameter EntrantSize = new(
        "entrant_size", "l_e", Interval.Above(0), "Workers that an entrant starts with; no firm has fewer")
    { Source = TableThree };

    /// <summary><c>labor</c>.</summary>
    public static readonly Parameter Labor = new(
        "labor", "L", Interval.Above(0), "Workers in the country")
    { Source = "Section 2" };

    /// <summary><c>operating_cost</c>.</summary>
    public static readonly Parameter OperatingCost = new(
        "operating_cost", "c_f", Interval.Above(0), "Services to run a firm for a year")
    { Source = TableFive };

    /// <summary><c>vacancy_cost</c>.</summary>
    public static readonly Parameter VacancyCost = new(
        "vacancy_cost", "c_h", Interval.Above(0), "Scale of the cost of vacancies, in services")
    { Source = TableFive };

    /// <summary><c>home_production</c>.</summary>
    public static readonly Parameter HomeProduction = new(
        "home_production", "b", Interval.AtLeast(0).AndBelow(1), "Services that an unemployed worker makes")
    {
        Source = TableFive,
        Advice = "It is a fraction of the wage in services, which is 1.",
    };

    /// <summary><c>entry_cost</c>.</summary>
    public static readonly Parameter EntryCost = new(
        "entry_cost", "c_e", Interval.Above(0), "Services to create a firm")
    { Source = TableFive };

    /// <summary><c>export_fixed_cost</c>.</summary>
    public static readonly Parameter ExportFixedCost = new(
        "export_fixed_cost", "c_x", Interval.AtLeast(0), "Services to export for a year")
    { Source = TableFive };

    /// <summary><c>iceberg</c>.</summary>
    public static readonly Parameter Iceberg = new(
        "iceberg", "τ", Interval.AtLeast(1), "Units that an exporter ships for one to arrive")
    {
        Source = TableFive,
        Plausible = Interval.Any.AndAtMost(5),
        Advice = "Iceberg costs are gross: a cost of 65% is 1.65.",
    };

    /// <summary><c>tariff</c>.</summary>
    public static readonly Parameter Tariff = new(
        "tariff", "τ_m", Interval.AtLeast(0), "Tariff on imports; 0.215 is 21.5%")
    {
        Source = "Table 1",
        IsRate = true,
        Plausible = Interval.Any.AndBelow(2),
        Advice = "Tariffs are fractions: 21.5% is 0.215.",
    };

    /// <summary><c>foreign_demand</c>.</summary>
    public static readonly Parameter ForeignDemand = new(
        "foreign_demand", "D*", Interval.Above(0), "Level of foreign demand, in foreign currency")
    { Source = Preset.Ours };

    /// <summary><c>productivity_points</c>, under <c>[numerics]</c>.</summary>
    public static readonly Parameter ProductivityPoints = new(
        "productivity_points", "", Interval.AtLeast(11).AndAtMost(1601), "Points on the productivity grid")
    { IsWhole = true, Finer = NumericSettings.MorePoints };

    /// <summary><c>employment_points</c>, under <c>[numerics]</c>.</summary>
    public static readonly Parameter EmploymentPoints = new(
        "employment_points", "", Interval.AtLeast(21).AndAtMost(4001), "Points on the employment grid")
    { IsWhole = true, Finer = NumericSettings.MorePoints };

    /// <summary><c>max_employment</c>, under <c>[numerics]</c>.</summary>
    public static readonly Parameter MaxEmployment = new(
        "max_employment", "", Interval.AtLeast(2).AndAtMost(1e15), "Top of the employment grid, over entrant_size")
    { Finer = top => 3 * top };

    internal static IReadOnlyList<Parameter> All { get; } =
    [
        DiscountFactor, Elasticity, ReturnsToLabor, Persistence, ShockSd, IndustrialShare, MatchingCurvature,
        BargainingPower, VacancyCostCurvature, EntrantSize, Labor, OperatingCost, VacancyCost, HomeProduction,
        EntryCost, ExportFixedCost, Iceberg, Tariff, ForeignDemand,
    ];
}
