using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>A quantity's change in percent, in each period and in the end.</summary>
internal sealed record PathRow(string Name, Func<int, double?> ChangeIn, double? Final);

/// <summary>Paths at a glance: a few dates, the long run, and a sparkline.</summary>
internal static class PathTable
{
    private const int SparklineBars = 16;
    private const int CellWidth = 6;

    /// <summary>A longer name takes its room from the sparkline.</summary>
    private const int RoomForNames = 20;

    public static void Add(Page page, string title, Calendar calendar, int periods, IEnumerable<PathRow> paths)
    {
        PathRow[] rows = [.. paths];
        int[] years = [.. calendar.ShownYears.Where(year => FirstPeriod(year) <= periods)];
        int longest = rows.Select(row => row.Name).Append(title).Max(name => name.Length);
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
        int finals = rows.Any(row => row.Final is not null) ? 1 : 0;
        page.Table(
            $"l{new string('r', years.Length + finals)}l",
            [
                title,
                .. years.Select((year, index) => index == 0 ? $"year {year}" : $"{year}"),
                .. Enumerable.Repeat("final", finals),
                $" years 0-{(bars[^1] + calendar.PeriodsPerYear - 1) / calendar.PeriodsPerYear}",
            ],
            rows.Select(row =>
                (string[])
                    [
                        row.Name,
                        .. years.Select(year => Cell(row.ChangeIn(FirstPeriod(year)))),
                        .. Enumerable.Repeat(Cell(row.Final), finals),
                        " " + Figures.Sparkline([.. bars.Select(row.ChangeIn)]),
                    ]),
            gap: 1);

        int FirstPeriod(int year) => ((year - 1) * calendar.PeriodsPerYear) + 1;
    }

    private static string Cell(double? percent) => Figures.Change(percent).PadLeft(CellWidth);
}
