using Entrepot.Modeling;

namespace Entrepot.IO.Reporting.Results;

/// <summary>
/// The density of firms over log size. Each kind of firm has a grid of its own, between whose points the density is
/// taken as linear, so that the grids leave no pattern in a chart.
/// </summary>
internal sealed class SizeProfile(IEnumerable<DistributionCell> cells)
{
    private readonly (double At, double Density)[][] kinds =
    [
        .. cells.Where(cell => cell.Size > 0).GroupBy(cell => (cell.Sector, cell.IsExporter), (_, kind) => Of(kind)),
    ];

    public double At(double logSize) => kinds.Sum(points =>
    {
        int above = Array.FindIndex(points, point => point.At > logSize);
        if (above <= 0)
        {
            return 0;
        }

        ((double from, double first), (double to, double second)) = (points[above - 1], points[above]);
        return first + ((second - first) * (logSize - from) / (to - from));
    });

    /// <summary>A point's firms spread halfway to its neighbours, and as far outward at an end.</summary>
    private static (double, double)[] Of(IEnumerable<DistributionCell> kind)
    {
        (double At, double Firms)[] points = [.. kind
            .GroupBy(cell => Math.Log(cell.Size), (size, alike) => (size, alike.Sum(cell => cell.Firms)))
            .Order()];
        double[] edges = ChartSeries.Edges([.. points.Select(point => point.At)], new Axis(""));
        (double At, double Density)[] inner =
            [.. points.Select((point, index) => (point.At, point.Firms / (edges[index + 1] - edges[index])))];
        return [(edges[0], inner[0].Density), .. inner, (edges[^1], inner[^1].Density)];
    }
}
