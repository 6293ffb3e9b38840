namespace Entrepot.Numerics.Solvers;

/// <summary>Roots of functions of one variable.</summary>
internal static class Roots
{
    private const int MaxEvaluations = 200;

    /// <summary>A steep function can miss zero by this much at the nearest number. More than that is a jump.</summary>
    private const double UnavoidableMiss = 1e-10;

    /// <summary>
    /// Walks from <paramref name="start"/> to the first root at which the function falls through zero.
    /// </summary>
    /// <remarks>The function may return NaN where it is undefined; the walk then takes shorter steps.</remarks>
    /// <returns>The root, or null if none was found.</returns>
    public static double? OfFalling(Func<double, double> function, double start, double step, double accuracy)
    {
        (double At, double Value) near = (start, -function(start));
        double direction = near.Value > 0 ? -1 : 1;
        for (int trial = 0; trial < MaxEvaluations && double.IsFinite(near.Value); trial++)
        {
            if (Math.Abs(near.Value) <= accuracy)
            {
                return near.At;
            }

            (double At, double Value) far = (near.At + (direction * step), -function(near.At + (direction * step)));
            if (!double.IsFinite(far.Value))
            {
                step /= 4;
            }
            else if (direction * far.Value <= 0)
            {
                (near, step) = (far, 2 * step);
            }
            else
            {
                // Crossing takes a rising function, which is why the values are kept negated.
                Crossing? crossing = Crossing.Between(
                    at => -function(at), direction > 0 ? near : far, direction > 0 ? far : near, accuracy);
                return crossing?.Miss <= Math.Max(accuracy, UnavoidableMiss) ? crossing.Value.Nearest : null;
            }
        }

        return null;
    }
}
