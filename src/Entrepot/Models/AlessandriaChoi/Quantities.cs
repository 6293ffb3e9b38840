using Entrepot.Modeling;
using static Entrepot.Modeling.QuantityTraits;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>What Alessandria and Choi's model reports. A plant's size is its production labor.</summary>
public static class Quantities
{
    /// <summary><c>consumption</c>.</summary>
    public static readonly Quantity Consumption = new("consumption", "Consumption", Slow);

    /// <summary><c>output</c>.</summary>
    public static readonly Quantity Output = new("output", "GDP, in final goods", HasPath);

    /// <summary><c>wage</c>.</summary>
    public static readonly Quantity Wage = new("wage", "Real wage", HasPath);

    /// <summary><c>capital</c>.</summary>
    public static readonly Quantity Capital = new("capital", "Capital at the end of the year", Slow);

    /// <summary><c>investment</c>.</summary>
    public static readonly Quantity Investment = new("investment", "Investment in capital", HasPath);

    /// <summary><c>production_labor</c>.</summary>
    public static readonly Quantity ProductionLabor = new("production_labor", "Labor used in production", HasPath);

    /// <summary><c>export_cost_labor</c>.</summary>
    public static readonly Quantity ExportCostLabor = new(
        "export_cost_labor", "Labor used to start and go on exporting", HasPath);

    /// <summary><c>labor_share</c>.</summary>
    public static readonly Quantity LaborShare = new("labor_share", "Wages over GDP", Share);

    /// <summary><c>firms</c>.</summary>
    public static readonly Quantity Firms = new("firms", "Plants that produce", HasPath);

    /// <summary><c>firms_tradable</c>.</summary>
    public static readonly Quantity FirmsTradable = new("firms_tradable", "Tradable plants", Slow);

    /// <summary><c>firms_nontradable</c>.</summary>
    public static readonly Quantity FirmsNontradable = new("firms_nontradable", "Non-tradable plants", Slow);

    /// <summary><c>entrants</c>.</summary>
    public static readonly Quantity Entrants = new(
        "entrants", "Plants that pay to enter, and produce from next year", HasPath);

    /// <summary><c>entrants_tradable</c>.</summary>
    public static readonly Quantity EntrantsTradable = new("entrants_tradable", "Tradable entrants", HasPath);

    /// <summary><c>entrants_nontradable</c>.</summary>
    public static readonly Quantity EntrantsNontradable = new("entrants_nontradable", "Non-tradable entrants", HasPath);

    /// <summary><c>exporters</c>.</summary>
    public static readonly Quantity Exporters = new("exporters", "Plants that export", HasPath);

    /// <summary><c>exporter_share</c>.</summary>
    public static readonly Quantity ExporterShare = new(
        "exporter_share", "Exporters over tradable plants", Slow | Share);

    /// <summary><c>varieties_tradable</c>.</summary>
    public static readonly Quantity VarietiesTradable = new(
        "varieties_tradable", "Tradable varieties on sale, home-made and imported", HasPath);

    /// <summary><c>trade_share</c>.</summary>
    public static readonly Quantity TradeShare = new(
        "trade_share", "Mean of exports and imports, before tariffs, over GDP", HasPath | Share);

    /// <summary><c>export_intensity</c>.</summary>
    public static readonly Quantity ExportIntensity = new(
        "export_intensity", "Exports over an exporter's sales", Share);

    /// <summary><c>starter_rate</c>.</summary>
    public static readonly Quantity StarterRate = new(
        "starter_rate", "Share of surviving non-exporters that have just started to export", HasPath | Share);

    /// <summary><c>stopper_rate</c>.</summary>
    public static readonly Quantity StopperRate = new(
        "stopper_rate", "Share of surviving exporters that have just stopped", HasPath | Share);

    /// <summary><c>exit_rate</c>.</summary>
    public static readonly Quantity ExitRate = new("exit_rate", "Share of plants that die in a year", Share);

    /// <summary><c>exit_rate_5y</c>.</summary>
    public static readonly Quantity ExitRateFiveYears = new(
        "exit_rate_5y", "Share of entrants that die within five years", Share);

    /// <summary><c>entrant_labor_share</c>.</summary>
    public static readonly Quantity EntrantLaborShare = new(
        "entrant_labor_share", "Share of tradable production labor in first-year plants", Share);

    /// <summary><c>exit_labor_share</c>.</summary>
    public static readonly Quantity ExitLaborShare = new(
        "exit_labor_share", "Share of tradable production labor in plants about to die", Share);

    /// <summary><c>mean_productivity</c>.</summary>
    public static readonly Quantity MeanProductivity = new(
        "mean_productivity", "Geometric mean productivity of tradable plants", HasPath);

    /// <summary><c>exporter_size_premium</c>.</summary>
    public static readonly Quantity ExporterSizePremium = new(
        "exporter_size_premium", "Mean size of exporters over that of non-exporters");

    /// <summary><c>productivity_premium</c>.</summary>
    public static readonly Quantity ProductivityPremium = new(
        "productivity_premium", "Mean log productivity of exporters less that of non-exporters");

    /// <summary><c>starter_relative_size</c>.</summary>
    public static readonly Quantity StarterRelativeSize = new(
        "starter_relative_size", "Mean size of starters over that of tradable plants");

    /// <summary><c>stopper_relative_size</c>.</summary>
    public static readonly Quantity StopperRelativeSize = new(
        "stopper_relative_size", "Mean size of stoppers over that of tradable plants");

    /// <summary><c>startup_cost_share</c>.</summary>
    public static readonly Quantity StartupCostShare = new(
        "startup_cost_share", "Start-up costs over gross export profits", Share);

    /// <summary><c>continuation_cost_share</c>.</summary>
    public static readonly Quantity ContinuationCostShare = new(
        "continuation_cost_share", "Continuation costs over gross export profits", Share);

    /// <summary><c>mean_startup_cost</c>.</summary>
    public static readonly Quantity MeanStartupCost = new("mean_startup_cost", "Mean start-up cost paid, in labor");

    /// <summary><c>mean_continuation_cost</c>.</summary>
    public static readonly Quantity MeanContinuationCost = new(
        "mean_continuation_cost", "Mean continuation cost paid, in labor");

    /// <summary><c>real_exchange_rate</c>.</summary>
    public static readonly Quantity RealExchangeRate = new(
        "real_exchange_rate", "Foreign's price level over home's; a rise is a home depreciation", HasPath | World);

    /// <summary><c>export_share</c>.</summary>
    public static readonly Quantity ExportShare = new("export_share", "Exports over GDP", HasPath | Share);

    /// <summary><c>import_share</c>.</summary>
    public static readonly Quantity ImportShare = new(
        "import_share", "Imports, before tariffs, over GDP", HasPath | Share);

    /// <summary><c>import_ratio</c>.</summary>
    public static readonly Quantity ImportRatio = new(
        "import_ratio", "Imports, before tariffs, over tradable plants' sales at home", HasPath);

    /// <summary><c>tariff</c>.</summary>
    public static readonly Quantity Tariff = new(
        "tariff", "Tariff on the country's imports", HasPath | Share | AnySign);

    /// <summary><c>tariff_revenue_share</c>.</summary>
    public static readonly Quantity TariffRevenueShare = new(
        "tariff_revenue_share", "Tariff revenue over GDP", HasPath | Share | AnySign);

    /// <summary><c>net_exports_share</c>.</summary>
    public static readonly Quantity NetExportsShare = new(
        "net_exports_share", "Exports less imports, over GDP", HasPath | Share | AnySign);

    /// <summary><c>net_foreign_assets_share</c>.</summary>
    public static readonly Quantity NetForeignAssetsShare = new(
        "net_foreign_assets_share", "Net foreign assets at the end of the year, over GDP", Slow | Share | AnySign);

    /// <summary><c>trade_elasticity</c>.</summary>
    public static readonly Quantity TradeElasticity = new(
        "trade_elasticity",
        "Fall in the log import ratio, over the largest change in the log tariff",
        HasPath | AnySign);

    /// <summary><c>starter_threshold</c>.</summary>
    public static readonly Quantity StarterThreshold = new(
        "starter_threshold", "Productivity above which a plant starts to export", HasPath);

    /// <summary><c>stopper_threshold</c>.</summary>
    public static readonly Quantity StopperThreshold = new(
        "stopper_threshold", "Productivity below which an exporter stops", HasPath);

    /// <summary><c>solow_residual</c>.</summary>
    public static readonly Quantity SolowResidual = new(
        "solow_residual", "GDP over capital^0.34 labor^0.66", HasPath);

    internal static IReadOnlyList<Quantity> All { get; } =
    [
        Consumption, Output, Wage, Capital, Investment, ProductionLabor, ExportCostLabor, LaborShare, Firms,
        FirmsTradable, FirmsNontradable, Entrants, EntrantsTradable, EntrantsNontradable, Exporters, ExporterShare,
        VarietiesTradable, TradeShare, ExportIntensity, StarterRate, StopperRate, ExitRate, ExitRateFiveYears,
        EntrantLaborShare, ExitLaborShare, MeanProductivity, ExporterSizePremium, ProductivityPremium,
        StarterRelativeSize, StopperRelativeSize, StartupCostShare, ContinuationCostShare, MeanStartupCost,
        MeanContinuationCost, RealExchangeRate, ExportShare, ImportShare, ImportRatio, Tariff, TariffRevenueShare,
        NetExportsShare, NetForeignAssetsShare, TradeElasticity, StarterThreshold, StopperThreshold, SolowResidual,
    ];
}
