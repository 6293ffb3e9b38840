using static Entrepot.Modeling.QuantityTraits;

namespace Entrepot.Modeling;

/// <summary>
/// The block <c>[survey]</c>, and the results that it asks for: home's baseline as a plant survey sees it.
/// </summary>
public static class Survey
{
    /// <summary><c>min_employment</c>.</summary>
    public static readonly Parameter MinEmployment = new(
        "min_employment", "", Interval.AtLeast(0), "Plants with fewer workers are not seen");

    /// <summary><c>mean_plant_size</c>.</summary>
    public static readonly Parameter MeanPlantSize = new(
        "mean_plant_size", "", Interval.Above(0).AndAtMost(1e9), "Mean workers of all plants, seen or not");

    /// <summary><c>years</c>.</summary>
    public static readonly Parameter Years = new(
        "years", "", Interval.AtLeast(2).AndAtMost(200), "Years for which the survey follows plants")
    {
        IsWhole = true,
    };

    internal static readonly Quantity
        Coverage = new("coverage", "Share of plants that the survey sees", World | Share),
        MeanEmployment = new("mean_employment", "Mean workers", World),
        SdLogEmployment = new("sd_log_employment", "Standard deviation of log employment", World),
        SdLogRevenue = new("sd_log_revenue", "Standard deviation of log revenue", World),
        EntryRate = new("entry_rate", "Share of plants that are seen for the first time", World | Share),
        ExitRate = new("exit_rate", "Share of plants that are seen for the last time", World | Share),
        EntrantLaborShare =
            new("entrant_labor_share", "Share of employment in those seen for the first time", World | Share),
        ExitLaborShare = new("exit_labor_share", "Share of employment in those seen for the last", World | Share),
        JobTurnover = new("job_turnover", "Jobs created and destroyed, over all jobs", World),
        JobTurnoverContinuing = new("job_turnover_continuing", "The part due to plants seen in both years", World),
        ExporterShare = new("exporter_share", "Share of plants that export", World | Share),
        StarterRate = new("starter_rate", "Share of non-exporters that export a year later", World | Share),
        StopperRate = new("stopper_rate", "Share of exporters that do not a year later", World | Share),
        ExporterSizePremium = new("exporter_size_premium", "Mean employment of exporters over that of others", World),
        ExporterRevenuePremium = new("exporter_revenue_premium", "The same for revenue", World),
        ExportIntensity = new("export_intensity", "Mean share of exports in an exporter's revenue", World | Share),
        ExportRevenueShare = new("export_revenue_share", "Exports over all revenue", World | Share);

    /// <summary>The employment at which each of the US Census's classes of plants starts.</summary>
    internal static int[] SizeFloors { get; } = [0, 5, 10, 20, 50, 100, 250, 500, 1000, 2500];

    internal static Block Block { get; } = new(
        "survey",
        "Asks for the baseline's plants as a survey would see them.",
        (MinEmployment, 0), (MeanPlantSize, null), (Years, 10));

    internal static Section Section { get; } = new(
        "survey",
        "As surveyed",
        [
            Coverage, MeanEmployment, SdLogEmployment, SdLogRevenue, EntryRate, ExitRate, EntrantLaborShare,
            ExitLaborShare, JobTurnover, JobTurnoverContinuing, ExporterShare, StarterRate, StopperRate,
            ExporterSizePremium, ExporterRevenuePremium, ExportIntensity, ExportRevenueShare,
        ]);

    /// <summary>With a threshold the scale moves every result, so a user who gave none must hear of it.</summary>
    internal static IEnumerable<string> NotesOnScale(PlantChain plants, ParameterValues settings) =>
        settings[MinEmployment] > 0 && !settings.Has(MeanPlantSize)
            ?
            [
                "The survey takes the mean plant, seen or not, to have "
                + $"{Words.Rounded(plants.WorkersPerUnit * plants.MeanEmployment)} "
                    + "workers. That scale is the model's default, not an estimate, and the results depend on it: set "
                    + "mean_plant_size.",
            ]
            : [];

    /// <summary>The workers in a unit of the model's labor.</summary>
    internal static double WorkersPerUnit(PlantChain plants, ParameterValues? settings) =>
        settings?.Find(MeanPlantSize) / plants.MeanEmployment ?? plants.WorkersPerUnit;
}
