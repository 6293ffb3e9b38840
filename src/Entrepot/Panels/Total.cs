namespace Entrepot.Panels;

/// <summary>The sums over rows of which every scalar moment is a function.</summary>
internal enum Total
{
    RowsWithWorkers,
    Workers,
    LogWorkers,
    SquaredLogWorkers,
    RowsWithRevenue,
    LogRevenue,
    SquaredLogRevenue,

    // Over steps: plants in the later year, then plants in the earlier year.
    PlantsAfter,
    WorkersAfter,
    Entrants,
    EntrantWorkers,
    PlantsBefore,
    WorkersBefore,
    Exiters,
    ExiterWorkers,
    FollowedEntrants,
    EarlyExiters,

    Jobs,
    JobsCreated,
    JobsDestroyed,
    ContinuingFlows,
    ExcessFlows,

    RowsWithStatus,
    Exporters,
    CouldStart,
    Starters,
    CouldStop,
    Stoppers,
    ExportersWithWorkers,
    ExporterWorkers,
    OthersWithWorkers,
    OtherWorkers,
    ExportersWithRevenue,
    ExporterRevenue,
    OthersWithRevenue,
    OtherRevenue,
    ExportShares,
    Exports,
}
