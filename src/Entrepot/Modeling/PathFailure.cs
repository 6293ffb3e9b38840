using Entrepot.Numerics.Paths;

namespace Entrepot.Modeling;

/// <summary>Tells the user that a path was not found, and what to try.</summary>
internal static class PathFailure
{
    /// <param name="outcome">Where the solver ended.</param>
    /// <param name="largest">Its worst equation, by the model's name for it.</param>
    /// <param name="numerics">The settings that it ran under.</param>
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
