namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Where on the lattice firms begin to operate, and where those that operate begin to export.</summary>
/// <remarks>
/// A fraction splits a node whose firms are indifferent: from 12.25 means three quarters of node 12, and all above.
/// </remarks>
internal readonly record struct Cutoffs(double Exit, double Export)
{
    /// <summary>Where firms begin both to operate and to export.</summary>
    public double Exporters => (int)Export == (int)Exit
        ? (int)Exit + 1 - (ShareFrom(Exit, (int)Exit) * ShareFrom(Export, (int)Exit))
        : Math.Max(Exit, Export);

    public bool IsSplit => !double.IsInteger(Exit) || !double.IsInteger(Exporters);

    /// <summary>The share of a node's firms that lie at or above a cutoff.</summary>
    public static double ShareFrom(double cutoff, int node) => Math.Clamp(node + 1 - cutoff, 0, 1);

    public Cutoffs Toward(Cutoffs other, double share) =>
        new(Exit + (share * (other.Exit - Exit)), Export + (share * (other.Export - Export)));
}
