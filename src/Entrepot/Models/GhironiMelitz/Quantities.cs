using Entrepot.Modeling;
using static Entrepot.Modeling.QuantityTraits;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>What Ghironi and Melitz's model reports. Values are in units of the country's own basket.</summary>
public static class Quantities
{
    /// <summary><c>consumption</c>.</summary>
    public static readonly Quantity Consumption = new(
        "consumption", "Consumption, counting the gain from variety", Slow);

    /// <summary><c>wage</c>.</summary>
    public static readonly Quantity Wage = new("wage", "Real wage", HasPath);

    /// <summary><c>output</c>.</summary>
    public static readonly Quantity Output = new("output", "GDP: wages and profits", HasPath);

    /// <summary><c>investment</c>.</summary>
    public static readonly Quantity Investment = new("investment", "Value of new firms", HasPath);

    /// <summary><c>firms</c>.</summary>
    public static readonly Quantity Firms = new("firms", "Firms that produce", Slow);

    /// <summary><c>entrants</c>.</summary>
    public static readonly Quantity Entrants = new(
        "entrants", "Firms that pay to enter, and produce from next quarter", HasPath);

    /// <summary><c>exit_rate</c>.</summary>
    public static readonly Quantity ExitRate = new("exit_rate", "Share of firms that die in a quarter", World | Share);

    /// <summary><c>profit</c>.</summary>
    public static readonly Quantity Profit = new("profit", "Mean profit of a firm", HasPath);

    /// <summary><c>domestic_profit</c>.</summary>
    public static readonly Quantity DomesticProfit = new(
        "domestic_profit", "Mean profit of a firm from sales at home", HasPath);

    /// <summary><c>export_profit</c>.</summary>
    public static readonly Quantity ExportProfit = new(
        "export_profit", "Mean profit of an exporter from exports, after the fixed cost", HasPath);

    /// <summary><c>firm_value</c>.</summary>
    public static readonly Quantity FirmValue = new("firm_value", "Mean value of a firm, after its dividend", HasPath);

    /// <summary><c>domestic_price</c>.</summary>
    public static readonly Quantity DomesticPrice = new(
        "domestic_price", "Price at home of the firm of average productivity, in its own country's basket", HasPath);

    /// <summary><c>export_price</c>.</summary>
    public static readonly Quantity ExportPrice = new(
        "export_price", "Price abroad of the exporter of average productivity, in the buyer's basket", HasPath);

    /// <summary><c>exporters</c>.</summary>
    public static readonly Quantity Exporters = new("exporters", "Firms that export", HasPath);

    /// <summary><c>exporter_share</c>.</summary>
    public static readonly Quantity ExporterShare = new("exporter_share", "Exporters over firms", HasPath | Share);

    /// <summary><c>export_cutoff</c>.</summary>
    public static readonly Quantity ExportCutoff = new("export_cutoff", "Lowest productivity that exports", HasPath);

    /// <summary><c>exporter_productivity_ratio</c>.</summary>
    public static readonly Quantity ExporterProductivityRatio = new(
        "exporter_productivity_ratio", "Average productivity of exporters over that of all firms", HasPath);

    /// <summary><c>trade_share</c>.</summary>
    public static readonly Quantity TradeShare = new("trade_share", "Exports over GDP", HasPath | Share);

    /// <summary><c>import_share</c>.</summary>
    public static readonly Quantity ImportShare = new("import_share", "Imports over consumption", HasPath | Share);

    /// <summary><c>nontraded_share</c>.</summary>
    public static readonly Quantity NontradedShare = new(
        "nontraded_share", "Share of consumption spent on local firms that do not export", HasPath | Share | AnySign);

    /// <summary><c>domestic_production_labor</c>.</summary>
    public static readonly Quantity DomesticProductionLabor = new(
        "domestic_production_labor", "Labor that makes goods for the home market", HasPath);

    /// <summary><c>export_production_labor</c>.</summary>
    public static readonly Quantity ExportProductionLabor = new(
        "export_production_labor", "Labor that makes exports, and what melts on the way", HasPath);

    /// <summary><c>export_cost_labor</c>.</summary>
    public static readonly Quantity ExportCostLabor = new(
        "export_cost_labor", "Labor used for the fixed cost of exporting", HasPath);

    /// <summary><c>entry_labor</c>.</summary>
    public static readonly Quantity EntryLabor = new("entry_labor", "Labor used to create firms", HasPath);

    /// <summary><c>interest_rate</c>.</summary>
    public static readonly Quantity InterestRate = new(
        "interest_rate", "Quarterly real rate, agreed now and paid next quarter", HasPath | Share | AnySign);

    /// <summary><c>consumption_data</c>.</summary>
    public static readonly Quantity ConsumptionData = new(
        "consumption_data", "Consumption as statistics measure it, without variety", HasPath);

    /// <summary><c>output_data</c>.</summary>
    public static readonly Quantity OutputData = new("output_data", "GDP as statistics measure it", HasPath);

    /// <summary><c>investment_data</c>.</summary>
    public static readonly Quantity InvestmentData = new(
        "investment_data", "Investment as statistics measure it", HasPath);

    /// <summary><c>real_exchange_rate</c>.</summary>
    public static readonly Quantity RealExchangeRate = new(
        "real_exchange_rate", "Foreign's basket in home's; a rise is a home depreciation", HasPath | World);

    /// <summary><c>real_exchange_rate_data</c>.</summary>
    public static readonly Quantity RealExchangeRateData = new(
        "real_exchange_rate_data", "Real exchange rate as statistics measure it", HasPath | World);

    /// <summary><c>terms_of_labor</c>.</summary>
    public static readonly Quantity TermsOfLabor = new(
        "terms_of_labor", "Cost of effective labor abroad over that at home", HasPath | World);

    /// <summary><c>trade_balance_share</c>.</summary>
    public static readonly Quantity TradeBalanceShare = new(
        "trade_balance_share", "Home's net exports over GDP", HasPath | World | Share | AnySign);

    /// <summary><c>current_account_share</c>.</summary>
    public static readonly Quantity CurrentAccountShare = new(
        "current_account_share", "Home's net lending over GDP", HasPath | World | Share | AnySign);

    /// <summary><c>foreign_assets_share</c>.</summary>
    public static readonly Quantity ForeignAssetsShare = new(
        "foreign_assets_share",
        "Home's bonds at the end of the quarter over its quarterly GDP",
        Slow | World | Share | AnySign);

    internal static IReadOnlyList<Quantity> All { get; } =
    [
        Consumption, Wage, Output, Investment, Firms, Entrants, ExitRate, Profit, DomesticProfit, ExportProfit,
        FirmValue, DomesticPrice, ExportPrice, Exporters, ExporterShare, ExportCutoff, ExporterProductivityRatio,
        TradeShare, ImportShare, NontradedShare, DomesticProductionLabor, ExportProductionLabor, ExportCostLabor,
        EntryLabor, InterestRate, ConsumptionData, OutputData, InvestmentData, RealExchangeRate, RealExchangeRateData,
        TermsOfLabor, TradeBalanceShare, CurrentAccountShare, ForeignAssetsShare,
    ];
}
