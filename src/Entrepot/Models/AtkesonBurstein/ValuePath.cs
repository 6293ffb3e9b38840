namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Firms' values and choices along the transition, solved from the horizon backward.</summary>
/// <remarks>
/// The choices of all periods would fill tens of megabytes, which take longer to map than to compute. So only the
/// values at the end of each stretch of periods are kept, and a stretch is solved again when its choices are asked for.
/// Periods count from 0 here.
/// </remarks>
internal sealed class ValuePath
{
    private readonly BellmanStep bellman;
    private readonly Lattice lattice;
    private readonly int entryLag;
    private readonly Prices[] prices;
    private readonly double[] entrantValues;
    private readonly double[][] stretchEnds;
    private readonly PeriodChoices[] stretch;
    private readonly Prices restingPrices;
    private readonly PeriodChoices restingChoices;
    private TermsPath policy;
    private double[] values;
    private double[] next;
    private int restsFrom;
    private int loadedFrom;

    public ValuePath(StationaryChoices final, TermsPath policy, Lattice lattice, int periods)
    {
        (bellman, this.lattice, entryLag) = (new BellmanStep(final, lattice), lattice, final.Economy.PeriodsPerYear);
        (prices, entrantValues) = (new Prices[periods], new double[periods]);
        int length = (int)Math.Ceiling(Math.Sqrt(periods / 2.0));
        stretch = [.. Enumerable.Range(0, length).Select(_ => new PeriodChoices(lattice))];
        stretchEnds = [.. Enumerable.Range(0, (periods / length) + 1).Select(_ => new double[lattice.Length])];
        (Final, First) = (lattice.Adopt(final.Values), new double[lattice.Length]);
        (values, next) = ([.. Final], new double[lattice.Length]);
        (restingPrices, restingChoices) = (new Prices(Math.Log(final.Profit), 0), new PeriodChoices(lattice));
        this.policy = policy;
        Choose(policy.Final, restingPrices, restingChoices);
    }

    /// <summary>The values in the first period.</summary>
    public double[] First { get; }

    /// <summary>The values after the horizon.</summary>
    public double[] Final { get; }

    public Prices PricesIn(int period) => period < restsFrom ? prices[period] : restingPrices;

    /// <summary>The value of a firm that starts to produce in a period.</summary>
    public double EntrantValue(int period) => period < restsFrom ? entrantValues[period] : Final[lattice.Entry];

    /// <summary>(M4): the price of research at which entry in a period breaks even.</summary>
    public double BreakEvenPrice(int period) =>
        EntrantValue(period + entryLag) / Final[lattice.Entry] * (policy.Final.EntryCost / policy[period].EntryCost);

    /// <summary>Starts a backward sweep. From this period on, prices and terms are the final steady state's.</summary>
    public void RestFrom(int period, TermsPath expected)
    {
        (restsFrom, policy, loadedFrom) = (period, expected, -stretch.Length);
        Final.CopyTo(values, 0);
        Final.CopyTo(First, 0);
    }

    /// <summary>Solves a period, which must be the one before the last that was solved.</summary>
    public void Solve(int period, Prices now)
    {
        if (period + 1 == restsFrom || (period + 1) % stretch.Length == 0)
        {
            values.CopyTo(stretchEnds[period / stretch.Length], 0);
        }

        StepBack(policy[period], prices[period] = now, stretch[0]);
        entrantValues[period] = values[lattice.Entry];
        if (period == 0)
        {
            values.CopyTo(First, 0);
        }
    }

    /// <summary>A period's choices, which hold until those of another stretch are asked for.</summary>
    public PeriodChoices ChoicesIn(int period)
    {
        if (period >= restsFrom)
        {
            return restingChoices;
        }

        if ((uint)(period - loadedFrom) >= (uint)stretch.Length)
        {
            Load(period / stretch.Length);
        }

        return stretch[period - loadedFrom];
    }

    private void Load(int index)
    {
        stretchEnds[index].CopyTo(values, 0);
        loadedFrom = index * stretch.Length;
        for (int step = Math.Min(stretch.Length, restsFrom - loadedFrom) - 1; step >= 0; step--)
        {
            Choose(policy[loadedFrom + step], prices[loadedFrom + step], stretch[step]);
        }
    }

    private void StepBack(Terms terms, Prices now, PeriodChoices choices)
    {
        (values, next) = (next, values);
        bellman.Solve(terms, now, next, values, choices);
    }

    private void Choose(Terms terms, Prices now, PeriodChoices choices)
    {
        StepBack(terms, now, choices);
        choices.Margins = bellman.MarginsOf(terms, now, next, values, choices);
    }
}
