using Entrepot.Modeling;
using Entrepot.Numerics.Grids;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>A steady state as the tables need it.</summary>
internal sealed record Snapshot(Stage Stage, SteadyState State, CrossSection Firms)
{
    public string[] Labels { get; } = [Stage == Stage.Baseline ? "baseline" : "reform"];
}

/// <summary>The distributions and rules that users plot. Rows are computed as they are read.</summary>
internal static class FirmTables
{
    public static IEnumerable<ResultTable> Of(Snapshot[] stages)
    {
        yield return new ResultTable(
            "sizes", ["stage"], ["size", "firm_share_below", "employment_share_below"], stages.SelectMany(Sizes));
        yield return new ResultTable("wages", ["stage"], ["percentile", "wage", "real_wage"], stages.SelectMany(Wages));
        yield return new ResultTable(
            "rules",
            ["stage"],
            ["log_productivity", "size", "firms", "next_size", "exporter_share", "exit_share", "wage", "firm_value"],
            stages.SelectMany(Rules));
        if (stages is [Snapshot before, Snapshot after])
        {
            yield return new ResultTable(
                "job_values",
                [],
                ["log_productivity", "size", "employment", "baseline", "reform", "change_pct"],
                JobValues(before.State, after.State));
        }
    }

    public static IEnumerable<DistributionCell> Distribution(Snapshot snapshot)
    {
        (Stage stage, SteadyState state, _) = snapshot;
        return
            from country in state.Economy.Openness == Openness.Symmetric ? CountryNames.Both : [Country.Home]
            from isExporter in (bool[])[false, true]
            let firms = AtProduction(state, exporting => isExporter ? exporting : 1 - exporting)
            from row in Enumerable.Range(0, state.Grid.Rows)
            from column in Enumerable.Range(0, state.Grid.Columns)
            where firms[state.Grid.Cell(row, column)] > 0
            select new DistributionCell(stage, stage == Stage.Baseline ? 0 : null, country, "industry")
            {
                IsExporter = isExporter,
                LogProductivity = state.Grid.LogProductivity[row],
                Size = state.Grid.Sizes[column],
                Firms = firms[state.Grid.Cell(row, column)],
            };
    }

    private static IEnumerable<TableRow> Sizes(Snapshot snapshot) =>
        from size in snapshot.State.Grid.Sizes
        let firms = snapshot.Firms
        select new TableRow(
            snapshot.Labels, size, firms.FirmsBySize.ShareBelow(size), firms.JobsBySize.ShareBelow(size));

    private static IEnumerable<TableRow> Wages(Snapshot snapshot) =>
        from percentile in Enumerable.Range(1, 99)
        let wage = snapshot.Firms.JobsByWage.Quantile(percentile / 100.0)
        select new TableRow(snapshot.Labels, percentile, wage, wage / snapshot.State.Totals.CostOfLiving);

    private static IEnumerable<TableRow> Rules(Snapshot snapshot)
    {
        SteadyState state = snapshot.State;
        double WageOf(Group group) => state.Values.Policy.Wage(group.Row, group.Decision.Choice, group.Decision.Stays);

        foreach (var cell in state.Distribution.Groups.ToArray().GroupBy(group => (group.Row, group.Column)))
        {
            double Mean(Func<Group, double> measure) => cell.Sum(group => group.Decision.Share * measure(group));

            yield return new TableRow(
                snapshot.Labels,
                state.Grid.LogProductivity[cell.Key.Row],
                state.Grid.Sizes[cell.Key.Column],
                state.Totals.Firms * cell.Sum(group => state.Distribution.MassOf(group)),
                Mean(group => group.Size),
                Mean(group => group.Exporting),
                Mean(group => group.Decision.Stays ? 0 : 1),
                Mean(WageOf),
                state.Values.Of(cell.Key.Row, cell.Key.Column));
        }
    }

    /// <summary>In the baseline's states, which the reform's grid need not share.</summary>
    private static IEnumerable<TableRow> JobValues(SteadyState before, SteadyState after)
    {
        StateGrid grid = before.Grid;
        double[] firms = AtProduction(before, _ => 1);
        foreach ((int row, double logProductivity) in grid.LogProductivity.Index())
        {
            Func<double, double?> old = JobValue(before, logProductivity), reformed = JobValue(after, logProductivity);
            foreach ((int column, double size) in grid.Sizes.Index())
            {
                (double? from, double? to) = (old(size), reformed(size));
                double jobs = size * firms[grid.Cell(row, column)];
                yield return new TableRow([], logProductivity, size, jobs, from, to, 100 * ((to / from) - 1));
            }
        }
    }

    /// <summary>(1/r + W) / P^γ by size; null in a state that is off the grid.</summary>
    private static Func<double, double?> JobValue(SteadyState state, double logProductivity)
    {
        (QuadraticSpline firm, QuadraticSpline jobs) = state.Values.ExpectedAfter(logProductivity);
        (StateGrid grid, double discount) = (state.Grid, state.Economy.DiscountFactor);
        bool isCovered = logProductivity >= grid.LogProductivity[0] && logProductivity <= grid.LogProductivity[^1];
        double outside = discount / (1 - discount), costOfLiving = state.Totals.CostOfLiving;
        return size => isCovered && size >= grid.Sizes[0] && size <= grid.Sizes[^1]
            ? (outside + (firm.At(size) > 0 ? jobs.At(size) / size : 0)) / costOfLiving
            : null;
    }

    /// <summary>The mass of firms in each cell after hiring, counting a part of each group by its exporters.</summary>
    private static double[] AtProduction(SteadyState state, Func<double, double> part)
    {
        double[] firms = new double[state.Grid.Cells];
        double total = state.Totals.Firms;
        foreach (ref readonly Group group in state.Distribution.Groups)
        {
            double mass = total * state.Distribution.MassOf(group) * part(group.Exporting);
            (int column, double upper) = state.Grid.Lottery(group.Size);
            firms[state.Grid.Cell(group.Row, column)] += mass * (1 - upper);
            firms[state.Grid.Cell(group.Row, column + 1)] += mass * upper;
        }

        return firms;
    }
}
