using System.Numerics;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Firms' values and choices along the transition: (M2) and (M3), from the horizon backward.</summary>
/// <remarks>
/// Values are in utility and for each unit of size, m V(z) / exp(z), so that no interest rate appears. The price m of
/// a research good is 1 in the final steady state. Periods count from 0 here.
/// </remarks>
internal sealed class ValuePath
{
    private readonly StationaryChoices final;
    private readonly Economy economy;
    private readonly Lattice lattice;
    private readonly double[] success;
    private readonly double[] costs;
    private readonly double[] entrantValues;
    private double[] next;

    public ValuePath(StationaryChoices final, Lattice lattice, int periods)
    {
        (this.final, economy, this.lattice) = (final, final.Economy, lattice);
        Final = lattice.Adopt(final.Values);
        (Values, next) = (new double[lattice.Length], new double[lattice.Length]);
        (success, costs) = (new double[periods * lattice.Length], new double[periods * lattice.Length]);
        entrantValues = new double[periods + economy.PeriodsPerYear];
        Array.Fill(entrantValues, Final[lattice.Entry]);
    }

    /// <summary>The values after the horizon.</summary>
    public double[] Final { get; }

    /// <summary>The values in the period that was solved last.</summary>
    public double[] Values { get; private set; }

    public Span<double> Success(int period) => success.AsSpan(period * lattice.Length, lattice.Length);

    /// <summary>What innovation costs, in utility.</summary>
    public Span<double> Costs(int period) => costs.AsSpan(period * lattice.Length, lattice.Length);

    /// <summary>The value of a firm that starts to produce in a period.</summary>
    public double EntrantValue(int period) => entrantValues[period];

    /// <summary>(M4): the price of research at which entry in a period breaks even.</summary>
    public double BreakEvenPrice(int period) =>
        entrantValues[period + economy.PeriodsPerYear] / Final[lattice.Entry];

    public void StartAtHorizon() => Final.CopyTo(Values, 0);

    /// <summary>Solves the period before the one that was solved last.</summary>
    /// <returns>The firms that are nearest to indifference in it.</returns>
    public Margins StepBack(int period, Prices prices)
    {
        (Values, next) = (next, Values);
        Innovation innovation = final.Large.Innovation;
        double price = prices.Research, profit = price * prices.Profit;
        Innovate(period, prices);

        int tail = lattice.Tail;
        double kept = economy.Discount * next[tail];
        Effort large = innovation.Choose(kept * (economy.Rise - economy.Fall) / price);
        (Success(period)[tail], Costs(period)[tail]) = (large.Success, price * large.Cost);
        Values[tail] = (profit * (1 + final.Reach)) - (price * large.Cost) + (kept * economy.Growth(large.Success));

        entrantValues[period] = Values[lattice.Entry];
        return new Margins(ExitMargin(period, prices), ExportMargin(prices));
    }

    private void Innovate(int period, Prices prices)
    {
        Innovation innovation = final.Large.Innovation;
        double price = prices.Research, profit = price * prices.Profit;
        double rise = economy.Discount * economy.Rise, fall = economy.Discount * economy.Fall;
        double shift = innovation.LogGainFor(0) + prices.LogResearch, flatness = 1 / innovation.Curvature;
        Span<double> chances = Success(period), outlays = Costs(period);
        for (int start = 1, last = lattice.Tail - Vector<double>.Count; start <= lattice.Top; start += Vector<double>.Count)
        {
            int node = Math.Min(start, last);
            Vector<double> fallback = fall * new Vector<double>(next, node - 1);
            Vector<double> gain = (rise * new Vector<double>(next, node + 1)) - fallback;
            Vector<double> chance = Vector.ClampNative(
                (Vector.Log(Vector.MaxNative(gain, new(1e-300))) - new Vector<double>(shift)) * flatness,
                new(innovation.Least.Success), new(innovation.Most.Success));
            Vector<double> cost = Vector.ClampNative(
                gain * flatness, new(price * innovation.Least.Cost), new(price * innovation.Most.Cost));
            Vector<double> firms = new(lattice.FirmsPerSize, node);
            Vector<double> abroad = new Vector<double>(profit * final.Reach) - (price * economy.ExportCost * firms);
            Vector<double> flow = new Vector<double>(profit) - (price * economy.OperatingCost * firms)
                + Vector.MaxNative(abroad, Vector<double>.Zero);
            Vector.MaxNative(flow - cost + fallback + (chance * gain), Vector<double>.Zero).CopyTo(Values, node);
            chance.CopyTo(chances[node..]);
            cost.CopyTo(outlays[node..]);
        }
    }

    private Margin ExitMargin(int period, Prices prices)
    {
        int first = Math.Clamp(Values.AsSpan().IndexOfAnyExcept(0.0), 2, lattice.Top);
        Margin stays = ExitMarginAt(first, period, prices), leaves = ExitMarginAt(first - 1, period, prices);
        return prices.Profit - stays.Profit < leaves.Profit - prices.Profit ? stays : leaves;
    }

    private Margin ExitMarginAt(int node, int period, Prices prices)
    {
        double chance = Success(period)[node], firms = lattice.FirmsPerSize[node];
        double future = (chance * economy.Rise * next[node + 1]) + ((1 - chance) * economy.Fall * next[node - 1]);
        double needed = (economy.OperatingCost * firms)
            + ((Costs(period)[node] - (economy.Discount * future)) / prices.Research);
        return new Margin(node, Math.Min(needed, (needed + (economy.ExportCost * firms)) / (1 + final.Reach)));
    }

    private Margin ExportMargin(Prices prices)
    {
        double threshold = final.ExportThreshold - Math.Log(prices.Profit / final.Profit);
        int node = Math.Min((int)Math.Round(lattice.Position(threshold)), lattice.Top);
        return new Margin(node, economy.ExportCost == 0 ? 0 : economy.ExportCost * lattice.FirmsPerSize[node] / final.Reach);
    }
}

/// <summary>What firms take as given in a period.</summary>
/// <param name="Profit">π.</param>
/// <param name="Research">m: the price of a research good in utility, over its price in the final steady state.</param>
/// <param name="LogResearch">ln m.</param>
internal readonly record struct Prices(double Profit, double Research, double LogResearch);
