using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Entrepot.Numerics.Regression;

/// <summary>ln Φ and the inverse Mills ratio φ / Φ, accurate even where Φ itself underflows.</summary>
internal static class NormalTail
{
    private const double LogRootTwoPi = 0.9189385332046728;

    /// <summary>Both functions at each point of a column of a <see cref="Strip"/>.</summary>
    public static void Evaluate(ReadOnlySpan<double> points, Span<double> inverseMills, Span<double> logProbabilities)
    {
        ReadOnlySpan<Vector<double>> point = MemoryMarshal.Cast<double, Vector<double>>(points);
        Span<Vector<double>> mills = MemoryMarshal.Cast<double, Vector<double>>(inverseMills);
        Span<Vector<double>> log = MemoryMarshal.Cast<double, Vector<double>>(logProbabilities);
        for (int index = 0; index < point.Length; index += 2)
        {
            Vector<double> first = point[index], second = point[index + 1];
            (Vector<double> firstRatio, Vector<double> secondRatio) =
                Lognormal.MillsRatios(Vector.Abs(first), Vector.Abs(second));
            (mills[index], log[index]) = FromRatio(first, firstRatio);
            (mills[index + 1], log[index + 1]) = FromRatio(second, secondRatio);
        }
    }

    /// <summary>With R = Φ(-|q|) / φ(q), Φ(q) is φ R below zero, where φ cancels, and 1 - φ R above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<double>, Vector<double>) FromRatio(Vector<double> point, Vector<double> ratio)
    {
        Vector<long> isBelow = Vector.LessThan(point, Vector<double>.Zero);
        Vector<double> density = Lognormal.Density(point);
        Vector<double> factor = Vector.ConditionalSelect(isBelow, ratio, Vector<double>.One - (density * ratio));
        Vector<double> logDensity = (-0.5 * point * point) - Vector.Create(LogRootTwoPi);
        return (
            Vector.ConditionalSelect(isBelow, Vector<double>.One, density) / factor,
            Vector.Log(factor) + Vector.ConditionalSelect(isBelow, logDensity, Vector<double>.Zero));
    }
}
