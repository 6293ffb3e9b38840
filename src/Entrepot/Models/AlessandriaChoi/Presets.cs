using Entrepot.Modeling;
using static Entrepot.Models.AlessandriaChoi.Parameters;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>
/// The columns of the paper's Table 1, as printed. Each variant lists where it differs from the first.
/// </summary>
public static class Presets
{
    /// <summary><c>sunk-cost</c>: the paper's benchmark, and the default.</summary>
    public static readonly Preset SunkCost = new(
        "sunk-cost",
        "The benchmark: starting to export costs more than going on",
        ParameterValues.Of(
            (DiscountFactor, 0.96), (RiskAversion, 2), (Elasticity, 5), (TradableShare, 0.21), (CapitalShare, 0.286),
            (MaterialsShare, 0.804), (Depreciation, 0.1), (Labor, 1), (Tariff, 0.08), (Iceberg, 1.451),
            (EntryCost, 1.652), (ExportStartupCost, 0.342), (ExportFixedCost, 0.018), (ExportCostSd, 1.104),
            (Persistence, 0.655), (ShockSd, 0.333), (EntrantMean, -0.353),
            (DeathRate, 0.022), (DeathSlope, 7.351), (DeathScale, 1), (EntryAdjustment, 0.2), (EntryCapacity, 10),
            (BondTrading, 0), (BondFee, 0)));

    /// <summary><c>no-cost</c>: every tradable plant exports.</summary>
    public static readonly Preset NoCost = Variant(
        "no-cost",
        "No fixed costs of exporting, so every tradable plant exports",
        (CapitalShare, 0.281), (Iceberg, 1.757), (EntryCost, 1.685),
        (ExportStartupCost, 0), (ExportFixedCost, 0), (ExportCostSd, 0),
        (ShockSd, 0.335), (EntrantMean, -0.368), (DeathSlope, 7.472));

    /// <summary><c>fixed-cost</c>: no part of the export cost is sunk.</summary>
    public static readonly Preset FixedCost = Variant(
        "fixed-cost",
        "Starting to export costs the same as going on",
        (CapitalShare, 0.285), (Iceberg, 1.452), (EntryCost, 1.663),
        (ExportStartupCost, 0.064), (ExportFixedCost, 0.064), (ExportCostSd, 1.617), (DeathSlope, 7.35));

    /// <summary><c>permanent</c>: productivity is fixed at birth.</summary>
    /// <remarks>
    /// Table 1 prints λ = 7.350, but only λ = 0 gives this column's printed exit rate and mass of plants.
    /// </remarks>
    public static readonly Preset Permanent = new(
        "permanent",
        "As fixed-cost, with productivity fixed at birth",
        SunkCost.Values.With(
            (CapitalShare, 0.223), (Iceberg, 1.481), (EntryCost, 3.189),
            (ExportStartupCost, 0.108), (ExportFixedCost, 0.108), (ExportCostSd, 3.6),
            (Persistence, 1), (ShockSd, 0.445), (EntrantMean, 0), (DeathRate, 0.023), (DeathSlope, 0)))
    {
        Sources = [("Implied by Table 2", [DeathSlope])],
    };

    /// <summary><c>no-capital</c>: labor is the only factor.</summary>
    public static readonly Preset NoCapital = Variant(
        "no-capital",
        "The benchmark without capital",
        (CapitalShare, 0), (EntryCost, 1.258), (ExportStartupCost, 0.261), (ExportFixedCost, 0.014));

    /// <summary><c>no-materials</c>: tradable plants use no intermediate goods.</summary>
    public static readonly Preset NoMaterials = Variant(
        "no-materials",
        "The benchmark without materials",
        (TradableShare, 0.582), (CapitalShare, 0.304), (MaterialsShare, 0),
        (EntryCost, 1.195), (ExportStartupCost, 0.247), (ExportFixedCost, 0.013));

    /// <summary><c>sunk-high</c>: exporters seldom stop.</summary>
    public static readonly Preset SunkHigh = Variant(
        "sunk-high",
        "The benchmark with exporters that seldom stop",
        (TradableShare, 0.224), (EntryCost, 1.678),
        (ExportStartupCost, 0.336), (ExportFixedCost, 0.021), (ExportCostSd, 0.43),
        (Persistence, 0.64), (ShockSd, 0.34), (EntrantMean, -0.355), (DeathSlope, 7.372));

    /// <summary><c>fixed-high-persistence</c>: no sunk cost, yet exporters stop as seldom as in the data.</summary>
    /// <remarks>
    /// Section 3.C prints ρ, σ_ε and σ_v. The other values are fitted to Table 2's targets, two plants in all and a
    /// labor share of 0.66. The stopper rate was no target, and comes out at 0.168 for the paper's 0.17.
    /// </remarks>
    public static readonly Preset FixedHighPersistence = new(
        "fixed-high-persistence",
        "As fixed-cost, with productivity that changes slowly",
        SunkCost.Values.With(
            (CapitalShare, 0.2223), (Iceberg, 1.679), (EntryCost, 1.429),
            (ExportStartupCost, 0.0115), (ExportFixedCost, 0.0115), (ExportCostSd, 0.13),
            (Persistence, 0.96), (ShockSd, 0.14), (EntrantMean, -0.2941), (DeathRate, 0.02248), (DeathSlope, 7.609)))
    {
        Sources =
        [
            ("Section 3.C", [Persistence, ShockSd, ExportCostSd]),
            (Preset.Ours, [CapitalShare, Iceberg, EntryCost, ExportStartupCost, ExportFixedCost]),
            (Preset.Ours, [EntrantMean, DeathRate, DeathSlope]),
        ],
    };

    internal static IReadOnlyList<Preset> All { get; } =
        [SunkCost, NoCost, FixedCost, Permanent, NoCapital, NoMaterials, SunkHigh, FixedHighPersistence];

    private static Preset Variant(string name, string description, params ReadOnlySpan<(Parameter, double)> changes) =>
        new(name, description, SunkCost.Values.With(changes));
}
