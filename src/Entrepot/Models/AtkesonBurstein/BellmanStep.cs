using System.Numerics;
using Entrepot.Numerics;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>(M2) and (M3) for one period of the transition, given the values in the next.</summary>
/// <remarks>
/// Values and costs are in utility and for each unit of size, as in m V(z) / exp(z), so that no interest rate appears.
/// </remarks>
internal sealed class BellmanStep(StationaryChoices final, Lattice lattice)
{
    private readonly Economy economy = final.Economy;
    private readonly Innovation innovation = final.Large.Innovation;
    private readonly double logIdleGain = final.Large.Innovation.LogGainFor(0);
    private readonly double rise = final.Economy.Discount * final.Economy.Rise;
    private readonly double fall = final.Economy.Discount * final.Economy.Fall;

    // Both start at node 1.
    private readonly double[] gains = new double[Lanes.Padded(lattice.Top)];
    private readonly double[] logGains = new double[Lanes.Padded(lattice.Top)];

    /// <summary>Fills in a period's values and its firms' efforts. Every array must span the lattice.</summary>
    public void Solve(Terms terms, Prices prices, double[] next, double[] values, PeriodChoices choices)
    {
        (int tail, double price) = (lattice.Tail, prices.Research);
        Effort large = innovation.Choose((rise - fall) * next[tail] / price);
        (choices.Success[tail], choices.Costs[tail]) = (large.Success, price * large.Cost);
        values[tail] = (price * ((prices.Profit * (1 + terms.Reach)) - large.Cost))
            + (economy.Discount * economy.Growth(large.Success) * next[tail]);

        FindGains(ref next[0], ref gains[0]);
        PositiveLog.Apply(gains, logGains);
        Choose(terms, prices, ref next[0], ref values[0], choices);
    }

    /// <summary>The nodes nearest to indifference in a period that has just been solved.</summary>
    public Margins MarginsOf(Terms terms, Prices prices, double[] next, double[] values, PeriodChoices choices)
    {
        Margin ExitAt(int node)
        {
            double success = choices.Success[node], firms = lattice.FirmsPerSize[node];
            double future = (success * rise * next[node + 1]) + ((1 - success) * fall * next[node - 1]);
            double needed = (terms.OperatingCost * firms) + ((choices.Costs[node] - future) / prices.Research);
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

    /// <summary>What a success adds to each node's value. Three short loops run faster than one long one.</summary>
    private void FindGains(ref double next, ref double gain)
    {
        Vector<double> up = new(rise), down = new(fall);
        for (nuint start = 1, end = (nuint)lattice.Tail; start < end; start += Lattice.Stride)
        {
            nuint node = Math.Min(start, end - Lattice.Stride);
            Vector<double> above = Vector.LoadUnsafe(ref next, node + 1), below = Vector.LoadUnsafe(ref next, node - 1);
            Vector.MaxNative((up * above) - (down * below), Vector<double>.Zero).StoreUnsafe(ref gain, node - 1);
        }
    }

    private void Choose(Terms terms, Prices prices, ref double next, ref double values, PeriodChoices choices)
    {
        double price = prices.Research;
        Vector<double> down = new(fall), zero = Vector<double>.Zero;
        Vector<double> home = new(price * prices.Profit), abroad = home * terms.Reach;
        Vector<double> operating = new(-price * terms.OperatingCost), exporting = new(-price * terms.ExportCost);
        Vector<double> flatness = new(1 / innovation.Curvature), idle = new(logIdleGain + prices.LogResearch);
        Vector<double> least = new(innovation.Least.Success), most = new(innovation.Most.Success);
        Vector<double> cheapest = new(price * innovation.Least.Cost), dearest = new(price * innovation.Most.Cost);
        ref double gainAt = ref gains[0], logGainAt = ref logGains[0], firmsAt = ref lattice.FirmsPerSize[0];
        ref double successAt = ref choices.Success[0], costAt = ref choices.Costs[0];
        for (nuint start = 1, end = (nuint)lattice.Tail; start < end; start += Lattice.Stride)
        {
            nuint node = Math.Min(start, end - Lattice.Stride);
            Vector<double> gain = Vector.LoadUnsafe(ref gainAt, node - 1);
            Vector<double> success = (Vector.LoadUnsafe(ref logGainAt, node - 1) - idle) * flatness;
            success = Vector.MinNative(Vector.MaxNative(success, least), most);
            Vector<double> cost = Vector.MinNative(Vector.MaxNative(gain * flatness, cheapest), dearest);

            Vector<double> firms = Vector.LoadUnsafe(ref firmsAt, node);
            Vector<double> profit = Vector.MultiplyAddEstimate(operating, firms, home)
                + Vector.MaxNative(Vector.MultiplyAddEstimate(exporting, firms, abroad), zero);
            Vector<double> ifFailing = Vector.MultiplyAddEstimate(down, Vector.LoadUnsafe(ref next, node - 1), profit);
            Vector<double> value = Vector.MultiplyAddEstimate(success, gain, ifFailing - cost);
            Vector.MaxNative(value, zero).StoreUnsafe(ref values, node);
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

    /// <summary>m h exp(b q(z)).</summary>
    public double[] Costs { get; } = new double[lattice.Length];

    public Margins Margins { get; set; }
}
