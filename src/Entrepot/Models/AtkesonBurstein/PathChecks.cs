using System.Numerics.Tensors;
using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Equations of the transition that the solver never imposes.</summary>
internal static class PathChecks
{
    public static Residual Largest(WorldPath path, Economy economy) =>
        Residual.Largest([Budget(path, economy), Wealth(path, economy)]);

    /// <summary>The household's budget, in its worst period.</summary>
    private static Residual Budget(WorldPath path, Economy economy)
    {
        (int index, double error) = path.Outcomes.Select(period =>
        {
            (Markets markets, FirmTotals firms) = (period.Markets, period.Firms);
            double income = (markets.Wage * economy.Labor) + (markets.ResearchPrice * period.Prices.Profit * firms.Size);
            double research = markets.ResearchPrice * (firms.Research + (economy.EntryCost * period.Entrants));
            return ((markets.Consumption + research + ((economy.Subsidy - 1) * markets.Output)) / income) - 1;
        }).Index().MaxBy(entry => Residual.SizeOf(entry.Item));
        return new Residual("the household's budget", error, $"in period {index + 1}");
    }

    /// <summary>
    /// The firms of period 1 and all later entrants are worth what firms pay out until the horizon, and what is left of
    /// them then. This ties the backward sweep to the forward one.
    /// </summary>
    private static Residual Wealth(WorldPath path, Economy economy)
    {
        double sources = 0, uses = TensorPrimitives.Dot<double>(path.FirstFirms().Sizes, path.Values.Values), weight = 1;
        for (int index = 0; index < path.Periods; index++)
        {
            PathPeriod period = path.Outcomes[index];
            sources += weight * period.Prices.Research * period.Prices.Profit * period.Firms.Size;
            uses += weight * period.Prices.Research * period.Firms.Research;
            weight *= economy.Discount;
            uses += weight * path.Arrivals(index + 1) * path.Values.EntrantValue(index + 1);
        }

        sources += weight * TensorPrimitives.Dot<double>(path.LastFirms.Sizes, path.Values.Final);
        return new Residual("the present value of firms", (uses / sources) - 1, "in period 1");
    }
}
