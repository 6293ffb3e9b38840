using System.Numerics;
using System.Runtime.CompilerServices;

namespace Entrepot.Numerics.Probability;

/// <summary>The variable X = median · exp(sd · v), with v standard normal. A median of zero makes X zero.</summary>
internal readonly struct Lognormal(double median, double sd)
{
    /// <summary>Further out than this the normal density is below 1e-266, and counts as zero.</summary>
    private const double LargestScore = 35;

    private const double MillsCentre = 5;
    private const double InverseRootTwoPi = 0.3989422804014327;

    /// <summary>
    /// (x + 5) Φ(-x) / φ(x) in powers of (x - 5) / (x + 5): the polynomial through 22 Chebyshev nodes, fitted in
    /// 50-digit arithmetic. Its relative error is about 1e-15 for every x ≥ 0.
    /// </summary>
    private static ReadOnlySpan<double> MillsCoefficients =>
    [
        1.9280810471531566, -1.6678665951889602, 1.241547061574112, -0.785911075546513,
        0.41364471572283257, -0.17325473408858127, 0.052125502566804774, -0.00750328279751953,
        -0.001999963221976319, 0.001365858972460602, -0.00014882715858108018, -0.0001247347706242904,
        4.1797125108612746e-05, 9.972185047784481e-06, -6.911540871716396e-06, -8.312058543802341e-07,
        1.0518405364537404e-06, 9.084093631967981e-08, -1.4317350442869585e-07, -1.3040741682711164e-08,
        1.2401133980442927e-08, 1.3515990755087705e-09,
    ];

    private readonly double logMedian = Math.Log(median);
    private readonly double precision = 1 / sd;
    private readonly double mean = median * Math.Exp(sd * sd / 2);

    public double Median => median;

    public double Sd => sd;

    public bool IsZero => median == 0;

    /// <summary>X where v is this score.</summary>
    public double At(double score) => median * Math.Exp(sd * score);

    /// <summary>The v at which X has these logarithms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Score(Vector<double> logs) => (logs - Vector.Create(logMedian)) * precision;

    /// <summary>The logarithms that <see cref="Below"/> needs; very negative for a limit of zero or less.</summary>
    public static void LogLimits(double[] limits, double[] logLimits)
    {
        Span<Vector<double>> source = Lanes.Of(limits), target = Lanes.Of(logLimits);
        for (int index = 0; index < source.Length; index++)
        {
            target[index] = Vector.Log(Vector.MaxNative(Vector.Create(1e-300), source[index]));
        }
    }

    /// <summary>For each limit, P(X ≤ limit) and E[X; X ≤ limit].</summary>
    /// <remarks>
    /// With u = ln(limit / median) / sd these are Φ(u) and mean · Φ(u - sd). Since mean · φ(u - sd) = limit · φ(u),
    /// one exponential serves both, and Mills' ratio keeps their relative accuracy far into the lower tail.
    /// </remarks>
    public void Below(double[] limits, double[] logLimits, double[] probabilities, double[] partialMeans)
    {
        if (IsZero)
        {
            Array.Fill(probabilities, 1);
            Array.Clear(partialMeans);
            return;
        }

        Span<Vector<double>> limit = Lanes.Of(limits), logLimit = Lanes.Of(logLimits);
        Span<Vector<double>> probability = Lanes.Of(probabilities), partialMean = Lanes.Of(partialMeans);
        for (int index = 0; index < limit.Length; index++)
        {
            Vector<double> score = Score(logLimit[index]);
            Vector<double> shifted = score - Vector.Create(sd), density = Density(score);
            (Vector<double> ratio, Vector<double> shiftedRatio) = MillsRatios(Vector.Abs(score), Vector.Abs(shifted));
            probability[index] = FromTail(score, density * ratio, whole: 1);
            partialMean[index] = FromTail(shifted, limit[index] * density * shiftedRatio, whole: mean);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> FromTail(Vector<double> score, Vector<double> tail, double whole) =>
        Vector.ConditionalSelect(Vector.LessThan(score, Vector<double>.Zero), tail, Vector.Create(whole) - tail);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Density(Vector<double> score)
    {
        Vector<double> square = score * score, largest = Vector.Create(LargestScore * LargestScore);
        Vector<double> density = InverseRootTwoPi * Vector.Exp(-0.5 * Vector.MinNative(largest, square));
        return Vector.ConditionalSelect(Vector.GreaterThan(square, largest), Vector<double>.Zero, density);
    }

    /// <summary>
    /// Φ(-x) / φ(x) at two points. Even and odd powers are summed apart, so four chains run side by side.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<double>, Vector<double>) MillsRatios(Vector<double> x, Vector<double> y)
    {
        Vector<double> centre = Vector.Create(MillsCentre);
        Vector<double> scaleX = Vector<double>.One / (x + centre), scaleY = Vector<double>.One / (y + centre);
        Vector<double> baseX = (x - centre) * scaleX, baseY = (y - centre) * scaleY;
        Vector<double> squareX = baseX * baseX, squareY = baseY * baseY;
        Vector<double> evenX = default, oddX = default, evenY = default, oddY = default;
        for (int power = MillsCoefficients.Length - 2; power >= 0; power -= 2)
        {
            Vector<double> even = Vector.Create(MillsCoefficients[power]);
            Vector<double> odd = Vector.Create(MillsCoefficients[power + 1]);
            evenX = Vector.MultiplyAddEstimate(evenX, squareX, even);
            oddX = Vector.MultiplyAddEstimate(oddX, squareX, odd);
            evenY = Vector.MultiplyAddEstimate(evenY, squareY, even);
            oddY = Vector.MultiplyAddEstimate(oddY, squareY, odd);
        }

        return ((evenX + (oddX * baseX)) * scaleX, (evenY + (oddY * baseY)) * scaleY);
    }
}
