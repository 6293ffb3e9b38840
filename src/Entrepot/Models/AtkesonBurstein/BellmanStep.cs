using System.Numerics;
using Entrepot.Numerics;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>(M2) and (M3) for one period of the transition, given the values in the next.</summary>
/// <remarks>
/// Values are in utility and for each unit of size, as in m V(z) / exp(z), so that no interest rate appears.
/// </remarks>
internal sealed class BellmanStep
{
    private readonly Economy economy;
    private readonly Lattice lattice;
    private readonly Innovation innovation;
    private readonly double logIdleGain;
    private readonly double rise;
    private readonly double fall;

    // What a success adds to a node's value in the final steady state. Most of a path is near it.
    private readonly double[] restingGains;
    private readonly double[] restingLogGains;

    private readonly double[] gains;
    private readonly double[] logGains;

    public BellmanStep(StationaryChoices final, Lattice lattice)
    {
        (economy, this.lattice, innovation) = (final.Economy, lattice, final.Large.Innovation);
        logIdleGain = innovation.LogGainFor(0);
        (rise, fall) = (economy.Discount * economy.Rise, economy.Discount * economy.Fall);
        int top = final.Lattice.Top;
        restingGains = lattice.Adopt([0, .. Enumerable.Range(1, top).Select(node => Math.Max(0, final.Gain(node))), 0]);
        restingLogGains = Array.ConvertAll(restingGains, gain => Math.Log(gain));
        (gains, logGains) = (new double[lattice.Length], new double[lattice.Length]);
    }

    /// <summary>Fills in a period's values and its firms' efforts. Every array must span the lattice.</summary>
    public void Solve(Terms terms, Prices prices, double[] next, double[] values, PeriodChoices choices)
    {
        (int tail, double price) = (lattice.Tail, prices.Research);
        Effort large = innovation.Choose((rise - fall) * next[tail] / price);
        (choices.Success[tail], choices.Costs[tail]) = large;
        values[tail] = (price * ((prices.Profit * (1 + terms.Reach)) - large.Cost))
            + (economy.Discount * economy.Growth(large.Success) * next[tail]);

        FindGains(price, ref next[0]);
        Choose(terms, prices, ref next[0], ref values[0], choices);
    }

    /// <summary>The nodes nearest to indifference in a period that has just been solved.</summary>
    public Margins MarginsOf(Terms terms, Prices prices, double[] next, double[] values, PeriodChoices choices)
    {
        Margin ExitAt(int node)
        {
            double success = choices.Success[node], firms = lattice.FirmsPerSize[node];
            double future = (success * rise * next[node + 1]) + ((1 - success) * fall * next[node - 1]);
            double needed = (terms.OperatingCost * firms) + choices.Costs[node] - (future / prices.Research);
            return new Margin(node, Math.Min(needed, (needed + (terms.ExportCost * firms)) / (1 + terms.Reach)));
        }

        int first = 2;
        while (first < lattice.Top && values[first] == 0)
        {
            first++;
        }

        (Margin stays, Margin leaves) = (ExitAt(first), ExitAt(first - 1));
        int export = Math.Min((int)Math.Round(lattice.Position(terms.LogExportProfit - prices.LogProfit)), lattice.Top);
        return new Margins(
            Exit: prices.Profit - stays.Profit < leaves.Profit - prices.Profit ? stays : leaves,
            Export: new Margin(
                export, terms.ExportCost == 0 ? 0 : terms.ExportCost * lattice.FirmsPerSize[export] / terms.Reach));
    }

    /// <summary>What a success adds to each node's value. Two short loops run faster than one long one.</summary>
    private void FindGains(double price, ref double next)
    {
        Vector<double> up = new(rise / price), down = new(-fall / price);
        ref double gainAt = ref gains[0], logGainAt = ref logGains[0];
        ref double restingAt = ref restingGains[0], restingLogAt = ref restingLogGains[0];
        for (nuint start = 1, end = (nuint)lattice.Tail; start < end; start += Lattice.Stride)
        {
            nuint node = Math.Min(start, end - Lattice.Stride);
            Vector<double> above = Vector.LoadUnsafe(ref next, node + 1), below = Vector.LoadUnsafe(ref next, node - 1);
            Vector<double> gain = Vector.MaxNative(Vector.MultiplyAddEstimate(up, above, down * below), default);
            gain.StoreUnsafe(ref gainAt, node);
            PositiveLog.Near(gain, Vector.LoadUnsafe(ref restingAt, node), Vector.LoadUnsafe(ref restingLogAt, node))
                .StoreUnsafe(ref logGainAt, node);
        }
    }

    private void Choose(Terms terms, Prices prices, ref double next, ref double values, PeriodChoices choices)
    {
        Vector<double> price = new(prices.Research), down = new(fall / prices.Research);
        Vector<double> home = new(prices.Profit), both = new(prices.Profit * (1 + terms.Reach));
        Vector<double> operating = new(-terms.OperatingCost), exporting = new(-terms.OperatingCost - terms.ExportCost);
        Vector<double> flatness = new(1 / innovation.Curvature), idle = new(logIdleGain);
        Vector<double> least = new(innovation.Least.Success), most = new(innovation.Most.Success);
        Vector<double> cheapest = new(innovation.Least.Cost), dearest = new(innovation.Most.Cost);
        ref double gainAt = ref gains[0], logGainAt = ref logGains[0], firmsAt = ref lattice.FirmsPerSize[0];
        ref double successAt = ref choices.Success[0], costAt = ref choices.Costs[0];
        for (nuint start = 1, end = (nuint)lattice.Tail; start < end; start += Lattice.Stride)
        {
            nuint node = Math.Min(start, end - Lattice.Stride);
            Vector<double> gain = Vector.LoadUnsafe(ref gainAt, node);
            Vector<double> success = (Vector.LoadUnsafe(ref logGainAt, node) - idle) * flatness;
            success = Vector.MinNative(Vector.MaxNative(success, least), most);
            Vector<double> cost = Vector.MinNative(Vector.MaxNative(gain * flatness, cheapest), dearest);

            Vector<double> firms = Vector.LoadUnsafe(ref firmsAt, node);
            Vector<double> profit = Vector.MaxNative(
                Vector.MultiplyAddEstimate(operating, firms, home), Vector.MultiplyAddEstimate(exporting, firms, both));
            Vector<double> ifFailing = Vector.MultiplyAddEstimate(down, Vector.LoadUnsafe(ref next, node - 1), profit);
            Vector<double> value = Vector.MultiplyAddEstimate(success, gain, ifFailing - cost);
            Vector.MaxNative(price * value, default).StoreUnsafe(ref values, node);
            success.StoreUnsafe(ref successAt, node);
            cost.StoreUnsafe(ref costAt, node);
        }
    }
}

/// <summary>What firms take as given in a period.</summary>
/// <param name="LogProfit">ln π.</param>
/// <param name="LogResearch">ln m. The price m of research, in utility, is 1 in the final steady state.</param>
internal readonly record struct Prices(double LogProfit, double LogResearch)
{
    public double Profit { get; } = Math.Exp(LogProfit);

    public double Research { get; } = Math.Exp(LogResearch);
}

/// <summary>What firms choose in a period.</summary>
internal sealed class PeriodChoices(Lattice lattice)
{
    /// <summary>q(z).</summary>
    public double[] Success { get; } = new double[lattice.Length];

    /// <summary>h exp(b q(z)).</summary>
    public double[] Costs { get; } = new double[lattice.Length];

    public Margins Margins { get; set; }
}
