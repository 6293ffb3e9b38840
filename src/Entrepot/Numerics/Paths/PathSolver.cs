using System.Numerics.Tensors;

namespace Entrepot.Numerics.Paths;

/// <summary>Solves a <see cref="IPathProblem"/> with no derivatives, starting guess or damping from the caller.</summary>
/// <remarks>
/// Anderson mixing goes first, and Newton's method takes over if it stalls. If both fail, the disturbance is brought
/// in by steps, each starting from the solution of the last.
/// </remarks>
internal sealed class PathSolver
{
    /// <summary>The steps on the way only supply starting points, so they are solved loosely.</summary>
    private const double WaypointTolerance = 1e-4;

    private const double ShortestStride = 1e-4;

    /// <summary>The error that is aimed at, as a share of the first one, so that a tiny disturbance keeps its digits.</summary>
    private const double RelativeGoal = 1e-7;

    private const double RoundingError = 1e-14;

    private readonly PathSearch search;
    private readonly AndersonMethod anderson;
    private NewtonKrylovMethod? newton;

    private PathSolver(PathSearch search)
    {
        this.search = search;
        anderson = new AndersonMethod(search);
    }

    /// <param name="problem">The equations.</param>
    /// <param name="whole">The problem's sweep at full progress. It is left evaluated at the solution.</param>
    /// <param name="options">The horizon and the limits.</param>
    public static PathOutcome Solve(IPathProblem problem, Sweep whole, PathOptions options)
    {
        ToeplitzPreconditioner preconditioner = new(problem, options.Periods, options.Threads);
        PathSearch search = new(preconditioner, options.Periods * problem.Width, options.MaxSweeps);
        PathSolver solver = new(search);

        double[] solved = new double[search.Length];
        double reached = 0, stride = 1;
        while (reached < 1 && stride >= ShortestStride && !search.IsExhausted)
        {
            double progress = Math.Min(1, reached + stride);
            search.Begin(progress < 1 ? problem.CreateSweep(options.Periods, progress) : whole, solved);
            if (solver.Converges(progress < 1 ? WaypointTolerance : options.Tolerance))
            {
                search.Best.CopyTo(solved, 0);
                (reached, stride) = (progress, 2 * (progress - reached));
            }
            else
            {
                stride = (progress - reached) / 3;
            }
        }

        if (!search.IsAtBest)
        {
            whole(solved, new double[search.Length]);
        }

        // The index of the first NaN, if there is one.
        int worst = TensorPrimitives.IndexOfMaxMagnitude<double>(search.BestResiduals);
        return new PathOutcome(
            solved, reached, search.Sweeps, worst % problem.Width, (worst / problem.Width) + 1, search.BestResiduals[worst]);
    }

    private bool Converges(double tolerance)
    {
        if (!double.IsFinite(search.BestError))
        {
            return false;
        }

        anderson.Improve(Math.Min(tolerance, Math.Max(RelativeGoal * search.BestError, RoundingError)));
        if (search.BestError > tolerance)
        {
            (newton ??= new NewtonKrylovMethod(search)).Improve(tolerance);
        }

        return search.BestError <= tolerance;
    }
}

/// <param name="Periods">The horizon.</param>
/// <param name="Tolerance">The largest residual that counts as solved.</param>
/// <param name="MaxSweeps">The budget, apart from the preconditioner's sweeps.</param>
/// <param name="Threads">The most threads to use. The outcome does not depend on it.</param>
internal readonly record struct PathOptions(int Periods, double Tolerance, int MaxSweeps, int Threads);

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
