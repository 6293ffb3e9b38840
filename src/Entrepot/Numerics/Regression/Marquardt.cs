using Entrepot.Numerics.Linear;

namespace Entrepot.Numerics.Regression;

/// <summary>Finds a local minimum of g'Wg by the method of Levenberg and Marquardt.</summary>
internal static class Marquardt
{
    private const int MostSteps = 2000;

    /// <summary>If a step that is damped this much gains nothing, only rounding error is left.</summary>
    private const double MostDamping = 1e12;

    /// <summary>The minimum and the value there; null if the search drifts without settling.</summary>
    /// <param name="residuals">g, as a column, at a point that is a column too.</param>
    /// <param name="slopes">The Jacobian of g.</param>
    /// <param name="weight">W.</param>
    /// <param name="point">Where to start.</param>
    public static (SmallMatrix Point, double Value)? Minimize(
        Func<SmallMatrix, SmallMatrix> residuals,
        Func<SmallMatrix, SmallMatrix> slopes,
        SmallMatrix weight,
        SmallMatrix point)
    {
        double ValueOf(SmallMatrix gaps) => (gaps.Transposed() * weight * gaps)[0, 0];

        SmallMatrix current = residuals(point);
        double value = ValueOf(current), damping = 1e-3;
        for (int count = 0; count < MostSteps && double.IsFinite(value); count++)
        {
            SmallMatrix jacobian = slopes(point), weighted = jacobian.Transposed() * weight;
            SmallMatrix curvature = weighted * jacobian, gradient = weighted * current;
            for (double before = value; value == before; damping *= value < before ? 0.2 : 4)
            {
                if (damping > MostDamping)
                {
                    return (point, value);
                }

                SmallMatrix trial = point - Damped(curvature, damping).Solve(gradient), gaps = residuals(trial);
                if (ValueOf(gaps) is var found && found < value)
                {
                    (point, current, value) = (trial, gaps, found);
                }
            }

            damping = Math.Max(damping, 1e-12);
        }

        return null;
    }

    private static SmallMatrix Damped(SmallMatrix curvature, double damping) => new(
        curvature.Rows, curvature.Columns, (row, column) => curvature[row, column] * (row == column ? 1 + damping : 1));
}
