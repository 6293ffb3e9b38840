using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using static Entrepot.Models.GhironiMelitz.Parameters;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>The paper's calibration, with and without bonds.</summary>
public static class Presets
{
    /// <summary><c>financial-autarky</c>: the default.</summary>
    /// <remarks>The export cost is 23.5% of the entry cost's flow equivalent, and stays put if that changes.</remarks>
    public static readonly Preset FinancialAutarky = new(
        "financial-autarky",
        "Trade balances in every quarter",
        (DiscountFactor, 0.99), (RiskAversion, 2), (Elasticity, 3.8), (ParetoShape, 3.4), (DeathRate, 0.025),
        (ParetoMinimum, 1), (Productivity, 1), (Labor, 1), (EntryCost, 1), (ExportFixedCost, 0.008460243460243459),
        (Iceberg, 1.3), (BondTrading, 0), (BondFee, 0.0025));

    /// <summary><c>bonds</c>.</summary>
    public static readonly Preset Bonds = new(
        "bonds", "The countries lend to each other", FinancialAutarky.Values.With((BondTrading, 1)));

    /// <summary><c>business-cycle</c>.</summary>
    public static readonly Preset BusinessCycle = new(
        "business-cycle",
        "Bonds, and the productivity shocks of Backus, Kehoe and Kydland (1992)",
        Bonds.Values.With(
            (Shocks.Persistence, 0.906),
            (Shocks.Spillover, 0.088),
            (Shocks.ShockSd, 0.00852),
            (Shocks.Correlation, 0.258)));

    internal static IReadOnlyList<Preset> All { get; } = [FinancialAutarky, Bonds, BusinessCycle];
}
