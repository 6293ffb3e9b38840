using Entrepot.Modeling;

namespace Entrepot.Analysis;

/// <summary>A panel's classes of size and its growth regressions, computed from a model without simulation.</summary>
internal sealed class SurveyTables(PlantChain plants, ParameterValues settings)
{
    private readonly double scale = Survey.WorkersPerUnit(plants, settings);
    private readonly double least = settings[Survey.MinEmployment];

    public ResultTable[] All =>
    [
        new(
            "survey_sizes",
            [],
            ["least_employment", "plant_share", "employment_share", "exporter_share"],
            Sizes()),
        new("survey_growth", [], ["years", "start", "both", "stop"], Growth()),
    ];

    private IEnumerable<TableRow> Sizes()
    {
        (double Plants, double Workers, double Exporters) Between(double floor, double ceiling)
        {
            (double mass, double workers, double exporters) = (0, 0, 0);
            foreach (PlantState state in plants.States)
            {
                (double share, double logWorkers) = Part(state, floor, ceiling);
                mass += state.Mass * share;
                workers += state.Mass * share * Math.Exp(logWorkers);
                exporters += state.Exports > 0 ? state.Mass * share : 0;
            }

            return (mass, workers, exporters);
        }

        double[] floors = [.. Survey.SizeFloors, double.PositiveInfinity];
        (double Plants, double Workers, double Exporters)[] classes = [.. floors.Zip(floors[1..], Between)];
        (double allPlants, double allWorkers) = (classes.Sum(part => part.Plants), classes.Sum(part => part.Workers));
        foreach ((double floor, (double mass, double workers, double exporters)) in floors.Zip(classes))
        {
            yield return new TableRow(
                [], floor, Share(mass, allPlants), Share(workers, allWorkers), Share(exporters, mass));
        }
    }

    /// <summary>Least squares needs only each state's chance of being seen later, and its mean size if it is.</summary>
    private IEnumerable<TableRow> Growth()
    {
        IReadOnlyList<PlantState> states = plants.States;
        IReadOnlyList<(int State, double Chance)>[] moves = plants.LiveMoves();
        (double Share, double LogWorkers)[] seen = [.. states.Select(state => Part(state, 0, double.PositiveInfinity))];
        Outlook[] Ending(bool exports) =>
        [
            .. states.Zip(seen, (state, part) => state.Exports > 0 == exports && part.Share > 0
                ? new Outlook(part.Share, part.Share * part.LogWorkers)
                : default),
        ];

        Outlook[] local = Ending(exports: false), exporting = Ending(exports: true);
        for (int years = 1; years <= GrowthFit.Horizons[^1]; years++)
        {
            (local, exporting) = (YearBefore(local, moves), YearBefore(exporting, moves));
            GrowthFit fit = new(years);
            for (int at = 0; at < states.Count; at++)
            {
                (double share, double size) = seen[at];
                foreach ((bool exports, Outlook end) in new[] { (false, local[at]), (true, exporting[at]) })
                {
                    double change = (end.LogWorkers / end.Chance) - size;
                    fit.Add(states[at].Exports > 0, exports, size, change, states[at].Mass * share * end.Chance);
                }
            }

            if (GrowthFit.Horizons.Contains(years) && fit.Solve() is var (start, both, stop))
            {
                yield return new TableRow([], years, start, both, stop);
            }
        }
    }

    private static Outlook[] YearBefore(Outlook[] later, IReadOnlyList<(int State, double Chance)>[] moves) =>
        Array.ConvertAll(moves, row =>
        {
            (double seen, double logWorkers) = (0, 0);
            for (int move = 0; move < row.Count; move++)
            {
                (int to, double chance) = row[move];
                (seen, logWorkers) = (seen + (chance * later[to].Chance), logWorkers + (chance * later[to].LogWorkers));
            }

            return new Outlook(seen, logWorkers);
        });

    private static double? Share(double part, double whole) => whole > 0 ? part / whole : null;

    /// <summary>The share of a state's plants that is seen within a range of size, and their mean log size.</summary>
    private (double Share, double LogWorkers) Part(PlantState state, double floor, double ceiling)
    {
        double workers = scale * state.Employment;
        double from = plants.ShareFrom(Math.Max(floor, least), workers);
        double beyond = plants.ShareFrom(Math.Max(ceiling, least), workers);
        return (from - beyond, Math.Log(workers) + (plants.CellWidth * (1 - from - beyond) / 2));
    }

    /// <summary>The chance of being seen with some status at a later date, and log size times that chance.</summary>
    private readonly record struct Outlook(double Chance, double LogWorkers);
}
