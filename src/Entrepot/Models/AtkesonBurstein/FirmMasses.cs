using System.Numerics;
using System.Runtime.CompilerServices;
using Entrepot.Numerics.Linear;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The firms that arrive at each node in a period, before any of them chooses to exit.</summary>
/// <remarks>It holds their total size, exp(z) N(z), which unlike their number is still large in the tail.</remarks>
internal sealed class FirmMasses(Economy economy, Lattice lattice, double[] sizes, double tailFirms)
{
    private double[]? spare;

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

    /// <param name="cutoffs">Who operates and who exports.</param>
    /// <param name="terms">Their fixed costs, and e.</param>
    /// <param name="costs">What innovation costs at each node, for each unit of size.</param>
    public FirmTotals Total(Cutoffs cutoffs, Terms terms, double[] costs)
    {
        (double Size, double Firms, double Cost) domestic = Sum(cutoffs.Exit, cutoffs.Exporters, costs);
        (double Size, double Firms, double Cost) exporters = Sum(cutoffs.Exporters, lattice.Length, costs);
        double firms = domestic.Firms + exporters.Firms, innovation = domestic.Cost + exporters.Cost;
        return new FirmTotals(domestic.Size, exporters.Size, firms, exporters.Firms, TailFirms, innovation, terms);
    }

    /// <summary>(M7): moves on one period, in which firms exit, innovate and die, and entrants arrive.</summary>
    public void Advance(double exit, double[] success, double entrants)
    {
        double[] now = Sizes, next = spare ??= new double[now.Length];
        now.AsSpan(0, (int)exit).Clear();
        now[(int)exit] *= Cutoffs.ShareFrom(exit, (int)exit);

        (int top, int tail) = (lattice.Top, lattice.Tail);
        double risen = success[top] * now[top];
        next[tail] = (economy.Growth(success[tail]) * now[tail]) + (economy.Rise * risen);
        TailFirms = economy.Survival * (TailFirms + (risen * lattice.FirmsPerSize[top]));
        now[tail] = 0;

        MoveOnLattice(ref now[0], ref success[0], ref next[0]);
        next[lattice.Entry] += entrants;
        (Sizes, spare) = (next, now);
    }

    private void MoveOnLattice(ref double now, ref double success, ref double next)
    {
        Vector<double> rise = new(economy.Rise), fall = new(economy.Fall);
        for (nuint start = 1, end = (nuint)lattice.Tail; start < end; start += Lattice.Stride)
        {
            nuint node = Math.Min(start, end - Lattice.Stride);
            Vector<double> rising = Vector.LoadUnsafe(ref now, node - 1) * Vector.LoadUnsafe(ref success, node - 1);
            Vector<double> falling = Vector.LoadUnsafe(ref now, node + 1)
                * (Vector<double>.One - Vector.LoadUnsafe(ref success, node + 1));
            Vector.MultiplyAddEstimate(rise, rising, fall * falling).StoreUnsafe(ref next, node);
        }
    }

    /// <summary>Three sums over the firms between two cutoffs, in one pass.</summary>
    private (double Size, double Firms, double Cost) Sum(double from, double to, double[] costs)
    {
        (double[] sizes, double[] firmsPerSize) = (Sizes, lattice.FirmsPerSize);
        ref double sizeAt = ref sizes[0], firmsAt = ref firmsPerSize[0], costAt = ref costs[0];
        Vector<double> size = default, firms = default, cost = default;
        int node = (int)from;

        // A fused multiply-add would make each sum wait twice as long for the last.
        for (int last = (int)to - Vector<double>.Count; node <= last; node += Vector<double>.Count)
        {
            Vector<double> some = Vector.LoadUnsafe(ref sizeAt, (nuint)node);
            size += some;
            firms += some * Vector.LoadUnsafe(ref firmsAt, (nuint)node);
            cost += some * Vector.LoadUnsafe(ref costAt, (nuint)node);
        }

        (double Size, double Firms, double Cost) sum = (Vector.Sum(size), Vector.Sum(firms), Vector.Sum(cost));
        for (; node < to; node++)
        {
            sum = Add(node, double.MinNative(1, to - node));
        }

        return Add((int)from, (int)from - from);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        (double, double, double) Add(int at, double share)
        {
            double some = share * sizes[at];
            return (sum.Size + some, sum.Firms + (some * firmsPerSize[at]), sum.Cost + (some * costs[at]));
        }
    }
}
