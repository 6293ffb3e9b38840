using System.Numerics.Tensors;
using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Equations of the transition that the solver never imposes, or imposes in another form.</summary>
/// <remarks>They read the schedule for themselves, so they also catch terms that are misdated or left scaled.</remarks>
internal sealed class PathChecks(WorldPath path, Schedule policy)
{
    private readonly Economy economy = new(policy.Final, Country.Home);
    private readonly TermsPath scheduled = new(policy);

    public Residual Largest() => Residual.Largest(
    [
        Worst("the household's budget", Budget),
        Worst("free entry", FreeEntry),
        Worst("the export cutoff", ExportCutoff),
        Wealth(),
    ]);

    private FirmTotals FirmsIn(int period) => path.Outcomes[period].Firms with { Terms = scheduled[period] };

    private Residual Worst(string equation, Func<int, double> error)
    {
        int worst = Enumerable.Range(0, path.Periods).MaxBy(period => Residual.SizeOf(error(period)));
        return new Residual(equation, error(worst), $"in period {path.Elapsed + worst + 1}");
    }

    private double Budget(int period)
    {
        (_, _, Markets markets, double entrants) = path.Outcomes[period];
        (Terms terms, FirmTotals firms) = (scheduled[period], FirmsIn(period));
        double profits = markets.ResearchPrice * path.Values.PricesIn(period).Profit * firms.Size;
        double research = markets.ResearchPrice * (firms.Research + (terms.EntryCost * entrants));
        double tax = (economy.Subsidy - 1) * markets.Output;
        return ((markets.Consumption + research + tax) / ((markets.Wage * terms.Labor) + profits)) - 1;
    }

    /// <summary>(M4): entry never gains, and where it loses nothing is spent on it.</summary>
    private double FreeEntry(int period)
    {
        (_, FirmTotals firms, _, double entrants) = path.Outcomes[period];
        double cost = scheduled[period].EntryCost;
        double worth = economy.AnnualDiscount * path.Values.EntrantValue(period + economy.PeriodsPerYear);
        double loss = 1 - (worth / (path.Values.PricesIn(period).Research * cost));
        return Math.Min(loss, cost * entrants / firms.Research);
    }

    /// <summary>No exporter loses by it, and no other firm on the lattice would gain.</summary>
    private double ExportCutoff(int period)
    {
        (Cutoffs cutoffs, _, Markets markets, _) = path.Outcomes[period];
        double threshold = scheduled[period].LogExportProfit - Math.Log(markets.Profit);
        (int lowestIn, int highestOut) = ((int)cutoffs.Export, (int)Math.Ceiling(cutoffs.Export) - 1);
        double loss = lowestIn <= path.Lattice.Top ? threshold - path.Lattice.LogSize(lowestIn) : 0;
        double gain = highestOut >= 1 ? path.Lattice.LogSize(highestOut) - threshold : 0;
        return Math.Max(0, Math.Max(loss, gain));
    }

    /// <summary>
    /// The firms of period 1 and all later entrants are worth what firms pay out until the horizon, and what is left
    /// of them then. This ties the backward sweep to the forward one.
    /// </summary>
    private Residual Wealth()
    {
        double claims = TensorPrimitives.Dot<double>(path.FirstFirms().Sizes, path.Values.First);
        double profits = 0, weight = 1;
        for (int period = 0; period < path.Periods; period++)
        {
            (FirmTotals firms, Prices prices) = (FirmsIn(period), path.Values.PricesIn(period));
            profits += weight * prices.Research * prices.Profit * firms.Size;
            claims += weight * prices.Research * firms.Research;
            weight *= economy.Discount;
            claims += weight * path.Arrivals(period + 1) * path.Values.EntrantValue(period + 1);
        }

        double left = weight * TensorPrimitives.Dot<double>(path.LastFirms.Sizes, path.Values.Final);
        return new Residual(
            "the present value of firms", (claims / (profits + left)) - 1, $"in period {path.Elapsed + 1}");
    }
}
