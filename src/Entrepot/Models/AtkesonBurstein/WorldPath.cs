using System.Numerics.Tensors;
using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Identical countries along the transition: from unknown sequences to as many errors.</summary>
/// <remarks>
/// <para>
/// The first unknown is ln(m π), profit in utility. The second is the floor of ln m: the price of research at which
/// nothing is left for entry. If entry breaks even at a higher price, that one holds, and the gap between the two
/// measures entry; otherwise entry is zero and would make a loss. So (M4) holds with its bound by construction.
/// </para>
/// <para>
/// The break-even price follows from the value of entrants a year later, and so from later prices. Where a new firm's
/// upkeep is large beside the cost of entry that recursion explodes, and the price is a third unknown.
/// </para>
/// Periods count from 0 here.
/// </remarks>
internal sealed class WorldPath : INamedPathSystem
{
    private const int Profit = 0, Floor = 1, BreakEven = 2;
    private const double MostUpkeepForRecursion = 0.8;

    private static readonly string[] Equations = ["the profit constant", "the market for research goods", "free entry"];

    private readonly CountrySteadyState baseline;
    private readonly CountrySteadyState final;
    private readonly Economy economy;
    private readonly MarketClearing clearing;
    private readonly EntryRule entry;
    private readonly double[] planned;
    private readonly PathPeriod[] outcomes;
    private double oldShare;

    public WorldPath(CountrySteadyState baseline, CountrySteadyState final, Lattice lattice, int periods)
    {
        (this.baseline, this.final, economy, Lattice, Periods) = (baseline, final, final.Economy, lattice, periods);
        clearing = new MarketClearing(final);
        entry = new EntryRule(final, clearing);
        Width = entry.Upkeep > MostUpkeepForRecursion ? 3 : 2;
        Values = new ValuePath(final.Firms.Choices, lattice, periods);
        (planned, outcomes) = (new double[periods], new PathPeriod[periods]);
        LastFirms = FirstFirms();
    }

    public Lattice Lattice { get; }

    public ValuePath Values { get; }

    public int Periods { get; }

    public int Width { get; }

    /// <summary>Each period, as the last sweep left it.</summary>
    public ReadOnlySpan<PathPeriod> Outcomes => outcomes;

    /// <summary>The firms just after the horizon, as the last sweep left them.</summary>
    public FirmMasses LastFirms { get; private set; }

    public IPathSystem WithPeriods(int periods) => new WorldPath(baseline, final, Lattice, periods);

    public void Disturb(double share) => oldShare = share;

    public void Sweep(ReadOnlySpan<double> unknowns, Span<double> residuals)
    {
        SweepBackward(unknowns);
        SweepForward(residuals);
        for (int period = 0; period < Periods && Width > BreakEven; period++)
        {
            Prices prices = Values.PricesIn(period);
            double gain = (Values.BreakEvenPrice(period) / prices.Research) - 1;
            double slack = prices.LogResearch - unknowns[(Width * period) + BreakEven];
            residuals[(Width * period) + BreakEven] = (gain / (1 + entry.Upkeep)) + slack;
        }
    }

    public Residual Describe(int equation, int period, double value) =>
        new(Equations[equation], value, $"in period {period}");

    /// <summary>The periods, counted from 1, in which something is so.</summary>
    public IReadOnlyList<int> PeriodsWhere(Func<PathPeriod, bool> isSo) =>
        [.. Enumerable.Range(1, Periods).Where(period => isSo(outcomes[period - 1]))];

    /// <summary>The firms at the start of the first period, which got there by the old choices.</summary>
    public FirmMasses FirstFirms()
    {
        double old = oldShare * baseline.Entrants, rest = (1 - oldShare) * final.Entrants;
        (FirmMasses before, FirmMasses after) = (baseline.Firms.Masses, final.Firms.Masses);
        double[] sizes = Lattice.Adopt(before.Sizes, old);
        TensorPrimitives.Add(sizes, Lattice.Adopt(after.Sizes, rest), sizes);
        return new FirmMasses(economy, Lattice, sizes, (old * before.TailFirms) + (rest * after.TailFirms));
    }

    /// <summary>The entrants that start to produce in a period. They paid a year earlier.</summary>
    public double Arrivals(int period) => period >= economy.PeriodsPerYear
        ? outcomes[period - economy.PeriodsPerYear].Entrants
        : (oldShare * baseline.Entrants) + ((1 - oldShare) * final.Entrants);

    /// <summary>Moves firms from the start of a period to the start of the next.</summary>
    public void Advance(FirmMasses firms, int period) =>
        firms.Advance(outcomes[period].Cutoffs.Exit, Values.ChoicesIn(period).Success, Arrivals(period + 1));

    private void SweepBackward(ReadOnlySpan<double> unknowns)
    {
        int moving = (unknowns.LastIndexOfAnyExcept(0.0) + Width) / Width;
        planned.AsSpan(moving).Fill(final.Entrants);
        Values.RestFrom(moving);
        double logProfitAtRest = Values.PricesIn(moving).LogProfit;
        for (int period = moving - 1; period >= 0; period--)
        {
            ReadOnlySpan<double> row = unknowns.Slice(Width * period, Width);
            double logFloor = entry.LogFloorAtRest + row[Floor];
            double logBreakEven = Width > BreakEven ? row[BreakEven] : Math.Log(Values.BreakEvenPrice(period));
            double logPrice = Math.Max(logBreakEven, logFloor);
            planned[period] = entry.Planned(logBreakEven - logFloor);
            Values.Solve(period, new Prices(logProfitAtRest + row[Profit] - logPrice, logPrice));
        }
    }

    private void SweepForward(Span<double> residuals)
    {
        FirmMasses firms = LastFirms = FirstFirms();
        double researchAtRest = final.Entrants * final.Firms.Research;
        for (int period = 0; period < Periods; period++)
        {
            (Prices prices, PeriodChoices choices) = (Values.PricesIn(period), Values.ChoicesIn(period));
            PathPeriod now = Clear(firms, choices.Margins.At(prices.Profit), choices, prices);
            if (choices.Margins.At(now.Markets.Profit) != now.Cutoffs)
            {
                now = Settle(firms, choices, prices);
            }

            double surprise = Math.Log(now.Markets.Profit / prices.Profit);
            double used = now.Firms.Research + (economy.EntryCost * Math.Max(0, planned[period]));
            residuals[(Width * period) + Profit] = surprise;
            residuals[(Width * period) + Floor] = (now.Markets.Research(economy) - used) / researchAtRest;
            outcomes[period] = now with { Entrants = entry.Actual(planned[period], surprise, now.Firms.Size) };
            Advance(firms, period);
        }
    }

    private PathPeriod Clear(FirmMasses firms, Cutoffs cutoffs, PeriodChoices choices, Prices prices)
    {
        FirmTotals totals = firms.Total(cutoffs, final.Firms.Choices.Reach, choices.Costs, prices.Research);
        return new PathPeriod(cutoffs, totals, clearing.Clear(totals.Size, prices.LogResearch), Entrants: 0);
    }

    private PathPeriod Settle(FirmMasses firms, PeriodChoices choices, Prices prices)
    {
        Cutoffs settled = choices.Margins.Settle(cutoffs => Clear(firms, cutoffs, choices, prices).Markets.Profit);
        return Clear(firms, settled, choices, prices);
    }
}

/// <summary>A period of the transition.</summary>
internal readonly record struct PathPeriod(Cutoffs Cutoffs, FirmTotals Firms, Markets Markets, double Entrants);
