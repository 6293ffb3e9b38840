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

    private readonly IPathSystem system;
    private readonly ToeplitzPreconditioner preconditioner;
    private readonly PathSearch search;
    private readonly AndersonMethod anderson;
    private readonly double[] solved;
    private NewtonKrylovMethod? newton;

    private PathSolver(IPathSystem system, int maxSweeps, ToeplitzPreconditioner preconditioner)
    {
        (this.system, this.preconditioner) = (system, preconditioner);
        search = new PathSearch(system, maxSweeps, preconditioner);
        (anderson, solved) = (new AndersonMethod(search), new double[search.Length]);
    }

    /// <param name="system">The equations. If they are solved, they are left swept at the solution.</param>
    /// <param name="tolerance">The largest residual that counts as solved.</param>
    /// <param name="maxSweeps">The budget, apart from the preconditioner's sweeps.</param>
    /// <param name="threads">The most threads to use. The outcome does not depend on it.</param>
    /// <param name="nearby">The solution of a similar system of the same size, to try first.</param>
    public static PathOutcome Solve(
        IPathSystem system, double tolerance, int maxSweeps, int threads, PathOutcome? nearby = null)
    {
        PathOutcome? restart = nearby?.Preconditioner is { } known
            ? new PathSolver(system, maxSweeps, known).RestartFrom(nearby, tolerance)
            : null;
        int spent = restart?.Sweeps ?? 0;
        if (restart is not null && (restart.Converged || spent >= maxSweeps))
        {
            return restart;
        }

        PathSolver solver = new(system, maxSweeps - spent, new ToeplitzPreconditioner(system, threads));
        PathOutcome outcome = solver.Finish(
            Continuation.Walk(solver.Solves, tolerance, () => solver.search.IsExhausted));
        return outcome with { Sweeps = spent + outcome.Sweeps };
    }

    /// <summary>Tries the whole disturbance from a nearby solution, and aims to be as exact as that one is.</summary>
    private PathOutcome RestartFrom(PathOutcome nearby, double tolerance)
    {
        search.Begin(1, nearby.Unknowns);
        anderson.Improve(Math.Min(tolerance, Math.Max(Math.Abs(nearby.WorstResidual), FinestRestart)));
        search.Best.CopyTo(solved, 0);
        return Finish(progress: search.BestError <= tolerance ? 1 : 0);
    }

    /// <summary>Tries one share of the disturbance, starting from the solution for the last.</summary>
    private bool Solves(double share, double tolerance)
    {
        search.Begin(share, solved);
        anderson.Improve(Sizes.Goal(tolerance, search.BestError));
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

    private PathOutcome Finish(double progress)
    {
        if (progress == 1 && !search.IsAtBest)
        {
            system.Sweep(search.Best, search.BestResiduals);
        }

        // The index of the first NaN, if there is one.
        int worst = TensorPrimitives.IndexOfMaxMagnitude<double>(search.BestResiduals);
        (int period, int equation) = Math.DivRem(worst, system.Width);
        return new PathOutcome(solved, progress, search.Sweeps, equation, period + 1, search.BestResiduals[worst])
        {
            Preconditioner = preconditioner,
        };
    }
}
