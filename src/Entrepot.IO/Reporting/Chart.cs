namespace Entrepot.IO.Reporting;

/// <summary>What a figure shows. Sizes, colours, dashes and ticks are the writer's choice.</summary>
/// <param name="Name">The file's name in <c>figures/</c>, without <c>.svg</c>: letters, digits, - and _.</param>
/// <param name="Title">A few words, drawn in the figure.</param>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
internal sealed record Chart(string Name, string Title, Axis X, Axis Y) : Part
{
    /// <summary>Sentences below the figure in a report.</summary>
    public string Caption { get; init; } = "";

    /// <summary>Lines, points and bars. Up to six can be told apart.</summary>
    public IReadOnlyList<Trace> Traces { get; init; } = [];

    /// <summary>Shades that fill the chart, in place of traces.</summary>
    public HeatMap? HeatMap { get; init; }
}

/// <summary>An axis, titled as in "Tariff (%)".</summary>
/// <param name="Title">What is measured.</param>
/// <param name="Unit">Its unit, if it has one.</param>
internal sealed record Axis(string Title, string Unit = "")
{
    /// <summary>Whether the scale is logarithmic. Values that are not positive are then left out.</summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>The names of the places 0, 1, 2 and so on, on an axis that is no scale.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    /// <summary>Values at which a thin line crosses the chart, such as the baseline.</summary>
    public IReadOnlyList<Mark> Marks { get; init; } = [];

    public string Label => Unit.Length == 0 ? Title : $"{Title} ({Unit})";
}

/// <summary>A value that is marked on an axis, and its name in the legend. One without a name has no entry.</summary>
internal sealed record Mark(double Value, string Name = "");

internal enum TraceStyle
{
    Line,
    Points,
    LineAndPoints,

    /// <summary>Upright bars from zero. Those of several traces stand side by side.</summary>
    Bars,
}

/// <summary>A named set of points. A line breaks where a value is missing.</summary>
internal sealed record Trace(
    string Name, IReadOnlyList<(double X, double? Y)> Points, TraceStyle Style = TraceStyle.Line)
{
    /// <summary>Values at 0, 1, 2 and so on: one for each period, or for each category.</summary>
    public static Trace Of(string name, IEnumerable<double?> values, TraceStyle style = TraceStyle.Line) =>
        new(name, [.. values.Select((value, place) => ((double)place, value))], style);
}

/// <summary>Values on a grid, drawn as shades. The grid need not be even, and a missing value leaves a gap.</summary>
/// <param name="Scale">What the shades measure. Its marks and categories are not used.</param>
/// <param name="X">The grid's columns, rising.</param>
/// <param name="Y">Its rows, rising.</param>
/// <param name="Values">The value of each column and row: <c>Values[column][row]</c>.</param>
internal sealed record HeatMap(
    Axis Scale, IReadOnlyList<double> X, IReadOnlyList<double> Y, IReadOnlyList<IReadOnlyList<double?>> Values);
