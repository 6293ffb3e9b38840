using System.Numerics.Tensors;
using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Identical countries along the transition: from two unknown sequences to two errors.</summary>
/// <remarks>
/// The first unknown is ln(m π), profit in utility. The second is the log price of research below which nobody is
/// left to enter. Where entry breaks even at a higher price, that one holds and the gap between the two measures
/// entry; elsewhere entry is zero and makes a loss. So (M4) holds with its bound whatever the unknowns are.
/// </remarks>
internal sealed class WorldPath : INamedPathSystem
{
    private readonly CountrySteadyState baseline;
    private readonly CountrySteadyState final;
    private readonly Economy economy;
    private readonly MarketClearing clearing;
    private readonly EntryRule entry;
    private readonly (Prices Prices, Margins Margins, double Entry)[] plans;
    private readonly PathPeriod[] outcomes;
    private double oldShare;

    public WorldPath(CountrySteadyState baseline, CountrySteadyState final, Lattice lattice, int periods)
    {
        (this.baseline, this.final, economy, Lattice, Periods) = (baseline, final, final.Economy, lattice, periods);
        clearing = new MarketClearing(final);
        entry = new EntryRule(final, clearing);
        Values = new ValuePath(final.Firms.Choices, lattice, periods);
        plans = new (Prices, Margins, double)[periods];
        outcomes = new PathPeriod[periods];
        LastFirms = FirstFirms();
    }

    public Lattice Lattice { get; }

    public ValuePath Values { get; }

    public int Periods { get; }

    public int Width => 2;

    /// <summary>The periods from 1 to the horizon, as the last sweep left them.</summary>
    public IReadOnlyList<PathPeriod> Outcomes => outcomes;

    /// <summary>The firms just after the horizon, as the last sweep left them.</summary>
    public FirmMasses LastFirms { get; private set; }

    public IPathSystem WithPeriods(int periods) => new WorldPath(baseline, final, Lattice, periods);

    public void Disturb(double share) => oldShare = share;

    public void Sweep(ReadOnlySpan<double> unknowns, Span<double> residuals)
    {
        SweepBackward(unknowns);
        SweepForward(residuals);
    }

    public Residual Describe(int equation, int period, double value) =>
        new(equation == 0 ? "the profit constant" : "the market for research goods", value, $"in period {period}");

    /// <summary>The firms at the start of period 1, which got there by the old choices.</summary>
    public FirmMasses FirstFirms()
    {
        double old = oldShare * baseline.Entrants, rest = (1 - oldShare) * final.Entrants;
        (FirmMasses before, FirmMasses after) = (baseline.Firms.Masses, final.Firms.Masses);
        double[] sizes = Lattice.Adopt(before.Sizes, old);
        TensorPrimitives.Add(sizes, Lattice.Adopt(after.Sizes, rest), sizes);
        return new FirmMasses(economy, Lattice, sizes, (old * before.TailFirms) + (rest * after.TailFirms));
    }

    /// <summary>The entrants that start to produce in a period, counted from 0. They paid a year earlier.</summary>
    public double Arrivals(int period) => period >= economy.PeriodsPerYear
        ? outcomes[period - economy.PeriodsPerYear].Entrants
        : (oldShare * baseline.Entrants) + ((1 - oldShare) * final.Entrants);

    /// <summary>Moves firms from the start of a period, counted from 0, to the start of the next.</summary>
    public void Advance(FirmMasses firms, int period) =>
        firms.Advance(outcomes[period].Cutoffs.Exit, Values.Success(period), Arrivals(period + 1));

    private void SweepBackward(ReadOnlySpan<double> unknowns)
    {
        Values.StartAtHorizon();
        for (int period = Periods - 1; period >= 0; period--)
        {
            double logFloor = entry.LogFloorAtRest + unknowns[(Width * period) + 1];
            double breakEven = Values.BreakEvenPrice(period), logBreakEven = Math.Log(breakEven);
            (double price, double logPrice) =
                logBreakEven >= logFloor ? (breakEven, logBreakEven) : (Math.Exp(logFloor), logFloor);
            Prices prices = new(final.Firms.Choices.Profit * Math.Exp(unknowns[Width * period]) / price, price, logPrice);
            plans[period] = (prices, Values.StepBack(period, prices), entry.Planned(logBreakEven - logFloor));
        }
    }

    private void SweepForward(Span<double> residuals)
    {
        FirmMasses firms = FirstFirms();
        for (int period = 0; period < Periods; period++)
        {
            (Prices prices, Margins margins, double planned) = plans[period];
            Cutoffs cutoffs = margins.At(prices.Profit);
            (FirmTotals totals, Markets markets) = Clear(firms, cutoffs, period);
            if (margins.At(markets.Profit) != cutoffs)
            {
                cutoffs = Settle(firms, margins, prices);
                (totals, markets) = Clear(firms, cutoffs, period);
            }

            double surprise = Math.Log(markets.Profit / prices.Profit);
            double entrants = entry.Actual(planned, surprise, totals.Size);
            double used = totals.Research + (economy.EntryCost * entrants);
            residuals[Width * period] = surprise;
            residuals[(Width * period) + 1] = (markets.Research(economy) - used) / entry.ResearchAtRest;
            outcomes[period] = new PathPeriod(prices, cutoffs, totals, markets, entrants);
            Advance(firms, period);
        }

        LastFirms = firms;
    }

    private (FirmTotals, Markets) Clear(FirmMasses firms, Cutoffs cutoffs, int period)
    {
        Prices prices = plans[period].Prices;
        FirmTotals totals = firms.Total(cutoffs, final.Firms.Choices.Reach, Values.Costs(period), prices.Research);
        return (totals, clearing.Clear(totals.Size, prices.LogResearch));
    }

    private Cutoffs Settle(FirmMasses firms, Margins margins, Prices prices) => margins.Settle(
        cutoffs => clearing.Clear(firms.Size(cutoffs, final.Firms.Choices.Reach), prices.LogResearch).Profit);
}

/// <summary>A period of the transition.</summary>
internal readonly record struct PathPeriod(
    Prices Prices, Cutoffs Cutoffs, FirmTotals Firms, Markets Markets, double Entrants);
