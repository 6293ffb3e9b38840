using Entrepot.Numerics.Solvers;

namespace Entrepot.Numerics.Paths;

/// <summary>
/// Solves an <see cref="IPathSystem"/> with no derivatives, starting guess or damping from the caller.
/// </summary>
/// <remarks>
/// Anderson mixing goes first, and Newton's method takes over if it stalls. If both fail, the solver brings the
/// disturbance in by steps. An <see cref="IStiffPathSystem"/> gets a better preconditioner before that, and has its
/// kinks brought in by steps too.
/// </remarks>
internal sealed class PathSolver
{
    /// <summary>A chain of restarts, each as exact as the last, must not end up chasing rounding error.</summary>
    private const double FinestRestart = 1e-13;

    /// <summary>Where a shorter stride is there to fall back on, Newton's method should not grind on.</summary>
    private const int StiffPatience = 5;

    /// <summary>Near a kink a loose solution can lie far from the true one, and is no start for the next.</summary>
    private const double KinkTolerance = 1e-8;

    private readonly IPathSystem system;
    private readonly PathSearch search;
    private readonly AndersonMethod anderson;
    private readonly double[] solved;
    private NewtonKrylovMethod? newton;

    private PathSolver(IPathSystem system, int maxSweeps, ToeplitzPreconditioner preconditioner)
    {
        (this.system, search) = (system, new PathSearch(system, maxSweeps, preconditioner));
        (anderson, solved) = (new AndersonMethod(search), new double[search.Length]);
    }

    private bool FailsAtHorizon => !search.IsExhausted && search.Worst.Period == system.Periods;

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

        PathSolver solver = new(system, maxSweeps - spent, ToeplitzPreconditioner.Quick(system, threads));
        PathOutcome outcome = system is IStiffPathSystem stiff
            ? solver.SolveStiff(stiff, tolerance, threads)
            : solver.Finish(solver.Walk(solver.SolvesShare, tolerance));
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

    private PathOutcome SolveStiff(IStiffPathSystem stiff, double tolerance, int threads)
    {
        if (search.Preconditioner.Winding == 0 && Solves(1, tolerance, mayUseNewton: false))
        {
            return Finish(progress: 1);
        }

        search.Preconditioner = ToeplitzPreconditioner.Thorough(stiff, threads);
        if (search.Preconditioner is { IsWindingSure: true, Winding: not 0 and var winding })
        {
            // Even an unstable point of rest lasts if nothing disturbs it.
            search.Begin(1, solved);
            return search.BestError <= tolerance ? Finish(progress: 1) : Finish(progress: 0) with { Winding = winding };
        }

        newton = new NewtonKrylovMethod(search) { Patience = StiffPatience, IsCentred = !stiff.HasKinks };
        if (!stiff.HasKinks)
        {
            return WalkToHorizon(tolerance);
        }

        if (Solves(1, tolerance, mayUseNewton: false))
        {
            return Finish(progress: 1);
        }

        void Sharpen(double sharpness)
        {
            stiff.Sharpness = sharpness;
            search.Preconditioner = ToeplitzPreconditioner.Thorough(stiff, threads);
        }

        Sharpen(0);
        if (WalkToHorizon(Continuation.WaypointTolerance) is { Converged: false } smooth)
        {
            return smooth;
        }

        double progress = Walk(
            (sharpness, goal) =>
            {
                Sharpen(sharpness);
                return SolvesShare(1, Math.Min(goal, KinkTolerance));
            },
            tolerance);
        return Finish(progress) with { EndsTooEarly = progress < 1 && FailsAtHorizon };
    }

    /// <summary>Brings the disturbance in, unless it is the last period that cannot be solved.</summary>
    private PathOutcome WalkToHorizon(double tolerance)
    {
        bool isStuck = false;
        double progress = Continuation.Walk(
            (share, goal) =>
            {
                bool isSolved = SolvesShare(share, goal);
                isStuck = !isSolved && share < 1 && FailsAtHorizon;
                return isSolved;
            },
            tolerance,
            () => isStuck || search.IsExhausted);
        return Finish(progress) with { EndsTooEarly = isStuck };
    }

    private double Walk(Func<double, double, bool> solves, double tolerance) =>
        Continuation.Walk(solves, tolerance, () => search.IsExhausted);

    private bool SolvesShare(double share, double tolerance) => Solves(share, tolerance, mayUseNewton: true);

    /// <summary>Tries one share of the disturbance, starting from the last solution.</summary>
    private bool Solves(double share, double tolerance, bool mayUseNewton)
    {
        search.Begin(share, solved);
        anderson.Improve(Sizes.Goal(tolerance, search.BestError));
        if (mayUseNewton && search.BestError > tolerance && double.IsFinite(search.BestError))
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

        (int equation, int period, double residual) = search.Worst;
        return new PathOutcome(solved, progress, search.Sweeps, equation, period, residual)
        {
            Preconditioner = search.Preconditioner,
        };
    }
}
