using MathNet.Numerics.RootFinding;

namespace Entrepot.Numerics.Solvers;

/// <summary>Where a rising function passes zero, to rounding error. It may do so by a jump.</summary>
/// <param name="Below">The last point found where the function is not positive.</param>
/// <param name="Above">The last point found where it is not negative.</param>
/// <param name="Nearest">The one of the two where it is nearer to zero.</param>
/// <param name="Miss">Its absolute value there: rounding error at a root, and more at a jump.</param>
internal readonly record struct Crossing(double Below, double Above, double Nearest, double Miss)
{
    private const double Rounding = 1e-15;
    private const double Vast = 1e100;
    private const int MaxEvaluations = 300;

    /// <summary>Walks from a start, in growing steps, to the first crossing within the bounds.</summary>
    /// <returns>Null if the search reaches a bound, or a point where the function is NaN.</returns>
    public static Crossing? Find(Func<double, double> function, double start, double step, double low, double high)
    {
        (double At, double Value) last = (start, function(start)), next = last;
        for (; Math.Sign(Tamed(last.Value)) * Tamed(next.Value) > 0; step *= 3)
        {
            if (next.At == (next.Value < 0 ? high : low))
            {
                return null;
            }

            double at = Math.Clamp(next.Value < 0 ? next.At + step : next.At - step, low, high);
            (last, next) = (next, (at, function(at)));
        }

        return double.IsNaN(next.Value) ? null
            : next.Value == 0 ? new Crossing(next.At, next.At, next.At, 0)
            : next.Value > 0 ? Between(function, last, next, Rounding)
            : Between(function, next, last, Rounding);
    }

    /// <summary>Closes in from a point on either side, until the function is within an accuracy of zero.</summary>
    /// <returns>Null if the function is NaN between them.</returns>
    public static Crossing? Between(
        Func<double, double> function,
        (double At, double Value) below,
        (double At, double Value) above,
        double accuracy)
    {
        double Record(double at)
        {
            double value = at == below.At ? below.Value : at == above.At ? above.Value : function(at);
            below = value <= 0 ? (at, value) : below;
            above = value >= 0 ? (at, value) : above;
            return value;
        }

        // Brent's method can give up beside a flat stretch. Bisection moves it on.
        bool IsOpen() => above.At - below.At > 4 * Rounding * Math.Max(1, Math.Abs(below.At))
            && Math.Min(-below.Value, above.Value) > accuracy;
        while (IsOpen())
        {
            _ = Brent.TryFindRoot(at => Tamed(Record(at)), below.At, above.At, accuracy, MaxEvaluations, out _);
            if (IsOpen() && double.IsNaN(Record((below.At + above.At) / 2)))
            {
                return null;
            }
        }

        (double nearest, double miss) = -below.Value < above.Value ? below : above;
        return new Crossing(below.At, above.At, nearest, Math.Abs(miss));
    }

    /// <summary>The share, from 0 to 1, at which a rising function is nearest to zero.</summary>
    public static double Share(Func<double, double> function) =>
        Find(function, start: 0, step: 1, low: 0, high: 1)?.Nearest ?? (function(0) > 0 ? 0 : 1);

    /// <summary>Brent's method throws on what is not finite.</summary>
    private static double Tamed(double value) => double.IsNaN(value) ? 0 : Math.Clamp(value, -Vast, Vast);
}
