using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Accepts what the path solver found, or says in the economy's terms why there is no path.</summary>
internal static class PathVerdict
{
    /// <summary>A debt decays at about the fee times the trade share. Below this, no horizon sees it repaid.</summary>
    private const double SlowestRepayment = 1e-8;

    /// <summary>With more trade than this share of GDP, a small fee acts like none and the path can be found.</summary>
    private const double NearAutarky = 1e-5;

    /// <summary>Whether the countries lend at a fee, but end with too little trade to repay a debt.</summary>
    public static bool CannotRepay(this WorldPath path) =>
        path.HasLending
        && FinalExportShare(path) < NearAutarky
        && path.Final.Economy.BondFee * FinalExportShare(path) is > 0 and < SlowestRepayment;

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

        if (!outcome.Converged && path.CannotRepay())
        {
            throw new SolverException(
                $"After the reform, exports are only {Words.Percent(FinalExportShare(path), digits: 2)} of GDP. So "
                + "little trade would take thousands of years to repay a debt, and the solver found no path with "
                + "lending.\nSet bond_trading = 0 under [parameters], or lower the costs of trade.");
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

    private static double FinalExportShare(WorldPath path) =>
        path.Final.Home.Year.Spending.Exports / path.Final.Home.Year.Spending.Output;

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
