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
        double Error(int period)
        {
            (_, FirmTotals firms, Markets markets, double entrants) = path.Outcomes[period];
            double profits = markets.ResearchPrice * path.Values.PricesIn(period).Profit * firms.Size;
            double research = markets.ResearchPrice * (firms.Research + (economy.EntryCost * entrants));
            double tax = (economy.Subsidy - 1) * markets.Output;
            return ((markets.Consumption + research + tax) / ((markets.Wage * economy.Labor) + profits)) - 1;
        }

        int worst = Enumerable.Range(0, path.Periods).MaxBy(period => Residual.SizeOf(Error(period)));
        return new Residual("the household's budget", Error(worst), $"in period {worst + 1}");
    }

    /// <summary>
    /// The firms of period 1 and all later entrants are worth what firms pay out until the horizon, and what is left
    /// of them then. This ties the backward sweep to the forward one.
    /// </summary>
    private static Residual Wealth(WorldPath path, Economy economy)
    {
        double claims = TensorPrimitives.Dot<double>(path.FirstFirms().Sizes, path.Values.First);
        double profits = 0, weight = 1;
        for (int period = 0; period < path.Periods; period++)
        {
            (FirmTotals firms, Prices prices) = (path.Outcomes[period].Firms, path.Values.PricesIn(period));
            profits += weight * prices.Research * prices.Profit * firms.Size;
            claims += weight * prices.Research * firms.Research;
            weight *= economy.Discount;
            claims += weight * path.Arrivals(period + 1) * path.Values.EntrantValue(period + 1);
        }

        double left = weight * TensorPrimitives.Dot<double>(path.LastFirms.Sizes, path.Values.Final);
        return new Residual("the present value of firms", (claims / (profits + left)) - 1, "in period 1");
    }
}
