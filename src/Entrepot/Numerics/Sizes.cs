using System.Numerics.Tensors;

namespace Entrepot.Numerics;

/// <summary>How solvers measure their errors.</summary>
internal static class Sizes
{
    /// <summary>
    /// The error that is aimed at, as a share of the first one, so that a tiny reform keeps its digits.
    /// </summary>
    private const double RelativeGoal = 1e-7;

    private const double RoundingError = 1e-14;

    /// <summary>The largest absolute value; infinite if any is not a number, so that it fails every test.</summary>
    public static double LargestOf(ReadOnlySpan<double> values)
    {
        double largest = values.IsEmpty ? 0 : Math.Abs(TensorPrimitives.MaxMagnitude(values));
        return double.IsNaN(largest) ? double.PositiveInfinity : largest;
    }

    /// <summary>The error at which to stop. One within the tolerance will do if this cannot be reached.</summary>
    public static double Goal(double tolerance, double firstError) =>
        Math.Min(tolerance, Math.Max(RelativeGoal * firstError, RoundingError));
}
