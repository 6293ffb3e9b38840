using Entrepot.Modeling;
using static Entrepot.Models.AtkesonBurstein.Parameters;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>
/// The calibrations in the authors' programs. High, moderate and low name the curvature of the cost of innovation.
/// </summary>
public static class Presets
{
    /// <summary><c>moderate</c>: the default.</summary>
    public static readonly Preset Moderate = new(
        "moderate",
        "Moderate curvature: innovation responds to trade costs",
        ParameterValues.Of(
            (PeriodsPerYear, 6), (DiscountFactor, 1 / 1.05), (RiskAversion, 1), (Elasticity, 5),
            (ResearchLaborShare, 1), (ProductionSubsidy, 1), (ExogenousInnovation, 0), (RiskSharing, 0),
            (TradeSurplus, 0), (Labor, 1), (EntryCost, 1), (OperatingCost, 0.1), (ExportFixedCost, 0.725),
            (Iceberg, Math.Pow(13.0 / 3, 0.25)), (DeathRate, 0.0055), (ShockSd, 0.25), (InnovationCurvature, 30),
            (TailSlope, -0.25)));

    /// <summary><c>high</c>: innovation hardly responds.</summary>
    public static readonly Preset High = Variant(
        Moderate, "high", "High curvature: innovation hardly responds",
        (InnovationCurvature, 1200), (ExportFixedCost, 1.4));

    /// <summary><c>low</c>: innovation responds strongly.</summary>
    public static readonly Preset Low = Variant(
        Moderate, "low", "Low curvature: innovation responds strongly",
        (InnovationCurvature, 10), (ExportFixedCost, 0.285));

    /// <summary><c>moderate-zero-interest</c>.</summary>
    public static readonly Preset ModerateZeroInterest = WithZeroInterest(Moderate, exportCost: 0.363);

    /// <summary><c>high-zero-interest</c>.</summary>
    public static readonly Preset HighZeroInterest = WithZeroInterest(High, exportCost: 0.47);

    /// <summary><c>low-zero-interest</c>.</summary>
    public static readonly Preset LowZeroInterest = WithZeroInterest(Low, exportCost: 0.131);

    /// <summary><c>moderate-large-entrants</c>.</summary>
    public static readonly Preset ModerateLargeEntrants = WithLargeEntrants(Moderate, exportCost: 0.085, slope: -2.2);

    /// <summary><c>high-large-entrants</c>.</summary>
    public static readonly Preset HighLargeEntrants = WithLargeEntrants(High, exportCost: 0.065, slope: -2.3);

    /// <summary><c>low-large-entrants</c>.</summary>
    public static readonly Preset LowLargeEntrants = WithLargeEntrants(Low, exportCost: 0.117, slope: -1.6);

    /// <summary><c>all-export</c>: the paper's benchmark, in which firms' choices do not respond.</summary>
    public static readonly Preset AllExport = Variant(
        Moderate, "all-export", "Exogenous innovation and almost no fixed costs",
        (ExogenousInnovation, 1), (OperatingCost, 1e-5), (ExportFixedCost, 1e-5),
        (Iceberg, Math.Pow(0.9249 / 0.075, 0.25)));

    internal static IReadOnlyList<Preset> All { get; } =
    [
        Moderate, High, Low, ModerateZeroInterest, HighZeroInterest, LowZeroInterest,
        ModerateLargeEntrants, HighLargeEntrants, LowLargeEntrants, AllExport,
    ];

    private static Preset WithZeroInterest(Preset start, double exportCost) => Variant(
        start, $"{start.Name}-zero-interest", $"As {start.Name}, with no discounting",
        (DiscountFactor, 1), (ExportFixedCost, exportCost));

    private static Preset WithLargeEntrants(Preset start, double exportCost, double slope) => Variant(
        start, $"{start.Name}-large-entrants", $"As {start.Name}, with entrants large beside incumbents",
        (TailSlope, slope), (ExportFixedCost, exportCost));

    private static Preset Variant(
        Preset start, string name, string description, params ReadOnlySpan<(Parameter, double)> changes) =>
        new(name, description, start.Values.With(changes));
}
