namespace Entrepot.Models.AtkesonBurstein;

/// <summary>(M8): sums over the firms that operate.</summary>
/// <param name="DomesticSize">Z_d: the sum of exp(z) over firms that do not export.</param>
/// <param name="ExporterSize">Z_x: the same over those that do.</param>
/// <param name="Reach">e.</param>
/// <param name="Firms">Their mass.</param>
/// <param name="Exporters">The mass of those that export.</param>
/// <param name="Research">The research goods that they use, for fixed costs and innovation.</param>
internal readonly record struct FirmTotals(
    double DomesticSize, double ExporterSize, double Reach, double Firms, double Exporters, double Research)
{
    /// <summary>S, to which sales, variable profit and production labor are all proportional.</summary>
    public double Size => DomesticSize + ((1 + Reach) * ExporterSize);

    /// <summary>s_x.</summary>
    public double TradeShare => Reach * ExporterSize / Size;

    /// <summary>1 - s_x, with all of its digits.</summary>
    public double HomeShare => (DomesticSize + ExporterSize) / Size;

    /// <summary>s_n.</summary>
    public double ExporterEmploymentShare => (1 + Reach) * ExporterSize / Size;
}
