using System.Numerics;
using System.Runtime.InteropServices;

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
        // Without their signs, the bits of doubles are in the order of their sizes, with NaN above infinity.
        ReadOnlySpan<long> bits = MemoryMarshal.Cast<double, long>(values);
        ReadOnlySpan<Vector<long>> vectors = MemoryMarshal.Cast<long, Vector<long>>(bits);
        Vector<long> lanes = default;
        foreach (Vector<long> vector in vectors)
        {
            lanes = Vector.Max(lanes, vector & Vector.Create(long.MaxValue));
        }

        long largest = 0;
        for (int lane = 0; lane < Vector<long>.Count; lane++)
        {
            largest = Math.Max(largest, lanes[lane]);
        }

        foreach (long rest in bits[(vectors.Length * Vector<long>.Count)..])
        {
            largest = Math.Max(largest, rest & long.MaxValue);
        }

        return BitConverter.Int64BitsToDouble(
            Math.Min(largest, BitConverter.DoubleToInt64Bits(double.PositiveInfinity)));
    }

    /// <summary>The error at which to stop. One within the tolerance will do if this cannot be reached.</summary>
    public static double Goal(double tolerance, double firstError) =>
        Math.Min(tolerance, Math.Max(RelativeGoal * firstError, RoundingError));
}
