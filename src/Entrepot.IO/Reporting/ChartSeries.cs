using OxyPlot;
using OxyPlot.Series;
using LinearColorAxis = OxyPlot.Axes.LinearColorAxis;

namespace Entrepot.IO.Reporting;

/// <summary>A chart's ink. Traces differ in dash, marker and lightness, so that no meaning rests on hue.</summary>
internal static class ChartSeries
{
    /// <summary>The share of a slot that its bars fill.</summary>
    private const double BarFill = 0.8;

    /// <summary>An axis that reached further could not be measured in floating point.</summary>
    private const double Vastest = 1e100;

    /// <summary>After Okabe and Ito's colours for colour-blind readers, with dark and light ones in turn.</summary>
    private static readonly (uint Color, double[]? Dashes, MarkerType Marker)[] Pens =
    [
        (0xff08468c, null, MarkerType.Circle),
        (0xffdd8400, [4, 2], MarkerType.Square),
        (0xff00805e, [1.3, 1.5], MarkerType.Triangle),
        (0xffcc79a7, [5, 1.5, 1.2, 1.5], MarkerType.Diamond),
        (0xff1b1b1b, [9, 2.5], MarkerType.Cross),
        (0xff56b4e9, [4, 1.3, 1, 1.3, 1, 1.3], MarkerType.Plus),
    ];

    private static readonly double[]?[] MarkDashes = [null, [5, 3], [1.5, 2.5], [8, 3, 2, 3]];

    public static void AddTo(PlotModel plot, Chart chart)
    {
        // If a legend named only the baseline, a reader would take the one line for it.
        bool needsNames = chart.Traces.Count > 1 || chart.X.Marks.Concat(chart.Y.Marks).Any(mark => mark.Name != "");
        IEnumerable<XYAxisSeries> traces = chart.Traces.Select((trace, index) =>
        {
            XYAxisSeries series = trace.Style == TraceStyle.Bars ? Bars(chart, index) : Line(chart, index);
            series.Title = needsNames ? trace.Name : null;
            return series;
        });
        IEnumerable<XYAxisSeries> all = chart.HeatMap is { } map
            ? [Cells(chart, map, plot.Axes.OfType<LinearColorAxis>().Single()), .. Marks(plot, chart)]
            : [.. traces, .. Marks(plot, chart)];
        foreach (XYAxisSeries series in all)
        {
            (series.XAxisKey, series.YAxisKey) = (ChartAxes.X, ChartAxes.Y);
            plot.Series.Add(series);
        }
    }

    public static bool IsShown(Chart chart, (double X, double? Y) point) =>
        point.Y is { } y && Math.Abs(point.X) + Math.Abs(y) < Vastest
        && (point.X > 0 || !chart.X.IsLogarithmic) && (y > 0 || !chart.Y.IsLogarithmic);

    /// <summary>The distance between the closest places that have bars.</summary>
    public static double BarSlot(Chart chart)
    {
        double[] places = [.. chart.Traces.Where(trace => trace.Style == TraceStyle.Bars)
            .SelectMany(trace => trace.Points, (_, point) => point.X).Distinct().Order()];
        return places.Zip(places.Skip(1), (left, right) => right - left).DefaultIfEmpty(1).Min();
    }

    /// <summary>The borders of the cells around rising centres.</summary>
    public static double[] Edges(IReadOnlyList<double> centres, Axis axis)
    {
        double[] at = [.. centres.Select(centre => axis.IsLogarithmic ? Math.Log(centre) : centre)];
        double[] inner = [.. at.Zip(at.Skip(1), (left, right) => (left + right) / 2)];
        double[] edges = at is [var only] ? [only - 0.5, only + 0.5]
            : at is [] ? []
            : [(2 * at[0]) - inner[0], .. inner, (2 * at[^1]) - inner[^1]];
        return axis.IsLogarithmic ? Array.ConvertAll(edges, Math.Exp) : edges;
    }

    private static LineSeries Line(Chart chart, int index)
    {
        Trace trace = chart.Traces[index];
        (uint color, double[]? dashes, MarkerType marker) = Pens[index % Pens.Length];
        return new LineSeries
        {
            Color = OxyColor.FromUInt32(color),
            Dashes = dashes,
            StrokeThickness = 1.8,
            LineStyle = trace.Style == TraceStyle.Points ? LineStyle.None : LineStyle.Solid,
            LineJoin = LineJoin.Round,
            MinimumSegmentLength = 1,
            MarkerType = trace.Style == TraceStyle.Line && trace.Points.Count > 1 ? MarkerType.None : marker,
            MarkerSize = trace.Points.Count > 100 ? 1.3 : 2.8,
            MarkerFill = OxyColor.FromUInt32(color),
            MarkerStroke = OxyColor.FromUInt32(color),
            ItemsSource = trace.Points
                .Select(point => IsShown(chart, point) ? new DataPoint(point.X, point.Y!.Value) : DataPoint.Undefined)
                .ToList(),
        };
    }

    private static RectangleBarSeries Bars(Chart chart, int index)
    {
        int CountBars(int traces) => chart.Traces.Take(traces).Count(trace => trace.Style == TraceStyle.Bars);
        double span = BarFill * BarSlot(chart), width = span / CountBars(chart.Traces.Count);
        double left = (CountBars(index) * width) - (span / 2), foot = chart.Y.IsLogarithmic ? 1e-30 : 0;
        RectangleBarSeries bars = new()
        {
            FillColor = OxyColor.FromUInt32(Pens[index % Pens.Length].Color),
            StrokeColor = OxyColors.White,
            StrokeThickness = 0.5,
            LabelFormatString = null,
        };
        foreach ((double x, double? y) in chart.Traces[index].Points.Where(point => IsShown(chart, point)))
        {
            bars.Items.Add(new RectangleBarItem(x + left, foot, x + left + width, y!.Value));
        }

        return bars;
    }

    private static RectangleSeries Cells(Chart chart, HeatMap map, LinearColorAxis shades)
    {
        (double[] across, double[] up) = (Edges(map.X, chart.X), Edges(map.Y, chart.Y));
        RectangleSeries cells = new();
        double step = (shades.Maximum - shades.Minimum) / shades.Palette.Colors.Count;
        for (int column = 0; column < map.X.Count; column++)
        {
            // Neighbours of one shade are drawn as one, which keeps a fine map's file small.
            int?[] shown = [.. map.Values[column].Select(value =>
                value is { } known && double.IsFinite(known) ? (int)((known - shades.Minimum) / step) : (int?)null)];
            for (int row = 0, first = 0; row < map.Y.Count; row++)
            {
                first = row > 0 && shown[row] == shown[row - 1] ? first : row;
                if (shown[row] is not null && (row + 1 == map.Y.Count || shown[row + 1] != shown[row]))
                {
                    cells.Items.Add(new RectangleItem(
                        across[column], across[column + 1], up[first], up[row + 1], map.Values[column][row]!.Value));
                }
            }
        }

        return cells;
    }

    private static IEnumerable<LineSeries> Marks(PlotModel plot, Chart chart)
    {
        OxyPlot.Axes.Axis x = plot.GetAxis(ChartAxes.X), y = plot.GetAxis(ChartAxes.Y);
        (string Name, DataPoint From, DataPoint To)[] marks =
        [
            .. chart.Y.Marks.Select(mark =>
                (mark.Name, new DataPoint(x.Minimum, mark.Value), new DataPoint(x.Maximum, mark.Value))),
            .. chart.X.Marks.Select(mark =>
                (mark.Name, new DataPoint(mark.Value, y.Minimum), new DataPoint(mark.Value, y.Maximum))),
        ];

        // The solid line is kept for the first mark across the chart.
        string?[] names =
        [
            .. marks.Select(mark => mark.Name).Prepend(chart.Y.Marks is [var top, ..] ? top.Name : null).Distinct(),
        ];
        return marks.Select((mark, index) => new LineSeries
        {
            Title = marks.Take(index).Any(earlier => earlier.Name == mark.Name) ? null : mark.Name,
            Color = chart.HeatMap is null ? OxyColor.FromRgb(0x70, 0x70, 0x70) : OxyColor.FromRgb(0xe8, 0x50, 0x1e),
            StrokeThickness = chart.HeatMap is null ? 0.9 : 1.4,
            Dashes = MarkDashes[Array.IndexOf(names, mark.Name) % MarkDashes.Length],
            Points = { mark.From, mark.To },
        });
    }
}
