using Entrepot.Numerics.Grids;
using Entrepot.Numerics.Linear;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>S(z, z') = (1 - n_d(z)) φ(z' | z): a plant survives on today's z, and then moves.</summary>
/// <remarks>Products take two vectors at once, and must not overwrite them.</remarks>
internal abstract class PlantMoves
{
    public static PlantMoves On(EvenGrid grid, Productivity productivity, double[] survival) =>
        MidwayMoves.Pay(grid, productivity)
            ? new MidwayMoves(grid, productivity, survival)
            : new DirectMoves(grid, productivity, survival);

    /// <summary>S, which takes next year's values to their expectation today.</summary>
    public abstract void Expect(double[] left, double[] right, double[] leftProduct, double[] rightProduct);

    /// <summary>S', which takes today's masses to next year's survivors.</summary>
    public abstract void Move(double[] left, double[] right, double[] leftProduct, double[] rightProduct);

    /// <summary>Factors I - discount · S' diag(staying), for a group that keeps a share of its survivors.</summary>
    /// <param name="staying">The share that stays, by z.</param>
    /// <param name="discount">The weight of a year of age.</param>
    /// <param name="isKept">
    /// If not, the next call may overwrite the factors: fresh memory would cost more than the arithmetic.
    /// </param>
    public abstract IFactors Factor(double[] staying, double discount, bool isKept = false);
}
