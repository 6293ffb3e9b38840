using static Entrepot.Panels.Total;

namespace Entrepot.Panels;

/// <summary>A moment that is a smooth function of sums pooled over plants and years.</summary>
/// <param name="Key">Its name in results.</param>
/// <param name="Needs">The least that the panel must know about exports.</param>
/// <param name="Lack">What a panel lacks if the moment has no value.</param>
/// <param name="Formula">The moment, given the totals.</param>
internal sealed record RatioMoment(
    string Key, ExportKind Needs, string Lack, Func<Func<Total, Statistic>, Statistic> Formula)
{
    private const string NoStep = "no two years in a row";
    private const string NoJobs = "no employment in two years in a row";
    private const string NoWorkers = "no row with positive employment";

    public static IReadOnlyList<RatioMoment> All { get; } =
    [
        Ratio("mean_employment", Workers, RowsWithWorkers, NoWorkers),
        Spread("sd_log_employment", LogWorkers, SquaredLogWorkers, RowsWithWorkers, NoWorkers),
        Spread("sd_log_revenue", LogRevenue, SquaredLogRevenue, RowsWithRevenue, "no row with positive revenue"),
        Ratio("entry_rate", Entrants, PlantsAfter, NoStep),
        Ratio("exit_rate", Exiters, PlantsBefore, NoStep),
        Ratio("entrant_labor_share", EntrantWorkers, WorkersAfter, NoJobs),
        Ratio("exit_labor_share", ExiterWorkers, WorkersBefore, NoJobs),
        Ratio("exit_rate_5y", EarlyExiters, FollowedEntrants, "no entrant that it can follow for five years"),
        Ratio("job_creation", JobsCreated, Jobs, NoJobs),
        Ratio("job_destruction", JobsDestroyed, Jobs, NoJobs),
        new("job_turnover", ExportKind.None, NoJobs, sum => (sum(JobsCreated) + sum(JobsDestroyed)) / sum(Jobs)),
        Ratio("job_turnover_continuing", ContinuingFlows, Jobs, NoJobs),
        Ratio("excess_job_turnover", ExcessFlows, Jobs, NoJobs),
        Ratio("exporter_share", Exporters, RowsWithStatus, "no row with known exports", ExportKind.Flag),
        Ratio("starter_rate", Starters, CouldStart, "no non-exporter that is seen a year later", ExportKind.Flag),
        Ratio("stopper_rate", Stoppers, CouldStop, "no exporter that is seen a year later", ExportKind.Flag),
        new("exporter_size_premium", ExportKind.Flag, "no exporters, or no other plants, with employment", sum =>
            sum(ExporterWorkers) / sum(ExportersWithWorkers) / (sum(OtherWorkers) / sum(OthersWithWorkers))),
        new("exporter_revenue_premium", ExportKind.Flag, "no exporters, or no other plants, with revenue", sum =>
            sum(ExporterRevenue) / sum(ExportersWithRevenue) / (sum(OtherRevenue) / sum(OthersWithRevenue))),
        Ratio("export_intensity", ExportShares, ExportersWithRevenue, "no exporter with revenue", ExportKind.Value),
        new("export_revenue_share", ExportKind.Value, "no row with revenue and known exports", sum =>
            sum(Exports) / (sum(ExporterRevenue) + sum(OtherRevenue))),
    ];

    /// <summary>The moment in a panel with these totals; null if a denominator is 0.</summary>
    public Statistic? Given(double[] totals) =>
        Formula(total => Statistic.Of(total, totals)) is var found && double.IsFinite(found.Value) ? found : null;

    private static RatioMoment Ratio(
        string key, Total top, Total bottom, string lack, ExportKind needs = ExportKind.None) =>
        new(key, needs, lack, sum => sum(top) / sum(bottom));

    private static RatioMoment Spread(string key, Total values, Total squares, Total count, string lack) => new(
        key,
        ExportKind.None,
        lack,
        sum => Statistic.StandardDeviation(sum(values) / sum(count), sum(squares) / sum(count)));
}
