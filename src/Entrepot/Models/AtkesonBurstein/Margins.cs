using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The nodes whose firms are nearest to indifference in a period, about exit and about exporting.</summary>
internal readonly record struct Margins(Margin Exit, Margin Export)
{
    /// <summary>The cutoffs if the profit constant is this.</summary>
    public Cutoffs At(double profit) => new(Exit.CutoffAt(profit), Export.CutoffAt(profit));

    /// <summary>Cutoffs that bring about a profit constant at which firms choose them.</summary>
    /// <remarks>
    /// A node that joins in lowers profit by a jump. If that would turn it away again, only a share of it joins, and
    /// profit stays where the node is indifferent.
    /// </remarks>
    public Cutoffs Settle(Func<Cutoffs, double> profitWith)
    {
        double low = Math.Min(Exit.Profit, Export.Profit), high = Math.Max(Exit.Profit, Export.Profit);
        Cutoffs neither = At(low), one = At(high), both = At(double.PositiveInfinity);
        (Cutoffs from, Cutoffs to, double indifferent) =
            profitWith(one) < low ? (neither, one, low) : (one, both, high);
        return from.Toward(to, Crossing.Share(share => (indifferent / profitWith(from.Toward(to, share))) - 1));
    }

    /// <summary>The same if firms leave some cutoffs only gradually, which can split both nodes.</summary>
    /// <param name="profitWith">The profit constant that cutoffs bring about.</param>
    /// <param name="anchor">The cutoffs that indifferent firms keep.</param>
    /// <param name="width">The relative change in profit that moves a whole node.</param>
    public Cutoffs Settle(Func<Cutoffs, double> profitWith, Cutoffs anchor, double width)
    {
        (Margin exit, Margin export) = this;
        Cutoffs Chosen(double profit) =>
            new(exit.CutoffAt(profit, anchor.Exit, width), export.CutoffAt(profit, anchor.Export, width));

        // Firms that join in lower profit, so it lies between a guess and what that guess brings about.
        double guess = profitWith(At(double.PositiveInfinity)), answer = profitWith(Chosen(guess));
        double Between(double share) => guess + (share * (answer - guess));
        return profitWith(Chosen(answer)) == answer
            ? Chosen(answer)
            : Chosen(Between(Crossing.Share(share => (Between(share) / profitWith(Chosen(Between(share)))) - 1)));
    }

    /// <summary>By what share profit would have to change before no firm regrets these cutoffs.</summary>
    public double Regret(Cutoffs cutoffs, double profit) =>
        Math.Max(Exit.Regret(cutoffs.Exit, profit), Export.Regret(cutoffs.Export, profit));
}

/// <summary>A node, and the profit constant above which its firms operate, or export.</summary>
internal readonly record struct Margin(int Node, double Profit)
{
    public int CutoffAt(double profit) => profit > Profit ? Node : Node + 1;

    public double CutoffAt(double profit, double anchor, double width) =>
        Within(Within(anchor) - (Gain(profit) / width));

    public double Regret(double cutoff, double profit) =>
        Math.Max(cutoff > Node ? Gain(profit) : 0, cutoff < Node + 1 ? -Gain(profit) : 0);

    private double Gain(double profit) => 1 - (Profit / profit);

    private double Within(double cutoff) => Math.Clamp(cutoff, Node, Node + 1);
}
