using System.Numerics;
using System.Runtime.CompilerServices;

namespace Entrepot.Numerics.Probability;

/// <summary>
/// <see cref="Lognormal.Below"/> for limits close to known ones, by Taylor series. Within their reach they are exact to
/// rounding error, and need no logarithm, exponential or division.
/// </summary>
/// <remarks>
/// With limit = centre (1 + x), the probability has the derivative f = φ(u + ln(1+x) / sd) / (sd (1+x)), and the
/// partial mean has limit · f. The coefficients of f follow from (1+x) f' = -f (1 + u / sd + ln(1+x) / sd²).
/// </remarks>
internal sealed class LognormalSeries
{
    private const int Terms = 9;

    /// <summary>A centre below this is taken as zero, and reaches only itself.</summary>
    private const double Smallest = 1e-290;

    private readonly double[] centres, inverses, reaches;

    /// <summary>For each SIMD vector of limits: the probability's coefficients, then the partial mean's.</summary>
    private readonly double[] terms;

    public LognormalSeries(Lognormal variable, double[] limits)
    {
        centres = limits;
        (inverses, reaches) = (new double[limits.Length], new double[limits.Length]);
        double[] logs = new double[limits.Length], chances = new double[limits.Length], means = new double[logs.Length];
        Lognormal.LogLimits(limits, logs);
        variable.Below(limits, logs, chances, means);

        terms = new double[2 * Terms * limits.Length];
        for (int index = 0; index < Lanes.Of(limits).Length; index++)
        {
            Span<Vector<double>> own = Lanes.Of(terms).Slice(2 * Terms * index, 2 * Terms);
            Vector<double> centre = Lanes.Of(limits)[index];
            (own[0], own[Terms]) = (Lanes.Of(chances)[index], Lanes.Of(means)[index]);
            if (variable.IsZero)
            {
                Lanes.Of(reaches)[index] = Vector.Create(double.PositiveInfinity);
                continue;
            }

            // The first term that is left out is then below 1e-15 of the whole.
            Vector<double> score = variable.Score(Lanes.Of(logs)[index]);
            Vector<double> steepness = (Vector.Abs(score) + Vector.Create(3.0)) / variable.Sd;
            Vector<long> isUsable = Vector.GreaterThan(centre, Vector.Create(Smallest));
            Lanes.Of(inverses)[index] = Vector.ConditionalSelect(isUsable, Vector<double>.One / centre, default);
            Lanes.Of(reaches)[index] =
                Vector.ConditionalSelect(isUsable, centre / (Vector.Create(60.0) + (12 * steepness)), default);
            Expand(centre, score, variable.Sd, own);
        }
    }

    public bool Reaches(double[] limits)
    {
        Span<Vector<double>> limit = Lanes.Of(limits), centre = Lanes.Of(centres), reach = Lanes.Of(reaches);
        Vector<long> isNear = Vector<long>.AllBitsSet;
        for (int index = 0; index < limit.Length; index++)
        {
            isNear &= Vector.LessThanOrEqual(Vector.Abs(limit[index] - centre[index]), reach[index]);
        }

        return isNear == Vector<long>.AllBitsSet;
    }

    /// <summary>For limits that it <see cref="Reaches"/>, P(X ≤ limit) and E[X; X ≤ limit].</summary>
    public void Below(double[] limits, double[] probabilities, double[] partialMeans)
    {
        Span<Vector<double>> limit = Lanes.Of(limits), centre = Lanes.Of(centres), inverse = Lanes.Of(inverses);
        Span<Vector<double>> probability = Lanes.Of(probabilities), partialMean = Lanes.Of(partialMeans);
        ReadOnlySpan<Vector<double>> all = Lanes.Of(terms);
        for (int index = 0; index < limit.Length; index++)
        {
            ReadOnlySpan<Vector<double>> own = all.Slice(2 * Terms * index, 2 * Terms);
            Vector<double> x = (limit[index] - centre[index]) * inverse[index];
            probability[index] = Vector.MinNative(Sum(own[..Terms], x), Vector<double>.One);
            partialMean[index] = Sum(own[Terms..], x);
        }
    }

    /// <summary>Horner's rule, written out, since the compiler does not unroll the loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Sum(ReadOnlySpan<Vector<double>> coefficients, Vector<double> x)
    {
        Vector<double> sum = Vector.MultiplyAddEstimate(coefficients[8], x, coefficients[7]);
        sum = Vector.MultiplyAddEstimate(sum, x, coefficients[6]);
        sum = Vector.MultiplyAddEstimate(sum, x, coefficients[5]);
        sum = Vector.MultiplyAddEstimate(sum, x, coefficients[4]);
        sum = Vector.MultiplyAddEstimate(sum, x, coefficients[3]);
        sum = Vector.MultiplyAddEstimate(sum, x, coefficients[2]);
        sum = Vector.MultiplyAddEstimate(sum, x, coefficients[1]);
        return Vector.MultiplyAddEstimate(sum, x, coefficients[0]);
    }

    private static void Expand(Vector<double> centre, Vector<double> score, double sd, Span<Vector<double>> own)
    {
        Span<Vector<double>> f = stackalloc Vector<double>[Terms];
        f[0] = Lognormal.Density(score) / sd;
        for (int power = 0; power < Terms - 1; power++)
        {
            own[power + 1] = f[power] / (power + 1);
            own[Terms + power + 1] = centre * (f[power] + (power > 0 ? f[power - 1] : default)) / (power + 1);

            Vector<double> timesLog = default;
            for (int order = 1; order <= power; order++)
            {
                timesLog += f[power - order] * ((order % 2 == 1 ? 1.0 : -1.0) / order);
            }

            f[power + 1] = -f[power] - (((f[power] * score / sd) + (timesLog / (sd * sd))) / (power + 1));
        }
    }
}
