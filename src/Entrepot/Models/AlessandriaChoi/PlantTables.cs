using System.Numerics.Tensors;
using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The tables on tradable plants in the steady states. Their rows are computed only when read.</summary>
internal sealed class PlantTables(WorldSteadyState before, WorldSteadyState? after, ParameterValues? survey)
{
    public ResultTable[] All =>
    [
        new(
            "hazards",
            ["stage", "country"],
            ["log_productivity", "entrants", "death", "start", "stop"],
            Hazards()),
        new(
            "export_decisions",
            ["stage", "country", "group"],
            [
                "plants", "mean_workers", "median_workers", "mean_cost", "median_cost", "mean_export_profit",
                "median_export_profit",
            ],
            Decisions()),
        .. after is null
            ? (ResultTable[])[]
            : [new("export_margins", ["country", "responding"], ["exporter_share"], Margins(after))],
    ];

    private IEnumerable<(string[] Labels, CountryYear Year)> Places =>
        from stage in new[] { (Name: "baseline", World: before), (Name: "reform", World: after) }
        where stage.World is not null
        from country in CountryNames.Both
        select ((string[])[stage.Name, country.Name()], stage.World[country].Year);

    private IEnumerable<TableRow> Hazards() =>
        from place in Places
        let process = place.Year.Process
        from node in Enumerable.Range(0, process.Grid.Points)
        select new TableRow(
            place.Labels,
            process.LogProductivity[node],
            process.Entrants[node],
            1 - process.Survival[node],
            place.Year.Choices.Start[node],
            1 - place.Year.Choices.Continue[node]);

    private IEnumerable<TableRow> Decisions()
    {
        double workers = Survey.WorkersPerUnit(TradableChain.Of(before.Home.Year), survey);
        foreach ((string[] labels, CountryYear year) in Places.Where(place => !place.Year.Policy.IsExportingFree))
        {
            foreach ((string name, PlantGroup group) in PlantGroup.In(year))
            {
                yield return new TableRow(
                    [.. labels, name],
                    [group.Survivors, .. group.InLabor.Select(labor => workers * labor)]);
            }
        }
    }

    /// <summary>The exporter share after the reform if only starting, or only stopping, responded to it.</summary>
    private IEnumerable<TableRow> Margins(WorldSteadyState reform)
    {
        foreach (Country country in CountryNames.Both)
        {
            (CountryYear old, CountryYear now) = (before[country].Year, reform[country].Year);
            if (!old.Policy.IsExportingFree && !now.Policy.IsExportingFree)
            {
                yield return new TableRow([country.Name(), "starting"], ExporterShare(now.Process, now, old));
                yield return new TableRow([country.Name(), "stopping"], ExporterShare(now.Process, old, now));
            }
        }
    }

    /// <summary>M_1 = S'(p_0 M + (p_1 - p_0) M_1), with p_0 of one steady state and p_1 of another.</summary>
    private static double ExporterShare(PlantProcess process, CountryYear starting, CountryYear stopping)
    {
        double[] difference = process.NewArray(), starters = process.NewArray();
        TensorPrimitives.Subtract(stopping.Choices.Continue, starting.Choices.Start, difference);
        TensorPrimitives.Multiply(starting.Choices.Start, process.PerEntrant, starters);
        double[] exporters = process.Survivors(starters);
        process.Moves.Factor(difference, discount: 1, isKept: true).Solve(exporters);
        return TensorPrimitives.Sum(exporters) / TensorPrimitives.Sum(process.PerEntrant);
    }
}
