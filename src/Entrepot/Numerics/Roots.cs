using MathNet.Numerics.RootFinding;

namespace Entrepot.Numerics;

/// <summary>Roots of functions of one variable.</summary>
internal static class Roots
{
    private const int MaxEvaluations = 200;

    /// <summary>
    /// Walks from <paramref name="start"/> to the first root at which the function falls through zero.
    /// </summary>
    /// <remarks>The function may return NaN where it is undefined; the walk then takes shorter steps.</remarks>
    /// <returns>The root, or null if none was found.</returns>
    public static double? OfFalling(Func<double, double> function, double start, double step, double accuracy)
    {
        // Brent's method evaluates the ends of the bracket again, and evaluations are dear.
        Dictionary<double, double> known = [];
        double Remembered(double x) => known.TryGetValue(x, out double value) ? value : known[x] = function(x);

        double near = start, direction = Remembered(start) < 0 ? -1 : 1;
        for (int trial = 0; trial < MaxEvaluations && double.IsFinite(Remembered(near)); trial++)
        {
            if (Math.Abs(Remembered(near)) <= accuracy)
            {
                return near;
            }

            double far = near + (direction * step);
            if (!double.IsFinite(Remembered(far)))
            {
                step /= 4;
            }
            else if (direction * Remembered(far) >= 0)
            {
                (near, step) = (far, 2 * step);
            }
            else
            {
                (double low, double high) = (Math.Min(near, far), Math.Max(near, far));
                return Brent.TryFindRoot(Remembered, low, high, accuracy, MaxEvaluations, out double root)
                    ? root
                    : null;
            }
        }

        return null;
    }
}
