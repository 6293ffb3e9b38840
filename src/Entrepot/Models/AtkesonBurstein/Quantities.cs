using Entrepot.Modeling;
using static Entrepot.Modeling.QuantityTraits;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>What Atkeson and Burstein's model reports. Flows are for one period, not for a year.</summary>
public static class Quantities
{
    /// <summary><c>consumption</c>.</summary>
    public static readonly Quantity Consumption = new("consumption", "Consumption", Slow);

    /// <summary><c>output</c>.</summary>
    public static readonly Quantity Output = new("output", "Final goods, for consumption and research", HasPath);

    /// <summary><c>wage</c>.</summary>
    public static readonly Quantity Wage = new("wage", "Real wage", HasPath);

    /// <summary><c>productivity</c>.</summary>
    public static readonly Quantity Productivity = new("productivity", "Aggregate productivity", Slow);

    /// <summary><c>production_labor</c>.</summary>
    public static readonly Quantity ProductionLabor = new("production_labor", "Labor used in production", HasPath);

    /// <summary><c>entrants</c>.</summary>
    public static readonly Quantity Entrants = new("entrants", "Firms that pay to enter in a period", HasPath);

    /// <summary><c>firms</c>.</summary>
    public static readonly Quantity Firms = new("firms", "Firms that operate", Slow);

    /// <summary><c>exporter_share</c>.</summary>
    public static readonly Quantity ExporterShare = new("exporter_share", "Exporters over firms", HasPath | Share);

    /// <summary><c>trade_share</c>.</summary>
    public static readonly Quantity TradeShare = new("trade_share", "Exports over firms' sales", Slow | Share);

    /// <summary><c>import_share</c>.</summary>
    public static readonly Quantity ImportShare = new("import_share", "Imports over spending on final goods", Share);

    /// <summary><c>exporter_employment_share</c>.</summary>
    public static readonly Quantity ExporterEmploymentShare = new(
        "exporter_employment_share", "Exporters' share of production labor", Share);

    /// <summary><c>hybrid_trade_share</c>.</summary>
    public static readonly Quantity HybridTradeShare = new(
        "hybrid_trade_share", "Exports' share of an entrant's discounted sales", Share);

    /// <summary><c>exit_rate</c>.</summary>
    public static readonly Quantity ExitRate = new("exit_rate", "Share of firms that exit in a year", Share);

    /// <summary><c>profit_constant</c>.</summary>
    public static readonly Quantity ProfitConstant = new(
        "profit_constant", "Variable profit at home of a firm of an entrant's size, in research goods", HasPath);

    /// <summary><c>size_per_entrant</c>.</summary>
    public static readonly Quantity SizePerEntrant = new(
        "size_per_entrant", "Total size of firms, exports included, for each entrant");

    /// <summary><c>research_per_entrant</c>.</summary>
    public static readonly Quantity ResearchPerEntrant = new(
        "research_per_entrant", "Research goods used for each entrant");

    /// <summary><c>large_firm_success</c>.</summary>
    public static readonly Quantity LargeFirmSuccess = new(
        "large_firm_success", "A very large firm's chance of a step up");

    /// <summary><c>tail_slope</c>.</summary>
    public static readonly Quantity TailSlope = new(
        "tail_slope", "Slope of log employment above a size in log size, far right");

    /// <summary><c>exit_cutoff</c>.</summary>
    public static readonly Quantity ExitCutoff = new("exit_cutoff", "Lowest z that operates");

    /// <summary><c>export_cutoff</c>.</summary>
    public static readonly Quantity ExportCutoff = new("export_cutoff", "Lowest z that exports");

    /// <summary><c>log_innovation_cost</c>.</summary>
    public static readonly Quantity LogInnovationCost = new(
        "log_innovation_cost", "Log scale of the cost of innovation");

    /// <summary><c>market_size_ratio</c>.</summary>
    public static readonly Quantity MarketSizeRatio = new(
        "market_size_ratio", "Foreign's demand for a variety over home's, at one price", World);

    /// <summary><c>real_exchange_rate</c>.</summary>
    public static readonly Quantity RealExchangeRate = new(
        "real_exchange_rate", "Foreign's price level over home's", World);

    /// <summary><c>expenditure_ratio</c>.</summary>
    public static readonly Quantity ExpenditureRatio = new(
        "expenditure_ratio", "Foreign's spending on consumption over home's", World);

    internal static IReadOnlyList<Quantity> All { get; } =
    [
        Consumption, Output, Wage, Productivity, ProductionLabor, Entrants, Firms, ExporterShare, TradeShare,
        ImportShare, ExporterEmploymentShare, HybridTradeShare, ExitRate, ProfitConstant, SizePerEntrant,
        ResearchPerEntrant, LargeFirmSuccess, TailSlope, ExitCutoff, ExportCutoff, LogInnovationCost, MarketSizeRatio,
        RealExchangeRate, ExpenditureRatio,
    ];
}
