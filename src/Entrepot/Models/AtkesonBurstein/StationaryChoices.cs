using Entrepot.Modeling;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Firms' values and choices in a steady state: (M2) and (M3), solved by policy iteration.</summary>
/// <remarks>Values and costs are divided by the firm's size exp(z), so they level off toward the tail.</remarks>
internal sealed class StationaryChoices
{
    /// <summary>Policy iteration converges quadratically, so a change this small leaves only rounding error.</summary>
    private const double Settled = 1e-11;

    private const int MaxImprovements = 100;

    /// <summary>Larger values would overflow once they are multiplied by sizes.</summary>
    private const double LargestLogValue = 300;

    private const double LongStep = 0.5, ShortStep = 0.01;

    private StationaryChoices(Economy economy, Lattice lattice, double reach, LargeFirms large)
    {
        (Economy, Lattice, Reach, Large) = (economy, lattice, reach, large);
        Profit = large.Profit / (1 + reach);
        (Values, Success, Costs) = (new double[lattice.Length], new double[lattice.Length], new double[lattice.Length]);
        Array.Fill(Success, large.Effort.Success);
        Array.Fill(Costs, large.Effort.Cost);
        IteratePolicies();
        Cutoffs = new Cutoffs(
            Array.FindIndex(Values, value => value > 0), Math.Ceiling(lattice.Position(ExportThreshold)));
    }

    public Economy Economy { get; }

    public Lattice Lattice { get; }

    /// <summary>e.</summary>
    public double Reach { get; }

    public Terms Terms => Terms.Of(Economy, Reach);

    public LargeFirms Large { get; }

    /// <summary>π.</summary>
    public double Profit { get; }

    /// <summary>V(z) / exp(z).</summary>
    public double[] Values { get; }

    /// <summary>q(z).</summary>
    public double[] Success { get; }

    /// <summary>h exp(b q(z)).</summary>
    public double[] Costs { get; }

    public Cutoffs Cutoffs { get; }

    /// <summary>The log size at which exporting just pays, whether or not the lattice reaches it.</summary>
    public double ExportThreshold =>
        Economy.ExportCost == 0 ? double.NegativeInfinity : Math.Log(Economy.ExportCost / (Profit * Reach));

    /// <summary>(M4): what an entrant expects, less what it pays.</summary>
    public double EntryGain => (Economy.AnnualDiscount * Values[Lattice.Entry]) - Economy.EntryCost;

    /// <summary>The choices at the level of profit where entry breaks even.</summary>
    /// <param name="economy">The country.</param>
    /// <param name="lattice">Its lattice.</param>
    /// <param name="reach">e.</param>
    /// <param name="innovation">Its cost of innovation, or null to calibrate one.</param>
    /// <param name="similar">Large firms in a similar economy, to start from; null if none is known.</param>
    /// <returns>Null if entry pays only when large firms grow without limit.</returns>
    public static StationaryChoices? WithFreeEntry(
        Economy economy, Lattice lattice, double reach, Innovation? innovation, LargeFirms? similar)
    {
        StationaryChoices At(double logValue) =>
            new(economy, lattice, reach, new LargeFirms(economy, innovation, Math.Exp(logValue)));

        // Fixed costs leave an entrant worth less than A.
        double lowest = Math.Log(economy.EntryCost / economy.AnnualDiscount);
        double explosive = LargeFirms.HighestLogValue(economy, innovation);
        double highest = Math.Min(explosive, LargestLogValue);
        if (explosive <= lowest)
        {
            return null;
        }

        (double start, double step) = similar is null ? (lowest, LongStep) : (Math.Log(similar.Value), ShortStep);
        Crossing? breakEven = Crossing.Find(
            log => At(log).EntryGain / economy.EntryCost, Math.Min(start, highest), step, lowest - 1, highest);
        if (breakEven is null && explosive > highest)
        {
            throw Quantities.ProfitConstant.OutOfRange();
        }

        return breakEven is { } found && At(found.Nearest) is { Large.Growth: < 1 } choices ? choices : null;
    }

    /// <summary>The right-hand side of (M2) at a node.</summary>
    public double BestValue(int node)
    {
        double gain = Gain(node), fallback = Economy.Discount * Economy.Fall * Values[node - 1];
        Effort best = Large.Innovation.Choose(gain);
        return Math.Max(0, OperatingProfit(node) - best.Cost + fallback + (best.Success * gain));
    }

    /// <summary>What a success adds to the value of a node's firms.</summary>
    public double Gain(int node) =>
        Economy.Discount * ((Economy.Rise * Values[node + 1]) - (Economy.Fall * Values[node - 1]));

    private double OperatingProfit(int node)
    {
        double firms = Lattice.FirmsPerSize[node];
        return Profit - (Economy.OperatingCost * firms) + Math.Max(0, (Profit * Reach) - (Economy.ExportCost * firms));
    }

    private void IteratePolicies()
    {
        Tridiagonal bellman = new(Lattice.Length);
        bellman.Set(Lattice.Tail, Large.Value, below: 0, above: 0);
        double[] earlier = new double[Lattice.Length];
        double rise = Economy.Discount * Economy.Rise, fall = Economy.Discount * Economy.Fall;
        double improvement = double.PositiveInfinity;
        for (int round = 0; round < MaxImprovements && improvement > Settled; round++)
        {
            for (int node = 1; node <= Lattice.Top; node++)
            {
                double success = Success[node];
                bellman.Set(node, OperatingProfit(node) - Costs[node], fall * (1 - success), rise * success);
            }

            Values.CopyTo(earlier, 0);
            bellman.Solve(Values, floor: 0);
            improvement = 0;
            for (int node = Lattice.Top; node > 0; node--)
            {
                improvement = Math.Max(improvement, (Values[node] - earlier[node]) / (Values[node] + Large.Profit));

                // Firms far below the cutoff copy those above, or it could fall by only one node in a round.
                (Success[node], Costs[node]) = Values[node + 1] > 0
                    ? Large.Innovation.Choose(Gain(node))
                    : new Effort(Success[node + 1], Costs[node + 1]);
            }
        }
    }
}
