using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>A sweep's figures: curves and heat maps for a grid, and scatter plots for a sample.</summary>
internal sealed class SweepCharts(SweepSummary summary)
{
    /// <summary>On a shorter curve each point is marked, so that none is taken for more than it is.</summary>
    private const int FewPoints = 15;

    private const string Unswept = "Without the sweep";

    private readonly IReadOnlyList<SweepAxis> axes = summary.Sweep.Axes;

    public IEnumerable<Chart> OfAnswers() =>
        summary.Answers.SelectMany((measure, rank) => Of(measure, isLead: rank == 0)).Where(HasInk);

    /// <summary>A quantity of the baseline against each key that moves it.</summary>
    public IEnumerable<Chart> OfDrift(Drift drift) =>
        from key in axes.Index()
        where key.Item.Key.MovesBaseline && key.Item.Lowest < key.Item.Highest
        let chart = Against(drift.Measure, key.Index)
        where HasInk(chart)
        let level = drift.Measure.Scale * drift.Unswept
        select chart with
        {
            Name = $"drift-{chart.Name}",
            Y = chart.Y with { Marks = level is null ? [] : [new Mark(level.Value, Unswept)] },
        };

    private static double ScaleOf(SweepAxis axis) => axis.Key.Parameter.IsRate ? 100 : 1;

    private static bool HasInk(Trace trace) => trace.Points.Any(point => point.Y is not null);

    private static bool HasInk(Chart chart) =>
        chart.Traces.Any(HasInk) || chart.HeatMap?.Values.Any(column => column.Any(cell => cell is not null)) == true;

    /// <summary>Every answer is shown against two keys. Only the first is shown against any others.</summary>
    private IEnumerable<Chart> Of(Measure measure, bool isLead)
    {
        int[] keys = summary.Slices?.Keys ?? [.. Enumerable.Range(0, axes.Count)];
        if (summary.Slices is not { Keys: [var first, var second, .. var others] } grid)
        {
            return isLead || keys.Length <= 2 ? keys.Select(key => Against(measure, key)) : [];
        }

        return
        [
            .. grid.HasMap ? [Map(measure, grid, first, second)] : Array.Empty<Chart>(),
            Curves(measure, grid, first, second),
            .. others.Where(_ => isLead).Select(key => Against(measure, key)),
        ];
    }

    private Chart Against(Measure measure, int key) => summary.Slices is { } grid
        ? Frame(measure, key) with
        {
            Traces = [Curve(Lettering.Capital(measure.Title), measure, grid, key)],
            Caption = Held(grid, measure, key),
        }
        : Frame(measure, key) with
        {
            Traces =
            [
                new(
                    Lettering.Capital(measure.Title),
                    [.. summary.Kept.Values.Select(point =>
                        (ScaleOf(axes[key]) * point.Inputs[key], measure.Scale * point[measure.Path]))],
                    TraceStyle.Points),
            ],
            Caption = (summary.Count > summary.Kept.Count ? $"The first {summary.Kept.Count} points. " : "")
                + (axes.Count > 1 ? "The scatter at any one value is due to the other keys." : ""),
        };

    private Chart Curves(Measure measure, GridSlices grid, int across, int other) => Frame(measure, across) with
    {
        Traces =
        [
            .. grid.Curves(other).Select(place => Curve(
                Lettering.Numerals(Lettering.Label(
                    $"{SweepWords.Header(axes[other], summary.Sweep)} {axes[other].InWords(axes[other][place], 4)}")),
                measure,
                grid,
                across,
                (other, place))).Where(HasInk),
        ],
        Caption = Held(grid, measure, across, other),
    };

    private Trace Curve(string name, Measure measure, GridSlices grid, int across, params (int, int)[] moved) => new(
        name,
        [.. grid.OnLine(across).Select(place =>
            (Shown(across, place), ValueAt(measure, grid.PointAt([(across, place), .. moved]))))],
        grid.OnLine(across).Length <= FewPoints ? TraceStyle.LineAndPoints : TraceStyle.Line);

    private Chart Map(Measure measure, GridSlices grid, int across, int up) =>
        new($"{NameOf(measure.Path)}-map", Lettering.Capital(measure.Title), AxisOf(across), AxisOf(up))
        {
            HeatMap = new HeatMap(
                measure.Axis,
                [.. grid.OnSide(across).Select(place => Shown(across, place))],
                [.. grid.OnSide(up).Select(place => Shown(up, place))],
                [
                    .. grid.OnSide(across).Select(column => Array.ConvertAll(
                        grid.OnSide(up), row => ValueAt(measure, grid.PointAt((across, column), (up, row))))),
                ]),
            Caption = Held(grid, measure, across, up),
        };

    private Chart Frame(Measure measure, int key) => new(
        $"{NameOf(measure.Path)}-by-{NameOf(axes[key].Name)}",
        Lettering.Capital(measure.Title),
        AxisOf(key),
        measure.Axis with { Marks = measure.IsChange && CrossesZero(measure) ? [new Mark(0)] : [] });

    private static string NameOf(string path) => path.Replace('.', '-');

    private bool CrossesZero(Measure measure) => summary.Spreads[measure.Path] is { Lowest: <= 0, Highest: >= 0 };

    /// <summary>A parameter's value in the scenario's own baseline is marked, if the sweep passes it.</summary>
    private Axis AxisOf(int key)
    {
        SweepAxis axis = axes[key];
        double? given = axis.Key is SweepKey.SettingKey setting && setting.Key.Parameter == setting.Parameter
            && (setting.Block == Block.Parameters || (setting.Block == Block.Reform && !IsMoved(setting.Parameter)))
                ? summary.Scenario.Baseline.Find(setting.Parameter, setting.Key.Country ?? Country.Home)
                : null;
        return new Axis(SweepWords.Title(axis.Key), axis.Key.Parameter.IsRate ? "%" : "")
        {
            Categories = axis.Key.Parameter.Choices,
            Marks = given >= axis.Lowest && given <= axis.Highest
                ? [new Mark(ScaleOf(axis) * given.Value, axis.Key.MovesBaseline ? Unswept : "Before the reform")]
                : [],
        };
    }

    private bool IsMoved(Parameter parameter) =>
        axes.Any(axis => axis.Key.MovesBaseline && axis.Key.Parameter == parameter)
        || summary.Scenario.Calibration?.Parameters.Any(key => key.Parameter == parameter) == true;

    private string Held(GridSlices grid, Measure measure, params int[] shown)
    {
        string[] held =
        [
            .. from key in grid.Keys.Except(shown)
               where axes[key].Key.MovesBaseline || !measure.Path.StartsWith("baseline.", StringComparison.Ordinal)
               select $"{axes[key].Name} at {axes[key].InWords(axes[key][grid.Middle(key)])}",
        ];
        return ((held.Length > 0 ? $"With {Words.List(held, "and")}. " : "")
            + (summary.Solved < summary.Count ? "A point without a result leaves a gap." : "")).Trim();
    }

    private double Shown(int key, int place) => ScaleOf(axes[key]) * axes[key][place];

    private double? ValueAt(Measure measure, int point) => measure.Scale * summary.Kept[point][measure.Path];
}
