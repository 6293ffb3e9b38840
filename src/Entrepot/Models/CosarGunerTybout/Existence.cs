using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Tells a solution of the equations from a steady state.</summary>
internal static class Existence
{
    public const double LeastExit = 1e-6;

    /// <exception cref="NoEquilibriumException">These accounts describe no steady state.</exception>
    public static void Require(Aggregates totals, string stage)
    {
        if (totals.Mean.Exit < LeastExit)
        {
            throw new NoEquilibriumException(
                $"No steady state {stage}: fewer than one firm in a million ever closes, so none enters, and free "
                + "entry cannot settle the number of firms. Firms close only when bad luck makes them unprofitable. "
                + "Lower entry_cost, or raise operating_cost, shock_sd or persistence.");
        }

        if (totals.ServiceEmployment <= 0)
        {
            throw new NoEquilibriumException(
                $"No steady state {stage}: industry and its job seekers would take "
                + $"{Words.Percent(1 - (totals.ServiceEmployment / totals.Economy.Labor))} of all workers, which "
                + "leaves no service sector. Lower industrial_share or home_production.");
        }
    }
}
