using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Accepts what the path solver found, or says in the economy's terms why there is no path.</summary>
internal static class PathVerdict
{
    /// <returns>The largest residual of the equations that the solver imposed.</returns>
    /// <exception cref="NoEquilibriumException">No path leads to the final steady state, or many do.</exception>
    /// <exception cref="SolverException">The path was not found.</exception>
    public static Residual Accept(this WorldPath path, PathOutcome outcome, ParameterValues numerics)
    {
        Residual largest = path.Describe(outcome.WorstEquation, outcome.WorstPeriod, outcome.WorstResidual);
        if (outcome.Winding != 0)
        {
            string finding = outcome.Winding < 0
                ? "is unstable: small departures from it grow, so no path settles there."
                : "is indeterminate: many paths lead to it, each with expectations that come true.";
            throw new NoEquilibriumException(
                $"The steady state after the reform {finding}\n"
                + string.Join('\n', Remedies(path).DefaultIfEmpty("Remove [transition] to compare steady states.")));
        }

        if (outcome.EndsTooEarly)
        {
            throw new SolverException(
                $"The transition did not converge: {largest}, the last. The economy may be unable to come near its new "
                + "steady state so soon.\nRaise periods under [transition], or leave it out.")
            {
                WantsLongerHorizon = true,
            };
        }

        try
        {
            outcome.ThrowIfFailed(largest, numerics);
            return largest;
        }
        catch (SolverException failure) when (Remedies(path).Any())
        {
            throw new SolverException(string.Join('\n', [failure.Message, .. Remedies(path)]));
        }
    }

    private static IEnumerable<string> Remedies(WorldPath path)
    {
        Economy economy = path.Final.Economy;
        if (path.HasLending)
        {
            yield return $"Lending may be the cause: try a larger bond_fee than {Words.Exact(economy.BondFee)} under "
                + "[parameters], or bond_trading = 0.";
        }

        if (path.HasKinks)
        {
            yield return $"With entry_adjustment = {Words.Exact(economy.EntryAdjustment)} little ties down the timing "
                + "of entry, which can then move in waves: try a larger value. The paper's is 0.2.";
        }
    }
}
