using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Parameters;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The draft's calibration in three kinds of economy, and a refit of it to the draft's targets.</summary>
public static class Presets
{
    /// <summary><c>closed</c>: the printed parameters, with no trade.</summary>
    public static readonly Preset Closed = new(
        "closed",
        "The printed parameters, with no trade",
        ParameterValues.Of(
            (DiscountFactor, 1 / 1.15), (Elasticity, 8), (ReturnsToLabor, 0.785), (Persistence, 0.814),
            (ShockSd, 0.546), (IndustrialShare, 0.4), (MatchingCurvature, 1.27), (BargainingPower, 0.5),
            (VacancyCostCurvature, 4), (EntrantSize, 1), (Labor, 1), (OperatingCost, 0.54), (VacancyCost, 21.54),
            (HomeProduction, 0.1), (EntryCost, 2.29)));

    /// <summary><c>symmetric</c>: two identical countries.</summary>
    /// <remarks>The iceberg cost gives exporters the export intensity of Table 2.</remarks>
    public static readonly Preset Symmetric = new(
        "symmetric",
        "The printed parameters, in two identical countries",
        Closed.Values.With((ExportFixedCost, 0.19), (Iceberg, 1.227), (Tariff, 0)))
    {
        Sources = [(Preset.Ours, [Iceberg, Tariff])],
    };

    /// <summary><c>colombia</c>: a small open economy with the printed parameters, which fit the data badly.</summary>
    public static readonly Preset Colombia = new(
        "colombia",
        "A small open economy with the printed parameters, which fit badly",
        Symmetric.Values.With((Iceberg, 1.813), (Tariff, 0.215), (ForeignDemand, 3.377)))
    {
        Caution = "The preset \"colombia\" has the draft's printed parameters, which give neither its printed results "
            + "nor the data: job turnover is 45% against 18%, and unemployment 3.6% against 8.6%. The preset "
            + "\"colombia-recalibrated\" fits the draft's targets.",
    };

    /// <summary><c>colombia-recalibrated</c>: a small open economy that meets Table 5's targets; the default.</summary>
    public static readonly Preset ColombiaRecalibrated = new(
        "colombia-recalibrated",
        "A small open economy, refitted to the draft's Colombian targets",
        Colombia.Values.With(
            (OperatingCost, 0.6307), (VacancyCost, 1906), (HomeProduction, 0.5492), (EntryCost, 1.366),
            (ExportFixedCost, 0.2678), (ForeignDemand, 1.798)))
    {
        Sources = [(Preset.Ours, [OperatingCost, VacancyCost, HomeProduction, EntryCost, ExportFixedCost])],
    };

    internal static IReadOnlyList<Preset> All { get; } = [ColombiaRecalibrated, Colombia, Symmetric, Closed];
}
