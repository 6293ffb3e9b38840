using System.Numerics;
using Entrepot.Numerics;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>
/// The distribution of something over firms or workers. Each group covers a range of values evenly, as the firms of a
/// cell do, so shares and percentiles move smoothly with the parameters.
/// </summary>
internal sealed class Spread
{
    private readonly double[] starts, densities, weights;
    private readonly double lowest = double.PositiveInfinity, highest = double.NegativeInfinity, total;

    public Spread(ReadOnlySpan<(double From, double To)> ranges, ReadOnlySpan<double> masses)
    {
        int length = Lanes.Padded(ranges.Length);
        (starts, densities, weights) = (new double[length], new double[length], new double[length]);
        for (int index = 0; index < ranges.Length; index++)
        {
            (double from, double to) = ranges[index];
            (starts[index], densities[index], weights[index]) = (from, 1 / (to - from + 1e-100), masses[index]);
            (lowest, highest, total) = (Math.Min(lowest, from), Math.Max(highest, to), total + masses[index]);
        }
    }

    /// <summary>The share that lies strictly below a value.</summary>
    public double ShareBelow(double value)
    {
        Span<Vector<double>> start = Lanes.Of(starts), density = Lanes.Of(densities), weight = Lanes.Of(weights);
        Vector<double> sum = default;
        for (int index = 0; index < start.Length; index++)
        {
            Vector<double> part = (Vector.Create(value) - start[index]) * density[index];
            sum += weight[index] * Vector.ClampNative(part, Vector<double>.Zero, Vector<double>.One);
        }

        return Math.Min(1, Vector.Sum(sum) / total);
    }

    /// <summary>By bisection, since many workers can have exactly the same wage.</summary>
    public double Quantile(double share)
    {
        (double low, double high) = (lowest, highest);
        for (double middle = (low + high) / 2; middle > low && middle < high; middle = (low + high) / 2)
        {
            (low, high) = ShareBelow(middle) < share ? (middle, high) : (low, middle);
        }

        return low;
    }
}
