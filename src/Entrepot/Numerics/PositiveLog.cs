using System.Numerics;
using System.Runtime.CompilerServices;

namespace Entrepot.Numerics;

/// <summary>Logarithms of positive numbers, without the special cases that slow the library's down.</summary>
/// <remarks>The gain is largest in the native command, whose vectors have 256 bits.</remarks>
internal static class PositiveLog
{
    private const int FractionBits = 52;
    private const long BitsOfOne = 0x3FF0_0000_0000_0000;
    private const long BitsOfRootHalf = 0x3FE6_A09E_667F_3BCD;
    private const double Bias = 1023;
    private const double LogOfTwo = 0.6931471805599453;

    /// <summary>2^52. A small whole number in the low bits of this one is added to it.</summary>
    private const double Carrier = 1L << FractionBits;

    /// <summary>Four terms of the series for 2 atanh(x) are within 1e-16 of it while x² is below this.</summary>
    private const double ShortSeriesReach = 3.6e-4;

    /// <summary>The same as <see cref="Of"/>, and faster for numbers within 3% of others with known logs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Near(Vector<double> numbers, Vector<double> known, Vector<double> knownLogs)
    {
        Vector<double> x = (numbers - known) / (numbers + known), x2 = x * x;
        if (!Vector.LessThanAll(x2, Vector.Create(ShortSeriesReach)))
        {
            return Of(numbers);
        }

        Vector<double> series = Vector.MultiplyAddEstimate(x2 * x2, Pair(x2, 2.0 / 5, 2.0 / 7), Pair(x2, 2, 2.0 / 3));
        return Vector.MultiplyAddEstimate(x, series, knownLogs);
    }

    /// <summary>Natural logarithms, to within 1e-15 or a rounding error.</summary>
    /// <remarks>Zero and subnormal numbers give about -709. Negative and infinite ones give nonsense.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Of(Vector<double> numbers)
    {
        // Each number is 2^power times a rest between the square roots of 1/2 and 2.
        Vector<long> bits = Vector.AsVectorInt64(numbers) + Vector.Create(BitsOfOne - BitsOfRootHalf);
        Vector<double> power = (Vector.AsVectorDouble(bits >>> FractionBits) | Vector.Create(Carrier))
            - Vector.Create(Carrier + Bias);
        Vector<double> rest = Vector.AsVectorDouble(
            (bits & Vector.Create((1L << FractionBits) - 1)) + Vector.Create(BitsOfRootHalf));

        // ln(rest) = 2 atanh(x), by its series. Pairs of terms do not wait for each other.
        Vector<double> x = (rest - Vector<double>.One) / (rest + Vector<double>.One), x2 = x * x, x4 = x2 * x2;
        Vector<double> early = Vector.MultiplyAddEstimate(x4, Pair(x2, 2.0 / 7, 2.0 / 9), Pair(x2, 2.0 / 3, 2.0 / 5));
        Vector<double> late = Vector.MultiplyAddEstimate(
            x4, Pair(x2, 2.0 / 15, 2.0 / 17), Pair(x2, 2.0 / 11, 2.0 / 13));
        return Vector.MultiplyAddEstimate(
            Vector.MultiplyAddEstimate(x4 * x4, late, early),
            x * x2,
            Vector.MultiplyAddEstimate(power, Vector.Create(LogOfTwo), x + x));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Pair(Vector<double> square, double first, double second) =>
        Vector.MultiplyAddEstimate(square, Vector.Create(second), Vector.Create(first));
}
