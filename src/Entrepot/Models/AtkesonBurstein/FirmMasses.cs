using System.Numerics;
using System.Numerics.Tensors;
using Entrepot.Numerics;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The firms that arrive at each node in a period, before any of them chooses to exit.</summary>
/// <remarks>It holds their total size, exp(z) N(z), which unlike their number is still large in the tail.</remarks>
internal sealed class FirmMasses(Economy economy, Lattice lattice, double[] sizes, double tailFirms)
{
    private double[] spare = [];

    public double[] Sizes { get; private set; } = sizes;

    /// <summary>The mass of firms in the tail.</summary>
    public double TailFirms { get; private set; } = tailFirms;

    /// <summary>The fixed point of (M7), with one entrant in each period.</summary>
    /// <param name="choices">Firms' choices.</param>
    /// <param name="exit">The exit cutoff.</param>
    /// <param name="discount">The weight of each cohort beside the next younger: 1, or β for present values.</param>
    /// <param name="returning">The size that falls back from the tail, over the size at the top node.</param>
    public static FirmMasses Stationary(
        StationaryChoices choices, double exit, double discount = 1, double returning = 0)
    {
        (Economy economy, Lattice lattice, double[] success) = (choices.Economy, choices.Lattice, choices.Success);
        double Rising(int node) => discount * economy.Rise * success[node] * Cutoffs.ShareFrom(exit, node);
        double Falling(int node) => discount * economy.Fall * (1 - success[node]) * Cutoffs.ShareFrom(exit, node);

        Tridiagonal motion = new(lattice.Length);
        for (int node = 1; node < lattice.Top; node++)
        {
            motion.Set(node, node == lattice.Entry ? 1 : 0, Rising(node - 1), Falling(node + 1));
        }

        motion.Set(lattice.Top, 0, Rising(lattice.Top - 1) / (1 - returning), 0);
        motion.Set(lattice.Tail, 0, Rising(lattice.Top) / (1 - (discount * choices.Large.Growth)), 0);
        double[] sizes = new double[lattice.Length];
        motion.Solve(sizes);
        double newcomers = success[lattice.Top] * sizes[lattice.Top] * lattice.FirmsPerSize[lattice.Top];
        return new FirmMasses(economy, lattice, sizes, economy.Survival * newcomers / (1 - economy.Survival));
    }

    /// <summary><see cref="FirmTotals.Size"/> alone.</summary>
    public double Size(Cutoffs cutoffs, double reach) =>
        SizeBetween(cutoffs.Exit, lattice.Length) + (reach * SizeBetween(cutoffs.Exporters, lattice.Length));

    /// <param name="cutoffs">Who operates and who exports.</param>
    /// <param name="reach">e.</param>
    /// <param name="costs">What innovation costs at each node, for each unit of size.</param>
    /// <param name="price">The price of a research good, in the units of those costs.</param>
    public FirmTotals Total(Cutoffs cutoffs, double reach, ReadOnlySpan<double> costs, double price = 1)
    {
        (double exit, double export) = (cutoffs.Exit, cutoffs.Exporters);
        double exporters = SumBetween(export, lattice.Length, lattice.FirmsPerSize);
        double firms = SumBetween(exit, export, lattice.FirmsPerSize) + exporters;
        double innovation = SumBetween(exit, lattice.Length, costs) / price;
        return new FirmTotals(
            SizeBetween(exit, export),
            SizeBetween(export, lattice.Length),
            reach,
            firms + TailFirms,
            exporters + TailFirms,
            Research: (economy.OperatingCost * firms) + (economy.ExportCost * exporters) + innovation);
    }

    /// <summary>(M7): moves on one period, in which firms exit, innovate and die, and entrants arrive.</summary>
    public void Advance(double exit, ReadOnlySpan<double> success, double entrants)
    {
        double[] now = Sizes, next = spare.Length > 0 ? spare : new double[now.Length];
        now.AsSpan(0, (int)exit).Clear();
        now[(int)exit] *= Cutoffs.ShareFrom(exit, (int)exit);

        (int top, int tail) = (lattice.Top, lattice.Tail);
        double risen = success[top] * now[top];
        next[tail] = (economy.Growth(success[tail]) * now[tail]) + (economy.Rise * risen);
        TailFirms = economy.Survival * (TailFirms + (risen * lattice.FirmsPerSize[top]));
        now[tail] = 0;

        Vector<double> rise = new(economy.Rise), fall = new(economy.Fall);
        for (int start = 1, last = tail - Vector<double>.Count; start <= top; start += Vector<double>.Count)
        {
            int node = Math.Min(start, last);
            Vector<double> below = new(now, node - 1), above = new(now, node + 1);
            Vector<double> rising = below * Vector.Create(success[(node - 1)..]);
            Vector<double> falling = above - (above * Vector.Create(success[(node + 1)..]));
            ((rise * rising) + (fall * falling)).CopyTo(next, node);
        }

        next[lattice.Entry] += entrants;
        (Sizes, spare) = (next, now);
    }

    private double SizeBetween(double from, double to) =>
        TensorPrimitives.Sum<double>(Sizes.AsSpan((int)from..(int)to)) + Sliver(to) - Sliver(from);

    private double SumBetween(double from, double to, ReadOnlySpan<double> weights) =>
        TensorPrimitives.Dot(Sizes.AsSpan((int)from..(int)to), weights[(int)from..(int)to])
        + (double.IsInteger(to) ? 0 : Sliver(to) * weights[(int)to])
        - (Sliver(from) * weights[(int)from]);

    /// <summary>The size in the part of a split node that lies below the cutoff.</summary>
    private double Sliver(double cutoff) => double.IsInteger(cutoff) ? 0 : (cutoff - (int)cutoff) * Sizes[(int)cutoff];
}
