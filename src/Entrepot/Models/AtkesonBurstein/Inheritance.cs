using System.Numerics.Tensors;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>What earlier choices leave to the first period of a path.</summary>
/// <param name="Lattice">The lattice that the firms are on.</param>
/// <param name="Sizes">Their total size at each node, before any exit, with that period's new arrivals.</param>
/// <param name="TailFirms">The mass of firms in the tail.</param>
/// <param name="Waiting">The entrants that have paid, and arrive in each later period of the first year.</param>
internal sealed record Inheritance(Lattice Lattice, double[] Sizes, double TailFirms, double[] Waiting)
{
    public static Inheritance Of(CountrySteadyState steady) => new(
        steady.Firms.Choices.Lattice,
        Times(steady.Firms.Masses.Sizes, steady.Entrants),
        steady.Entrants * steady.Firms.Masses.TailFirms,
        [.. Enumerable.Repeat(steady.Entrants, steady.Economy.PeriodsPerYear - 1)]);

    /// <summary>The same on a lattice that is at least as deep.</summary>
    public Inheritance On(Lattice deeper) => this with { Lattice = deeper, Sizes = deeper.Adopt(Sizes) };

    /// <summary>The mixture with a share of another on the same lattice.</summary>
    public Inheritance Toward(Inheritance other, double share)
    {
        double[] Mix(double[] own, double[] others)
        {
            double[] mixed = Times(own, 1 - share);
            TensorPrimitives.Add(mixed, Times(others, share), mixed);
            return mixed;
        }

        double tailFirms = ((1 - share) * TailFirms) + (share * other.TailFirms);
        return new Inheritance(Lattice, Mix(Sizes, other.Sizes), tailFirms, Mix(Waiting, other.Waiting));
    }

    private static double[] Times(double[] amounts, double factor) =>
        Array.ConvertAll(amounts, amount => factor * amount);
}
