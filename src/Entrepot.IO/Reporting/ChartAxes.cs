using OxyPlot;
using OxyPlot.Axes;
using PlotAxis = OxyPlot.Axes.Axis;

namespace Entrepot.IO.Reporting;

/// <summary>A chart's axes: their ranges, ticks and titles.</summary>
internal static class ChartAxes
{
    public const string X = "x", Y = "y";

    /// <summary>The room for a category's name beside a chart that lies on its side, in ems.</summary>
    public const double TurnedNames = 11;

    /// <summary>The room along the axes, in ems.</summary>
    private const double Across = 28, Upright = 16.5;

    public static OxyColor Ink => OxyColor.FromRgb(0x44, 0x44, 0x44);

    /// <returns>Whether the chart lies on its side, because its categories' names would not fit below it.</returns>
    public static bool AddTo(PlotModel plot, Chart chart)
    {
        double slot = (Across / Math.Max(1, chart.X.Categories.Count)) - 0.3;
        bool isTurned = chart.HeatMap is null && chart.X.Categories.Any(name =>
            Lettering.Wrap(name, slot) is var lines && (lines.Count > 2 || lines.Max(Lettering.Width) > slot));
        bool hasBars = chart.Traces.Any(trace => trace.Style == TraceStyle.Bars);
        (double X, double? Y)[] points =
            [.. chart.Traces.SelectMany(trace => trace.Points).Where(point => ChartSeries.IsShown(chart, point))];

        PlotAxis x = Of(chart.X, isUpright: isTurned, isTurned ? TurnedNames : slot);
        PlotAxis y = Of(chart.Y, isUpright: !isTurned, Across / 3);
        if (chart.HeatMap is { } map)
        {
            SetRange(x, chart.X, ChartSeries.Edges(map.X, chart.X), margin: 0);
            SetRange(y, chart.Y, ChartSeries.Edges(map.Y, chart.Y), margin: 0);
            plot.Axes.Add(Shades(map));
        }
        else
        {
            double half = hasBars ? ChartSeries.BarSlot(chart) / 2 : 0;
            bool hasMarkers = chart.Traces.Any(trace => trace.Style is TraceStyle.Points or TraceStyle.LineAndPoints);
            IEnumerable<double> across = points.SelectMany(point => new[] { point.X - half, point.X + half });
            SetRange(x, chart.X, across, hasMarkers ? 0.03 : 0);
            SetRange(y, chart.Y, [.. points.Select(point => point.Y!.Value), .. hasBars ? [0] : (double[])[]], 0.05);
            y.Minimum = hasBars && !chart.Y.IsLogarithmic && points.All(point => point.Y >= 0) ? 0 : y.Minimum;
            (y.MajorGridlineStyle, y.MajorGridlineColor) = (LineStyle.Solid, OxyColor.FromRgb(0xe8, 0xe8, 0xe8));
        }

        (x.Key, y.Key) = (X, Y);
        (x.StartPosition, x.EndPosition) = isTurned ? (1, 0) : (0, 1);
        plot.Axes.Add(x);
        plot.Axes.Add(y);
        return isTurned;
    }

    private static PlotAxis Of(Axis axis, bool isUpright, double nameWidth)
    {
        PlotAxis made = Styled(axis.IsLogarithmic ? new PowersAxis() : new LinearAxis(), axis, isUpright);
        made.Position = isUpright ? AxisPosition.Left : AxisPosition.Bottom;
        if (axis.Categories.Count > 0)
        {
            (made.MajorStep, made.MinorStep) = (1, 1);
            made.LabelFormatter = place =>
                ChartPlot.Text(axis.Categories.ElementAtOrDefault((int)Math.Round(place)) ?? "", nameWidth, 2);
        }

        return made;
    }

    private static PlotAxis Styled(PlotAxis made, Axis axis, bool isUpright)
    {
        double room = isUpright ? Upright : Across;
        made.Title = axis.Unit.Length > 0 && Lettering.Width(axis.Label) > room && Lettering.Width(axis.Title) <= room
            ? $"{ChartPlot.Text(axis.Title, room, 1)}\n{ChartPlot.Text($"({axis.Unit})", room, 1)}"
            : ChartPlot.Text(axis.Label, room, mostLines: 2);
        (made.ClipTitle, made.AxisTitleDistance, made.AxisTickToLabelDistance) = (false, isUpright ? 10 : 6, 3);
        (made.MajorTickSize, made.MinorTickSize, made.TicklineColor) = (4, 0, Ink);
        made.IntervalLength = isUpright ? 28 : 48;
        made.LabelFormatter = Ticks.Any;
        return made;
    }

    /// <summary>Viridis grows lighter all the way, so it reads the same in grey and to every eye.</summary>
    private static LinearColorAxis Shades(HeatMap map)
    {
        LinearColorAxis shades = new() { Position = AxisPosition.Right, Palette = OxyPalettes.Viridis(64) };
        Axis scale = new(map.Scale.Title, map.Scale.Unit);
        Styled(shades, scale, isUpright: true);
        SetRange(shades, scale, map.Values.SelectMany(column => column).OfType<double>(), margin: 1e-9);

        // OxyPlot makes the bar about as wide as the ticks are long.
        (shades.MajorTickSize, shades.AxisDistance, shades.TicklineColor) = (14, 6, OxyColors.Transparent);
        return shades;
    }

    private static void SetRange(PlotAxis made, Axis axis, IEnumerable<double> values, double margin)
    {
        if (axis.Categories.Count > 0)
        {
            (made.Minimum, made.Maximum) = (-0.5, axis.Categories.Count - 0.5);
            return;
        }

        double[] places = [.. values.Concat(axis.Marks.Select(mark => mark.Value))
            .Select(value => axis.IsLogarithmic ? Math.Log10(value) : value)
            .Where(double.IsFinite)
            .DefaultIfEmpty()];
        (double low, double high) = (places.Min(), places.Max());

        // Rounding errors in a constant must not be blown up into a shape.
        bool endsAtMark = axis.Marks.Any(mark => mark.Value == low || mark.Value == high);
        double room = high - low > 1e-9 * Math.Max(1e-3, Math.Abs(high))
            ? Math.Max(margin, endsAtMark ? 0.02 : 0) * (high - low)
            : Math.Abs(high) > 1e-9 ? 0.1 * Math.Abs(high) : 1;
        (made.Minimum, made.Maximum) = axis.IsLogarithmic
            ? (Math.Pow(10, low - room), Math.Pow(10, high + room))
            : (low - room, high + room);
        if (!axis.IsLogarithmic)
        {
            (made.MajorStep, made.LabelFormatter) = Ticks.Even(
                made.Minimum, made.Maximum, made.IsVertical() ? double.PositiveInfinity : 0.75 * Across);
            made.MinorStep = made.MajorStep;
        }
    }

    /// <summary>A logarithmic axis with round ticks. OxyPlot's own has such as 0.06 and 0.3.</summary>
    private sealed class PowersAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = majorTickValues = Ticks.Logarithmic(Minimum, Maximum);
            minorTickValues = [];
        }
    }
}
