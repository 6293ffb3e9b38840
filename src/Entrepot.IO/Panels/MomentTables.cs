using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using Entrepot.Panels;
using static Entrepot.IO.Panels.PanelFigures;

namespace Entrepot.IO.Panels;

/// <summary>A panel's moments for people: the sample, the rates, the sizes and exporters' growth.</summary>
internal static class MomentTables
{
    public static string Sample(PanelMoments moments)
    {
        Panel panel = moments.Panel;
        string exports = panel.Exports switch
        {
            ExportKind.Flag => " Exports are a flag.",
            ExportKind.Value => " Exports are values.",
            _ => "",
        };
        return $"{Counted(panel.Plants, "plant")} in {Counted(panel.Observations, "row")}, from {panel.FirstYear} to "
            + $"{panel.LastYear}; {Words.Count((long)moments.Values["plants_with_gaps"]!)} with gaps.{exports}";
    }

    /// <summary>The main rates, in words.</summary>
    public static IEnumerable<string> Findings(PanelMoments moments)
    {
        string? Rate(string key) => moments.Values.GetValueOrDefault(key) is { } rate ? Words.Percent(rate) : null;
        string?[] sentences =
        [
            (Rate("entry_rate"), Rate("exit_rate")) is ({ } entry, { } exit)
                ? $"In a year, {entry} of plants are new and {exit} close."
                : null,
            Rate("job_turnover") is { } turnover ? $"Jobs created and destroyed come to {turnover} of all jobs." : null,
            Rate("exporter_share") is { } share
                ? $"Of all plants, {share} export"
                    + (Rate("stopper_rate") is { } stop ? $". In a year, {stop} of surviving exporters stop." : ".")
                : null,
        ];
        return sentences.OfType<string>();
    }

    public static IEnumerable<Table> Of(PanelMoments moments) => new[]
    {
        new Table(
            "Moments of the panel",
            [new("Moment", ColumnKind.Key), new("value")],
            [.. moments.Ratios.Select(moment => new[] { moment.Key, Shown(moment) })])
        {
            Note = "Rates are yearly. Each is a ratio of sums over all years.",
        },
        Sizes("Plants and employment by size", ["plants", "employment"], [.. moments.Distributions.Take(2)]),
        Sizes("Share of plants that export, by size", ["exporting"], [.. moments.Distributions.Skip(2)]),
        new Table(
            "The growth of exporters",
            [
                new("Growth a year, over non-exporters'", ColumnKind.Key), new("starters"), new("both years"),
                new("stoppers"), new("observations"),
            ],
            [
                .. moments.Growth.Select(fit => new[]
                {
                    $"{fit.Variable}, {Counted(fit.Years, "year")}", Percent(fit.Start), Percent(fit.Both),
                    Percent(fit.Stop), Words.Count(fit.Observations),
                }),
            ])
        {
            Note = "Bernard and Jensen's regressions of growth on export status in the first and the last year, and "
                + "on log employment in the first.",
        },
    }.Where(table => table.Rows.Count > 0);

    public static IEnumerable<Chart> Charts(PanelMoments moments) => new[]
    {
        Bars("plants-by-size", "Plants and employment by size", "Share of the total", moments.Distributions.Take(2)),
        Bars("exporters-by-size", "Exporters by size", "Plants that export", moments.Distributions.Skip(2)),
    }.Where(chart => chart.Traces.Any(trace => trace.Points.Any(point => point.Y > 0)));

    private static Chart Bars(string name, string title, string measure, IEnumerable<SizeDistribution> columns)
    {
        int[] floors = columns.FirstOrDefault()?.Floors ?? [];
        int used = columns.Select(column => 1 + Array.FindLastIndex(column.Shares, share => share > 0))
            .DefaultIfEmpty()
            .Max();
        IEnumerable<string> classes = floors.Take(used).Select((floor, index) =>
            index == floors.Length - 1 ? $"{floor} or more" : $"{floor}–{floors[index + 1]}");
        return new Chart(name, title, new Axis("Size", "workers") { Categories = [.. classes] }, new Axis(measure, "%"))
        {
            Caption = "Over all years. A class includes its lower bound, and not its upper one.",
            Traces = [.. columns.Zip(["Plants", "Employment"], (column, counted) =>
                Trace.Of(counted, column.Shares.Take(used).Select(share => 100 * share), TraceStyle.Bars))],
        };
    }

    private static string Shown((string Key, double? Value) moment) =>
        moment.Key.Split('_') is ["mean" or "sd", ..] or [.., "premium"]
            ? Decimals(moment.Value, 3)
            : Percent(moment.Value);

    private static Table Sizes(string title, string[] headings, SizeDistribution[] columns)
    {
        int[] floors = columns.FirstOrDefault()?.Floors ?? [];
        string[] Row(int floor, int index) =>
        [
            index == floors.Length - 1 ? $"{floor} or more" : $"{floor} to under {floors[index + 1]}",
            .. columns.Select(column => Percent(column.Shares[index])),
        ];
        return new Table(
            title,
            [new("Workers", ColumnKind.Key), .. headings.Select(heading => new Column(heading))],
            [.. floors.Select(Row)]);
    }
}
