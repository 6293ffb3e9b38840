namespace Entrepot.Models.AtkesonBurstein;

/// <summary>(M8): sums over the firms that operate.</summary>
/// <param name="DomesticSize">Z_d: the sum of exp(z) over firms that do not export.</param>
/// <param name="ExporterSize">Z_x: the same over those that do.</param>
/// <param name="LatticeFirms">The mass of firms on the lattice. Only they pay fixed costs.</param>
/// <param name="LatticeExporters">The mass of those among them that export.</param>
/// <param name="TailFirms">The mass of firms in the tail.</param>
/// <param name="Innovation">The research goods that all use for innovation.</param>
/// <param name="Terms">Their fixed costs, and e.</param>
internal readonly record struct FirmTotals(
    double DomesticSize,
    double ExporterSize,
    double LatticeFirms,
    double LatticeExporters,
    double TailFirms,
    double Innovation,
    Terms Terms)
{
    /// <summary>e.</summary>
    public double Reach => Terms.Reach;

    public double Firms => LatticeFirms + TailFirms;

    public double Exporters => LatticeExporters + TailFirms;

    /// <summary>The research goods that they use, for fixed costs and innovation.</summary>
    public double Research => (Terms.OperatingCost * LatticeFirms) + (Terms.ExportCost * LatticeExporters) + Innovation;

    /// <summary>S, to which sales, variable profit and production labor are all proportional.</summary>
    public double Size => DomesticSize + ((1 + Reach) * ExporterSize);

    /// <summary>s_x.</summary>
    public double TradeShare => Reach * ExporterSize / Size;

    /// <summary>1 - s_x, with all of its digits.</summary>
    public double HomeShare => (DomesticSize + ExporterSize) / Size;

    /// <summary>s_n.</summary>
    public double ExporterEmploymentShare => (1 + Reach) * ExporterSize / Size;
}
