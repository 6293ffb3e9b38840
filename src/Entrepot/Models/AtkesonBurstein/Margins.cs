using Entrepot.Numerics;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The nodes whose firms are nearest to indifference in a period, about exit and about exporting.</summary>
internal readonly record struct Margins(Margin Exit, Margin Export)
{
    /// <summary>Whether both nodes are indifferent at about one profit constant, which cannot split both.</summary>
    public bool AreTied => Math.Abs((Exit.Profit / Export.Profit) - 1) < 0.01;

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
}

/// <summary>A node, and the profit constant above which its firms operate, or export.</summary>
internal readonly record struct Margin(int Node, double Profit)
{
    public int CutoffAt(double profit) => profit > Profit ? Node : Node + 1;
}
