using Entrepot.Numerics.Paths;

namespace Entrepot.Modeling;

/// <summary>A path system whose equations have names, so that a failure can be told in the model's own terms.</summary>
internal interface INamedPathSystem : IPathSystem
{
    /// <summary>Names an equation, counted from 0, in a period, counted from 1.</summary>
    Residual Describe(int equation, int period, double value);
}

/// <summary>The general path solver, under a scenario's settings.</summary>
internal static class NamedPathSystem
{
    /// <summary>Solves the system, and leaves it swept at the solution.</summary>
    /// <exception cref="SolverException">The solver did not converge.</exception>
    public static (Residual Largest, int Iterations) Solve(
        this INamedPathSystem system, ParameterValues numerics, int threads)
    {
        int maxSweeps = (int)numerics[NumericSettings.MaxIterations];
        PathOutcome outcome = PathSolver.Solve(system, numerics[NumericSettings.Tolerance], maxSweeps, threads);
        Residual largest = system.Describe(outcome.WorstEquation, outcome.WorstPeriod, outcome.WorstResidual);
        outcome.ThrowIfFailed(largest, numerics);
        return (largest, outcome.Sweeps);
    }

    /// <exception cref="SolverException">The solver did not converge.</exception>
    public static void ThrowIfFailed(this PathOutcome outcome, Residual largest, ParameterValues numerics)
    {
        if (!outcome.Converged)
        {
            int maxSweeps = (int)numerics[NumericSettings.MaxIterations];
            string remedy = outcome.Sweeps >= maxSweeps
                ? $"It stopped at max_iterations = {maxSweeps}; raise that under [numerics], or try a smaller reform."
                : "Try a smaller reform, or remove [transition] to compare the steady states.";
            throw new SolverException(
                $"The transition did not converge: {largest}, with {(int)(100 * outcome.Progress)}% of the reform "
                + $"solved.\n{remedy}");
        }
    }
}
