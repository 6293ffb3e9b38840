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
    private readonly double logExportProfit = final.ExportThreshold + Math.Log(final.Profit);
    private readonly double rise = final.Economy.Discount * final.Economy.Rise;
    private readonly double fall = final.Economy.Discount * final.Economy.Fall;

    /// <summary>Fills in a period's values and its firms' efforts.</summary>
    public void Solve(Prices prices, double[] next, double[] values, PeriodChoices choices)
    {
        (int tail, double price) = (lattice.Tail, prices.Research);
        Effort large = innovation.Choose((rise - fall) * next[tail] / price);
        (choices.Success[tail], choices.Costs[tail]) = (large.Success, price * large.Cost);
        values[tail] = (price * ((prices.Profit * (1 + final.Reach)) - large.Cost))
            + (economy.Discount * economy.Growth(large.Success) * next[tail]);
        SolveLattice(prices, next, values, choices);
    }

    /// <summary>The nodes nearest to indifference in a period that has just been solved.</summary>
    public Margins MarginsOf(Prices prices, double[] next, double[] values, PeriodChoices choices)
    {
        Margin ExitAt(int node)
        {
            double success = choices.Success[node], firms = lattice.FirmsPerSize[node];
            double future = (success * rise * next[node + 1]) + ((1 - success) * fall * next[node - 1]);
            double needed = (economy.OperatingCost * firms) + ((choices.Costs[node] - future) / prices.Research);
            return new Margin(node, Math.Min(needed, (needed + (economy.ExportCost * firms)) / (1 + final.Reach)));
        }

        int first = 2;
        while (first < lattice.Top && values[first] == 0)
        {
            first++;
        }

        (Margin stays, Margin leaves) = (ExitAt(first), ExitAt(first - 1));
        int export = Math.Min((int)Math.Round(lattice.Position(logExportProfit - prices.LogProfit)), lattice.Top);
        return new Margins(
            Exit: prices.Profit - stays.Profit < leaves.Profit - prices.Profit ? stays : leaves,
            Export: new Margin(
                export, economy.ExportCost == 0 ? 0 : economy.ExportCost * lattice.FirmsPerSize[export] / final.Reach));
    }

    /// <summary>The kernel in which a transition spends most of its time. Every array spans the lattice.</summary>
    private void SolveLattice(Prices prices, double[] next, double[] values, PeriodChoices choices)
    {
        double price = prices.Research;
        Vector<double> up = new(rise), down = new(fall), zero = Vector<double>.Zero;
        Vector<double> home = new(price * prices.Profit), abroad = home * final.Reach;
        Vector<double> operating = new(-price * economy.OperatingCost), exporting = new(-price * economy.ExportCost);
        Vector<double> flatness = new(1 / innovation.Curvature), idle = new(logIdleGain + prices.LogResearch);
        Vector<double> least = new(innovation.Least.Success), most = new(innovation.Most.Success);
        Vector<double> cheapest = new(price * innovation.Least.Cost), dearest = new(price * innovation.Most.Cost);
        ref double later = ref next[0], now = ref values[0], firmsPerSize = ref lattice.FirmsPerSize[0];
        ref double successes = ref choices.Success[0], costs = ref choices.Costs[0];

        // The last vector overlaps the one before, so there is no remainder.
        nuint width = (nuint)Vector<double>.Count, last = (nuint)lattice.Tail - width;
        for (nuint node = 1; ; node = Math.Min(node + width, last))
        {
            Vector<double> failure = down * Vector.LoadUnsafe(ref later, node - 1);
            Vector<double> gain = Vector.MaxNative((up * Vector.LoadUnsafe(ref later, node + 1)) - failure, zero);
            Vector<double> success = Vector.MinNative(Vector.MaxNative((InlineLog.Of(gain) - idle) * flatness, least), most);
            Vector<double> cost = Vector.MinNative(Vector.MaxNative(gain * flatness, cheapest), dearest);

            Vector<double> firms = Vector.LoadUnsafe(ref firmsPerSize, node);
            Vector<double> profit = Vector.MultiplyAddEstimate(operating, firms, home)
                + Vector.MaxNative(Vector.MultiplyAddEstimate(exporting, firms, abroad), zero);
            Vector.MaxNative(Vector.MultiplyAddEstimate(success, gain, profit - cost + failure), zero)
                .StoreUnsafe(ref now, node);
            success.StoreUnsafe(ref successes, node);
            cost.StoreUnsafe(ref costs, node);
            if (node == last)
            {
                return;
            }
        }
    }
}

/// <summary>What firms take as given in a period.</summary>
/// <param name="LogProfit">ln π.</param>
/// <param name="LogResearch">ln m: the price of a research good in utility, which is 1 in the final steady state.</param>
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
