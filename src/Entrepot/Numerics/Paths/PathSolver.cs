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
    /// <summary>A chain of restarts, each as exact as the last, must not end up chasing rounding error.</summary>
    private const double FinestRestart = 1e-13;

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
    /// <param name="nearby">The solution of a similar system of the same size, to start from.</param>
    public static PathOutcome Solve(
        IPathSystem system, double tolerance, int maxSweeps, int threads, PathOutcome? nearby = null)
    {
        ToeplitzPreconditioner preconditioner = nearby?.Preconditioner ?? new(system, threads);
        PathSearch search = new(system, maxSweeps, preconditioner);
        PathSolver solver = new(search);
        double progress = nearby is not null && solver.SolvesFrom(nearby, tolerance)
            ? 1
            : Continuation.Walk(solver.Solves, tolerance, () => search.IsExhausted);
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
            search.BestResiduals[worst])
        {
            Preconditioner = preconditioner,
        };
    }

    /// <summary>Tries the whole disturbance from a nearby solution, and aims to be as exact as that one is.</summary>
    private bool SolvesFrom(PathOutcome nearby, double tolerance)
    {
        search.Begin(1, nearby.Unknowns);
        return Reaches(Math.Min(tolerance, Math.Max(Math.Abs(nearby.WorstResidual), FinestRestart)), tolerance);
    }

    /// <summary>Tries one share of the disturbance, starting from the solution for the last.</summary>
    private bool Solves(double share, double tolerance)
    {
        search.Begin(share, solved);
        return Reaches(Sizes.Goal(tolerance, search.BestError), tolerance);
    }

    /// <summary>Aims at a goal, and settles for the tolerance.</summary>
    private bool Reaches(double goal, double tolerance)
    {
        anderson.Improve(goal);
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
}
