namespace Entrepot.Models.AlessandriaChoi;

/// <summary>A country's sales and spending in one year, in units of its wage. Trade is valued before tariffs.</summary>
internal readonly struct Spending
{
    /// <param name="economy">The shares and the markup.</param>
    /// <param name="tariff">The country's own tariff.</param>
    /// <param name="profit">b: a plant earns b a(z) at home, on sales θ times as large.</param>
    /// <param name="reach">r: an exporter earns r times as much abroad.</param>
    /// <param name="importsPerExport">IM / X, which is one when trade balances.</param>
    /// <param name="plants">The tradable plants.</param>
    public Spending(
        Economy economy, double tariff, double profit, double reach, double importsPerExport, PlantTotals plants)
    {
        HomeSales = economy.Elasticity * profit * plants.Size;
        Exports = economy.Elasticity * reach * profit * plants.ExporterSize;
        Imports = importsPerExport * Exports;
        Tradables = HomeSales + ((1 + tariff) * Imports);

        // Tradables go into materials, (14), or into final goods, of whose cost they are the share γ, (1).
        double tradableCosts = (HomeSales + Exports) / economy.Markup;
        Final = (Tradables - (economy.MaterialsShare * tradableCosts)) / economy.TradableShare;
        Nontradables = (1 - economy.TradableShare) * Final;
        FactorPayments = ((1 - economy.MaterialsShare) * tradableCosts) + (Nontradables / economy.Markup);
        ProductionLabor = (1 - economy.CapitalShare) * FactorPayments;
    }

    /// <summary>H: tradable plants' sales at home.</summary>
    public double HomeSales { get; }

    /// <summary>X, equation (36).</summary>
    public double Exports { get; }

    /// <summary>IM, equation (37).</summary>
    public double Imports { get; }

    public double NetExports => Exports - Imports;

    /// <summary>E: spending on tradables, for final goods and materials, tariffs included.</summary>
    public double Tradables { get; }

    /// <summary>Spending on non-tradables.</summary>
    public double Nontradables { get; }

    /// <summary>D: spending on final goods, for consumption and investment.</summary>
    public double Final { get; }

    /// <summary>F: what production pays to labor and capital.</summary>
    public double FactorPayments { get; }

    /// <summary>L_P, equation (39).</summary>
    public double ProductionLabor { get; }

    /// <summary>GDP.</summary>
    public double Output => Final + NetExports;
}
