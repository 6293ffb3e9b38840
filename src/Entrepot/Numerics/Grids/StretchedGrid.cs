using System.Numerics.Tensors;

namespace Entrepot.Numerics.Grids;

/// <summary>Points that lie closest together at a centre, and smoothly further apart away from it.</summary>
/// <remarks>They are centre + width · sinh(u) for evenly spaced u.</remarks>
internal sealed class StretchedGrid
{
    /// <summary>A weight below exp(-70) of the largest is set to zero.</summary>
    private const double SmallestExponent = -70;

    /// <param name="first">The first point.</param>
    /// <param name="last">The last point.</param>
    /// <param name="count">The number of points.</param>
    /// <param name="centre">Where the steps are shortest.</param>
    /// <param name="width">The distance from the centre at which they are √2 times as long.</param>
    public StretchedGrid(double first, double last, int count, double centre, double width)
    {
        double start = Math.Asinh((first - centre) / width), end = Math.Asinh((last - centre) / width);
        EvenGrid even = new(start, (end - start) / (count - 1), count);
        Points = [.. Enumerable.Range(0, count).Select(index => centre + (width * Math.Sinh(even[index])))];
        Steps = [.. Enumerable.Range(0, count).Select(index => width * Math.Cosh(even[index]) * even.Step)];
        (Points[0], Points[^1]) = (first, last);
    }

    public double[] Points { get; }

    /// <summary>The length of the cell around each point.</summary>
    public double[] Steps { get; }

    /// <summary>A normal distribution on the points: density times step, scaled to sum to one.</summary>
    /// <remarks>This is the trapezoid rule in u, which adds no variance, unlike cell probabilities.</remarks>
    public double[] NormalWeights(double mean, double sd)
    {
        double[] weights = Array.ConvertAll(Points, point => -0.5 * (point - mean) * (point - mean) / (sd * sd));
        double largest = TensorPrimitives.Max<double>(weights);
        for (int index = 0; index < weights.Length; index++)
        {
            double exponent = weights[index] - largest;
            weights[index] = exponent < SmallestExponent ? 0 : Steps[index] * Math.Exp(exponent);
        }

        TensorPrimitives.Divide(weights, TensorPrimitives.Sum<double>(weights), weights);
        return weights;
    }
}
