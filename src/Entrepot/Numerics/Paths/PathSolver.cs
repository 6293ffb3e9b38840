using System.Numerics.Tensors;

namespace Entrepot.Numerics.Paths;

/// <summary>
/// Solves an <see cref="IPathSystem"/> with no derivatives, starting guess or damping from the caller.
/// </summary>
/// <remarks>
/// Anderson mixing goes first, and Newton's method takes over if it stalls. If both fail, the solver brings the
/// disturbance in by steps.
/// </remarks>
internal sealed class PathSolver
{
    /// <summary>The steps on the way only supply starting points, so they are solved loosely.</summary>
    private const double WaypointTolerance = 1e-5;

    private const double ShortestStride = 1e-3;

    /// <summary>
    /// The error that is aimed at, as a share of the first one, so that a tiny disturbance keeps its digits.
    /// </summary>
    private const double RelativeGoal = 1e-7;

    private const double RoundingError = 1e-14;

    private readonly PathSearch search;
    private readonly AndersonMethod anderson;
    private readonly double[] solved;
    private NewtonKrylovMethod? newton;

    private PathSolver(PathSearch search) =>
        (this.search, anderson, solved) = (search, new(search), new double[search.Length]);

    /// <param name="system">The equations. If they are solved, they are left swept at the solution.</param>
    /// <param name="tolerance">The largest residual that counts as solved.</param>
    /// <param name="maxSweeps">The budget, apart from the preconditioner's sweeps.</param>
    /// <param name="threads">The most threads to use. The outcome does not depend on it.</param>
    public static PathOutcome Solve(IPathSystem system, double tolerance, int maxSweeps, int threads)
    {
        PathSearch search = new(system, maxSweeps, threads);
        PathSolver solver = new(search);
        double progress = solver.BringInDisturbance(tolerance);
        if (progress == 1 && !search.IsAtBest)
        {
            system.Sweep(search.Best, search.BestResiduals);
        }

        // The index of the first NaN, if there is one.
        int worst = TensorPrimitives.IndexOfMaxMagnitude<double>(search.BestResiduals);
        return new PathOutcome(
            solver.solved,
            progress,
            search.Sweeps,
            worst % system.Width,
            (worst / system.Width) + 1,
            search.BestResiduals[worst]);
    }

    /// <summary>
    /// Goes from none of the disturbance to all, in strides that grow on success and shrink on failure.
    /// </summary>
    /// <returns>The largest share that was solved.</returns>
    private double BringInDisturbance(double tolerance)
    {
        double reached = 0;
        for (double stride = 1; reached < 1 && stride >= ShortestStride && !search.IsExhausted;)
        {
            double next = Math.Min(1, reached + stride);
            bool isSolved = Solves(next, next < 1 ? WaypointTolerance : tolerance);
            (reached, stride) = isSolved ? (next, 1.5 * (next - reached)) : (reached, (next - reached) / 3);
        }

        return reached;
    }

    /// <summary>Tries one share of the disturbance, starting from the solution for the last.</summary>
    private bool Solves(double share, double tolerance)
    {
        search.Begin(share, solved);
        anderson.Improve(Goal(tolerance));
        if (search.BestError > tolerance && double.IsFinite(search.BestError))
        {
            (newton ??= new NewtonKrylovMethod(search)).Improve(tolerance);
        }

        if (search.BestError <= tolerance)
        {
            search.Best.CopyTo(solved, 0);
        }

        return search.BestError <= tolerance;
    }

    private double Goal(double tolerance) =>
        Math.Min(tolerance, Math.Max(RelativeGoal * search.BestError, RoundingError));
}

/// <param name="Unknowns">The solution at <paramref name="Progress"/>, a row for each period.</param>
/// <param name="Progress">The share of the disturbance that was solved.</param>
/// <param name="Sweeps">The sweeps spent, apart from the preconditioner's.</param>
/// <param name="WorstEquation">The equation with the largest residual in the last attempt.</param>
/// <param name="WorstPeriod">Its period, from 1.</param>
/// <param name="WorstResidual">Its residual.</param>
internal sealed record PathOutcome(
    double[] Unknowns, double Progress, int Sweeps, int WorstEquation, int WorstPeriod, double WorstResidual)
{
    public bool Converged => Progress == 1;
}
