using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>Paths at a glance: a few dates, the long run, and a sparkline.</summary>
internal static class PathView
{
    private const string Bars = "▁▂▃▄▅▆▇█";
    private const int SparklineBars = 16;
    private const int CellWidth = 6;

    /// <summary>A longer name takes its room from the sparkline.</summary>
    private const int RoomForNames = 20;

    public static void Add(Page page, PathSet paths)
    {
        (string heading, Calendar calendar, int periods, IReadOnlyList<PathRow> rows) = paths;
        int longest = rows.Select(row => row.Name).Append(heading).Max(name => name.Length);
        int count = Math.Clamp(SparklineBars + RoomForNames - longest, 2, SparklineBars);

        // The bars reach about twice as far as the columns.
        int widest = Math.Max(1, 2 * calendar.ShownYears[^1] / (SparklineBars - 1)) * calendar.PeriodsPerYear;
        int stride = Math.Clamp(periods / (count - 1), 1, widest);

        // The second bar is the impact, which is often the peak.
        int[] bars =
        [
            0,
            .. Enumerable.Range(0, count - 1).Select(bar => 1 + (bar * stride)).Where(period => period <= periods),
        ];
        Table dates = paths.ToTable(heading);
        string years = $" years 0-{(bars[^1] + calendar.PeriodsPerYear - 1) / calendar.PeriodsPerYear}";
        page.Table(
            $"l{new string('r', dates.Columns.Count - 1)}l",
            [.. dates.Columns.Select(column => column.Title), years],
            dates.Rows.Zip(rows, (cells, row) => (string[])
            [
                cells[0],
                .. cells.Skip(1).Select(cell => cell.PadLeft(CellWidth)),
                " " + Sparkline([.. bars.Select(row.ChangeIn)]),
            ]),
            gap: 1);
    }

    /// <summary>A bar for each value, from the lowest to the highest.</summary>
    private static string Sparkline(IReadOnlyList<double?> percents)
    {
        double low = percents.Min() ?? 0, range = (percents.Max() ?? 0) - low;
        return string.Concat(percents.Select(percent => percent is { } value
            ? Bars[Figures.IsNoChange(range) ? 0 : (int)Math.Round((value - low) / range * (Bars.Length - 1))]
            : ' '));
    }
}
