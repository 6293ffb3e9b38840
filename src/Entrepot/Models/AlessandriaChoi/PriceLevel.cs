using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The price indices (8) to (10), solved for the unit costs at which the final good's price is one.</summary>
/// <remarks>
/// In logarithms: with an elasticity near one, variety moves prices by hundreds of orders of magnitude.
/// </remarks>
internal sealed class PriceLevel
{
    private readonly double tradableShare;
    private readonly double materialsShare;
    private readonly double varietyExponent;
    private readonly double logMarkup;
    private readonly double materialsConstant;
    private readonly double sectorConstant;

    public PriceLevel(ParameterValues values)
    {
        double elasticity = values[Parameters.Elasticity];
        (tradableShare, materialsShare) = (values[Parameters.TradableShare], values[Parameters.MaterialsShare]);
        (varietyExponent, logMarkup) = (1 / (elasticity - 1), Math.Log(elasticity / (elasticity - 1)));
        (materialsConstant, sectorConstant) = (CobbDouglasConstant(materialsShare), CobbDouglasConstant(tradableShare));
    }

    /// <summary>
    /// The logarithms of c_N, the cost of a bundle of capital and labor, and of c_T, which adds materials.
    /// </summary>
    /// <param name="tradableSupply">
    /// Σ a(z) over the varieties on sale, imports counted by their share of spending.
    /// </param>
    /// <param name="nontradableSupply">Σ a(z) over non-tradable plants.</param>
    public (double Factors, double Tradables) LogUnitCosts(double tradableSupply, double nontradableSupply)
    {
        // Each sector's price over its own unit cost: (8) and (9).
        double tradableMargin = logMarkup - (varietyExponent * Math.Log(tradableSupply));
        double nontradableMargin = logMarkup - (varietyExponent * Math.Log(nontradableSupply));

        // c_T / c_N by (17). Materials are tradables, so their margin compounds.
        double relativeCost = (materialsConstant + (materialsShare * tradableMargin)) / (1 - materialsShare);

        // (10), with P = 1.
        double factors = -sectorConstant
            - (tradableShare * (tradableMargin + relativeCost)) - ((1 - tradableShare) * nontradableMargin);
        return (factors, factors + relativeCost);
    }

    /// <summary>The log unit cost of a Cobb-Douglas bundle whose two inputs both cost one.</summary>
    private static double CobbDouglasConstant(double share) =>
        share == 0 ? 0 : -(share * Math.Log(share)) - ((1 - share) * Math.Log(1 - share));
}
