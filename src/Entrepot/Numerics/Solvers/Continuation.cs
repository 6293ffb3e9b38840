namespace Entrepot.Numerics.Solvers;

/// <summary>Reaches a hard problem from a trivial one, through those in between.</summary>
internal static class Continuation
{
    /// <summary>The problems on the way only supply starting points, so they are solved loosely.</summary>
    public const double WaypointTolerance = 1e-5;

    private const double ShortestStride = 1e-3;

    /// <summary>Goes from 0 toward 1, in strides that grow on success and shrink on failure.</summary>
    /// <param name="solves">Tries a share of the problem to a tolerance, starting from the last solution.</param>
    /// <param name="tolerance">The tolerance for the whole problem.</param>
    /// <param name="isExhausted">Whether the budget is spent.</param>
    /// <returns>The largest share that was solved.</returns>
    public static double Walk(Func<double, double, bool> solves, double tolerance, Func<bool> isExhausted)
    {
        double reached = 0;
        for (double stride = 1; reached < 1 && stride >= ShortestStride && !isExhausted();)
        {
            double next = Math.Min(1, reached + stride);
            bool isSolved = solves(next, next < 1 ? WaypointTolerance : tolerance);
            (reached, stride) = isSolved ? (next, 1.5 * (next - reached)) : (reached, (next - reached) / 3);
        }

        return reached;
    }
}
