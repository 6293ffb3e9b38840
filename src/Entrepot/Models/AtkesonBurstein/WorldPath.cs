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
internal sealed class WorldPath : IPathSystem
{
    private const int Profit = 0, Floor = 1, BreakEven = 2;
    private const double MostUpkeepForRecursion = 0.8;

    private static readonly string[] Equations = ["the profit constant", "the market for research goods", "free entry"];

    private readonly Inheritance start;
    private readonly TermsPath policy;
    private readonly CountrySteadyState final;
    private readonly Economy economy;
    private readonly MarketClearing clearing;
    private readonly EntryRule entry;
    private readonly double[] planned;
    private readonly PathPeriod[] outcomes;
    private Inheritance disturbedStart;
    private TermsPath disturbedPolicy;
    private double disturbance = 1;

    public WorldPath(Inheritance start, TermsPath policy, CountrySteadyState final, int periods)
    {
        (this.start, this.policy, this.final, economy, Periods) = (start, policy, final, final.Economy, periods);
        (disturbedStart, disturbedPolicy) = (start, policy);
        clearing = new MarketClearing(final);
        entry = new EntryRule(final, clearing);
        Width = entry.Upkeep > MostUpkeepForRecursion ? 3 : 2;
        Values = new ValuePath(final.Firms.Choices, policy, Lattice, periods);
        (planned, outcomes) = (new double[periods], new PathPeriod[periods]);
        LastFirms = FirstFirms();
    }

    public Lattice Lattice => start.Lattice;

    public ValuePath Values { get; }

    public int Periods { get; }

    public int Width { get; }

    public bool SkipsRest => true;

    /// <summary>The periods that came before this path, for sentences that give a date.</summary>
    public int Elapsed { get; init; }

    /// <summary>Null while cutoffs are sharp. At rest they always are.</summary>
    public Softening? Softening { get; set; }

    /// <summary>Each period, as the last sweep left it.</summary>
    public ReadOnlySpan<PathPeriod> Outcomes => outcomes;

    /// <summary>The firms just after the horizon, as the last sweep left them.</summary>
    public FirmMasses LastFirms { get; private set; }

    public IPathSystem WithPeriods(int periods) => new WorldPath(start, policy, final, periods);

    public void Disturb(double share)
    {
        disturbedStart = Inheritance.Of(final).On(Lattice).Toward(start, share);
        (disturbedPolicy, disturbance) = (policy.Scaled(share), share);
    }

    public void Sweep(ReadOnlySpan<double> unknowns, Span<double> residuals)
    {
        unknowns = Softening is null ? unknowns : Softening.Shift(unknowns, disturbance);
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

    /// <summary>Names an equation, counted from 0, in a period, counted from 1.</summary>
    public static Residual Describe(int equation, int period, double value) =>
        new(Equations[equation], value, $"in period {period}");

    /// <summary>The periods, counted from 1, in which something is so.</summary>
    public IReadOnlyList<int> PeriodsWhere(Func<PathPeriod, bool> isSo) =>
        [.. Enumerable.Range(1, Periods).Where(period => isSo(outcomes[period - 1]))];

    /// <summary>The firms at the start of the first period, which got there by the old choices.</summary>
    public FirmMasses FirstFirms() => new(economy, Lattice, [.. disturbedStart.Sizes], disturbedStart.TailFirms);

    /// <summary>The state at the start of a period, from which news in it would take over.</summary>
    public Inheritance StateIn(int period)
    {
        FirmMasses firms = FirstFirms();
        for (int earlier = 0; earlier < period; earlier++)
        {
            Advance(firms, earlier);
        }

        double[] waiting = [.. Enumerable.Range(period + 1, start.Waiting.Length).Select(Arrivals)];
        return new Inheritance(Lattice, firms.Sizes, firms.TailFirms, waiting);
    }

    /// <summary>The entrants that start to produce in a period after the first. They paid a year earlier.</summary>
    public double Arrivals(int period) => period >= economy.PeriodsPerYear
        ? outcomes[period - economy.PeriodsPerYear].Entrants
        : disturbedStart.Waiting[period - 1];

    /// <summary>Moves firms from the start of a period to the start of the next.</summary>
    public void Advance(FirmMasses firms, int period) =>
        firms.Advance(outcomes[period].Cutoffs.Exit, Values.ChoicesIn(period).Success, Arrivals(period + 1));

    private void SweepBackward(ReadOnlySpan<double> unknowns)
    {
        int moving = Periods;
        for (; moving > disturbedPolicy.RestsFrom && LeavesPricesAtRest(Row(unknowns, moving - 1)); moving--)
        {
            double logFloor = entry.LogFloorAtRest + Row(unknowns, moving - 1)[Floor];
            planned[moving - 1] = entry.Planned(-logFloor, disturbedPolicy.Final);
        }

        Values.RestFrom(moving, disturbedPolicy);
        double logProfitAtRest = Values.PricesIn(moving).LogProfit;
        for (int period = moving - 1; period >= 0; period--)
        {
            ReadOnlySpan<double> row = Row(unknowns, period);
            double logFloor = entry.LogFloorAtRest + row[Floor];
            double logBreakEven = Width > BreakEven ? row[BreakEven] : Math.Log(Values.BreakEvenPrice(period));
            double logPrice = Math.Max(logBreakEven, logFloor);
            planned[period] = entry.Planned(logBreakEven - logFloor, disturbedPolicy[period]);
            Values.Solve(period, new Prices(logProfitAtRest + row[Profit] - logPrice, logPrice));
        }
    }

    private ReadOnlySpan<double> Row(ReadOnlySpan<double> unknowns, int period) =>
        unknowns.Slice(Width * period, Width);

    private bool LeavesPricesAtRest(ReadOnlySpan<double> row) =>
        row[Profit] == 0 && entry.LogFloorAtRest + row[Floor] <= 0 && (Width <= BreakEven || row[BreakEven] == 0);

    private void SweepForward(Span<double> residuals)
    {
        FirmMasses firms = LastFirms = FirstFirms();
        Softening? soft = disturbance > 0 ? Softening : null;
        double researchAtRest = final.Entrants * final.Firms.Research;
        for (int period = 0; period < Periods; period++)
        {
            (Prices prices, PeriodChoices choices) = (Values.PricesIn(period), Values.ChoicesIn(period));
            Terms terms = disturbedPolicy[period];
            PathPeriod now = Clear(firms, choices.Margins.At(prices.Profit), choices, terms, prices);
            if (soft is not null || choices.Margins.At(now.Markets.Profit) != now.Cutoffs)
            {
                now = Settle(firms, period, soft);
            }

            double surprise = Math.Log(now.Markets.Profit / prices.Profit);
            double used = now.Firms.Research + (terms.EntryCost * Math.Max(0, planned[period]));
            residuals[(Width * period) + Profit] = surprise;
            residuals[(Width * period) + Floor] = (now.Markets.Research(economy, terms.Labor) - used) / researchAtRest;
            outcomes[period] = now with { Entrants = entry.Actual(planned[period], surprise, now.Firms.Size) };
            firms.Advance(now.Cutoffs.Exit, choices.Success, Arrivals(period + 1));
        }
    }

    private PathPeriod Clear(FirmMasses firms, Cutoffs cutoffs, PeriodChoices choices, Terms terms, Prices prices)
    {
        FirmTotals totals = firms.Total(cutoffs, terms, choices.Costs);
        Markets markets = clearing.Clear(totals.Size, prices.LogResearch, terms.Labor);
        return new PathPeriod(cutoffs, totals, markets, Entrants: 0);
    }

    private PathPeriod Settle(FirmMasses firms, int period, Softening? soft)
    {
        PeriodChoices choices = Values.ChoicesIn(period);
        PathPeriod With(Cutoffs cutoffs) =>
            Clear(firms, cutoffs, choices, disturbedPolicy[period], Values.PricesIn(period));
        double ProfitWith(Cutoffs cutoffs) => With(cutoffs).Markets.Profit;

        return With(soft is null
            ? choices.Margins.Settle(ProfitWith)
            : choices.Margins.Settle(ProfitWith, soft.Anchors[period], soft.Width));
    }
}

/// <summary>A period of the transition.</summary>
internal readonly record struct PathPeriod(Cutoffs Cutoffs, FirmTotals Firms, Markets Markets, double Entrants);
