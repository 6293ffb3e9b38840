using System.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Entrepot.Numerics.Linear;

/// <summary>The equations A x(t-1) + B x(t) + C E x(t+1) + D s(t) = 0, in unknowns x and shocks s.</summary>
/// <param name="Lag">A.</param>
/// <param name="Now">B.</param>
/// <param name="Lead">C.</param>
/// <param name="Shock">D.</param>
internal sealed record LinearModel(SmallMatrix Lag, SmallMatrix Now, SmallMatrix Lead, SmallMatrix Shock)
{
    /// <summary>A root that has not died out after this many doublings of the horizon is within 3e-7 of one.</summary>
    private const int MaxDoublings = 28;

    private const double Negligible = 1e-15;

    /// <summary>Any number that is not a root.</summary>
    private const double Shift = -0.7182818;

    /// <summary>The P of the one stable solution x(t) = P x(t-1) + ...; null if there is none, or many.</summary>
    /// <remarks>
    /// Two stretches of periods are joined into one, again and again. The links across the stretch, from both the past
    /// and the future, vanish exactly when Blanchard and Kahn's condition holds.
    /// </remarks>
    public SmallMatrix? Persistence()
    {
        // Only the few unknowns that are read in another period link the periods, so only they are carried along.
        int[] lags = Lag.ColumnsInUse(), leads = Lead.ColumnsInUse();
        SmallMatrix lagged = Lag.ColumnsAt(lags), led = Lead.ColumnsAt(leads);
        SmallMatrix back = -Now.Solve(lagged), ahead = -Now.Solve(led);

        // A stretch of periods as a whole: with a the state before it and b the expectation after it,
        // its first expectation is reflect a + discount b, and its last state is carry a + anticipate b.
        (SmallMatrix reflect, SmallMatrix discount) = (back.RowsAt(leads), ahead.RowsAt(leads));
        (SmallMatrix carry, SmallMatrix anticipate) = (back.RowsAt(lags), ahead.RowsAt(lags));
        SmallMatrix states = SmallMatrix.Identity(lags.Length), expectations = SmallMatrix.Identity(leads.Length);
        for (int doubling = 0; doubling < MaxDoublings; doubling++)
        {
            if (carry.Largest < Negligible && discount.Largest < Negligible)
            {
                return -(Now + (led * reflect * SmallMatrix.Identity(Now.Rows).RowsAt(lags))).Solve(Lag);
            }

            SmallMatrix state = (states - (anticipate * reflect)).Solve(carry);
            SmallMatrix expectation = (expectations - (reflect * anticipate)).Solve(discount);
            (reflect, discount, carry, anticipate) = (
                reflect + (discount * reflect * state),
                discount * expectation,
                carry * state,
                anticipate + (carry * anticipate * expectation));
        }

        return null;
    }

    /// <summary>The Q in x(t) = P x(t-1) + Q s(t), when E s(t+1) = R s(t).</summary>
    public SmallMatrix Impact(SmallMatrix persistence, SmallMatrix process)
    {
        // (B + C P) Q + C Q R = -D, with Q's columns stacked.
        int size = Now.Rows, shocks = process.Rows;
        SmallMatrix today = Now + (Lead * persistence);
        SmallMatrix stacked = new(size * shocks, size * shocks, (row, column) =>
            (row / size == column / size ? today[row % size, column % size] : 0)
            + (process[column / size, row / size] * Lead[row % size, column % size]));
        SmallMatrix solved = stacked.Solve(new(size * shocks, 1, (row, _) => -Shock[row % size, row / size]));
        return new SmallMatrix(size, shocks, (row, column) => solved[(column * size) + row, 0]);
    }

    /// <summary>
    /// The sizes of the 2n roots of det(A + B λ + C λ²), rising; null if the determinant is always zero.
    /// </summary>
    /// <remarks>With λ = shift + 1/μ the leading matrix is invertible, though C is not.</remarks>
    public double[]? RootSizes()
    {
        int size = Now.Rows;
        SmallMatrix leading = Lag + (Shift * Now) + (Shift * Shift * Lead);
        SmallMatrix companion = (-leading.Solve((Now + (2 * Shift * Lead)).Beside(Lead)))
            .Above(SmallMatrix.Identity(size).Beside(new(size, size)));
        return companion.Largest < 1 / Negligible
            ? [.. CreateMatrix.Dense(2 * size, 2 * size, companion.Entries.ToArray()).Evd().EigenValues
                .Select(inverse => Complex.Abs(1 + (Shift * inverse)) / Complex.Abs(inverse))
                .Order()]
            : null;
    }
}
