using Entrepot.Numerics.Paths;

namespace Entrepot.Modeling;

/// <summary>A path problem whose equations have names, so that a failure can be told in the model's own terms.</summary>
internal interface INamedPathProblem : IPathProblem
{
    /// <summary>Names an equation, counted from 0, in a period, counted from 1.</summary>
    Residual Describe(int equation, int period, double value);
}

/// <summary>The general path solver, under a scenario's settings.</summary>
internal static class NamedPathProblem
{
    /// <summary>Solves the problem, and leaves <paramref name="sweep"/> evaluated at the solution.</summary>
    /// <exception cref="SolverException">The solver did not converge.</exception>
    public static (Residual Largest, int Iterations) SolveInto(
        this INamedPathProblem problem, Sweep sweep, ParameterValues numerics, int periods, int threads)
    {
        PathOptions options = new(periods, numerics[NumericSettings.Tolerance], (int)numerics[NumericSettings.MaxIterations], threads);
        PathOutcome outcome = PathSolver.Solve(problem, sweep, options);
        Residual largest = problem.Describe(outcome.WorstEquation, outcome.WorstPeriod, outcome.WorstResidual);
        if (!outcome.Converged)
        {
            string remedy = outcome.Sweeps >= options.MaxSweeps
                ? $"It stopped at max_iterations = {options.MaxSweeps}; raise that under [numerics], or try a smaller reform."
                : "Try a smaller reform, or remove [transition] to compare the steady states.";
            throw new SolverException(
                $"The transition did not converge: {largest}, with {(int)(100 * outcome.Progress)}% of the reform solved.\n{remedy}");
        }

        return (largest, outcome.Sweeps);
    }
}
