using Entrepot.Modeling;
using Entrepot.Models.AlessandriaChoi;
using static Entrepot.Models.AlessandriaChoi.Parameters;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>One of the paper's economies, and what the rounding of its printed parameters leaves open.</summary>
/// <param name="Name">Its column's heading.</param>
/// <param name="Preset">Its parameters as printed.</param>
internal sealed record Variant(string Name, Preset Preset)
{
    public static readonly Variant
        SunkCost = new("Sunk-Cost", Presets.SunkCost),
        NoCost = new("No-Cost", Presets.NoCost),
        FixedCost = new("Fixed-Cost", Presets.FixedCost),
        Permanent = new("Permanent", Presets.Permanent),
        NoCapital = new("No-Capital", Presets.NoCapital),
        NoMaterials = new("No-Materials", Presets.NoMaterials),
        SunkHigh = new("Sunk-High", Presets.SunkHigh),
        FixedHighPersistence = new("Fixed-High persistence", Presets.FixedHighPersistence);

    /// <summary>The parameters of Table 1 that were fitted, and so are rounded.</summary>
    private static readonly Parameter[] Fitted =
    [
        CapitalShare, DeathSlope, DeathRate, MaterialsShare, TradableShare, Iceberg, Persistence, ShockSd, EntrantMean,
        EntryCost, ExportCostSd, ExportStartupCost, ExportFixedCost,
    ];

    public static IReadOnlyList<Variant> InTableOne { get; } =
        [SunkCost, NoCost, FixedCost, Permanent, NoCapital, NoMaterials, SunkHigh];

    public string Choice => $"preset={Preset.Name}";

    /// <summary>For each rounded parameter, the overrides that raise it by half of its last printed digit.</summary>
    public IEnumerable<string[]> Roundings =>
        from moved in MovedTogether
        select moved.Select(parameter => Runs.Set($"parameters.{parameter}", Raised(parameter))).ToArray();

    /// <summary>Zeros and ones define a variant, and are exact. Without a sunk cost the two costs are one.</summary>
    private IEnumerable<Parameter[]> MovedTogether => this == FixedHighPersistence
        ? [[Persistence], [ShockSd], [ExportCostSd]]
        : from parameter in Fitted
          where Preset.Values[parameter] is not (0 or 1)
          let isTied = parameter == ExportFixedCost
              && Preset.Values[ExportFixedCost] == Preset.Values[ExportStartupCost]
          group parameter by isTied ? ExportStartupCost : parameter into together
          select together.ToArray();

    private double Raised(Parameter parameter)
    {
        bool hasTwoDecimals = this == FixedHighPersistence || (this == Permanent && parameter == ExportCostSd);
        return Preset.Values[parameter] + (hasTwoDecimals ? 0.005 : 0.0005);
    }
}
