using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Entrepot.Numerics.Probability;

namespace Entrepot.Numerics.Regression;

/// <summary>Φ, its logarithm and the inverse Mills ratio φ / Φ. The last two hold even where Φ underflows.</summary>
/// <remarks>With R = Φ(-|q|) / φ(q), Φ(q) is φ R below zero, where φ cancels in the ratio, and 1 - φ R above.</remarks>
internal static class NormalTail
{
    private const double LogRootTwoPi = 0.9189385332046728;

    /// <summary>One logarithm serves this many factors. None is much below 1 / |q|, so their product is safe.</summary>
    private const int Factors = 16;

    /// <summary>Evaluates a column of a <see cref="Strip"/>, and returns the sum of ln Φ over all of it.</summary>
    public static double Evaluate(ReadOnlySpan<double> points, Span<double> inverseMills, Span<double> probabilities)
    {
        ReadOnlySpan<Vector<double>> point = MemoryMarshal.Cast<double, Vector<double>>(points);
        Span<Vector<double>> mills = MemoryMarshal.Cast<double, Vector<double>>(inverseMills);
        Span<Vector<double>> probability = MemoryMarshal.Cast<double, Vector<double>>(probabilities);
        Vector<double> logs = default;
        for (int start = 0; start < point.Length; start += Factors)
        {
            Vector<double> product = Vector<double>.One;
            for (int index = start; index < start + Factors; index += 2)
            {
                Vector<double> first = point[index], second = point[index + 1];
                (Vector<double> firstRatio, Vector<double> secondRatio) =
                    Lognormal.MillsRatios(Vector.Abs(first), Vector.Abs(second));
                product *= Finish(first, firstRatio, out mills[index], out probability[index]);
                product *= Finish(second, secondRatio, out mills[index + 1], out probability[index + 1]);
                logs += LogDensityBelow(first) + LogDensityBelow(second);
            }

            logs += Vector.Log(product);
        }

        return Vector.Sum(logs);
    }

    /// <summary>Returns Φ, or below zero Φ / φ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Finish(
        Vector<double> point, Vector<double> ratio, out Vector<double> mills, out Vector<double> probability)
    {
        Vector<long> isBelow = Vector.LessThan(point, Vector<double>.Zero);
        Vector<double> density = Lognormal.Density(point), tail = density * ratio;
        Vector<double> factor = Vector.ConditionalSelect(isBelow, ratio, Vector<double>.One - tail);
        mills = Vector.ConditionalSelect(isBelow, Vector<double>.One, density) / factor;
        probability = Vector.ConditionalSelect(isBelow, tail, factor);
        return factor;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> LogDensityBelow(Vector<double> point) => Vector.ConditionalSelect(
        Vector.LessThan(point, Vector<double>.Zero),
        (-0.5 * point * point) - Vector.Create(LogRootTwoPi),
        Vector<double>.Zero);
}
