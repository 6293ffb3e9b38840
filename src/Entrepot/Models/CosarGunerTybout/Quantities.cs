using Entrepot.Modeling;
using static Entrepot.Modeling.QuantityTraits;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>What Coşar, Guner and Tybout's model reports. Sizes and wages are those at production.</summary>
public static class Quantities
{
    /// <summary><c>consumption</c>.</summary>
    public static readonly Quantity Consumption = new("consumption", "Consumption: income over the cost of living");

    /// <summary><c>output</c>.</summary>
    public static readonly Quantity Output = new("output", "Services and industrial revenue, over the cost of living");

    /// <summary><c>income</c>.</summary>
    public static readonly Quantity Income = new("income", "Income, in services");

    /// <summary><c>price_index</c>.</summary>
    public static readonly Quantity PriceIndex = new("price_index", "Price of industrial goods, in services");

    /// <summary><c>home_demand</c>.</summary>
    public static readonly Quantity HomeDemand = new("home_demand", "Level of home demand for a variety");

    /// <summary><c>wage</c>.</summary>
    public static readonly Quantity Wage = new("wage", "Mean industrial wage, over the cost of living");

    /// <summary><c>mean_wage</c>.</summary>
    public static readonly Quantity MeanWage = new("mean_wage", "Mean industrial wage, in services");

    /// <summary><c>profits</c>.</summary>
    public static readonly Quantity Profits = new("profits", "Profits net of entry costs, in services");

    /// <summary><c>firms</c>.</summary>
    public static readonly Quantity Firms = new("firms", "Industrial firms that produce");

    /// <summary><c>entrants</c>.</summary>
    public static readonly Quantity Entrants = new("entrants", "Firms in their first year");

    /// <summary><c>exit_rate</c>.</summary>
    public static readonly Quantity ExitRate = new("exit_rate", "Share of firms that close in a year", Share);

    /// <summary><c>mean_size</c>.</summary>
    public static readonly Quantity MeanSize = new("mean_size", "Workers per firm");

    /// <summary><c>hiring_share</c>.</summary>
    public static readonly Quantity HiringShare = new(
        "hiring_share", "Share of firms that add workers in a year", Share);

    /// <summary><c>job_turnover</c>.</summary>
    public static readonly Quantity JobTurnover = new(
        "job_turnover", "Jobs created and destroyed, entry and exit included, over industrial jobs", Share);

    /// <summary><c>job_turnover_continuing</c>.</summary>
    public static readonly Quantity JobTurnoverContinuing = new(
        "job_turnover_continuing", "Jobs created and destroyed at continuing firms, over industrial jobs", Share);

    /// <summary><c>industrial_employment</c>.</summary>
    public static readonly Quantity IndustrialEmployment = new("industrial_employment", "Workers in industry");

    /// <summary><c>service_employment</c>.</summary>
    public static readonly Quantity ServiceEmployment = new("service_employment", "Workers in services");

    /// <summary><c>unemployment</c>.</summary>
    public static readonly Quantity Unemployment = new("unemployment", "Unemployed over all workers", Share);

    /// <summary><c>industrial_unemployment</c>.</summary>
    public static readonly Quantity IndustrialUnemployment = new(
        "industrial_unemployment", "Unemployed over unemployed and industrial workers", Share);

    /// <summary><c>job_finding_rate</c>.</summary>
    public static readonly Quantity JobFindingRate = new(
        "job_finding_rate", "Share of job seekers who find a job", Share);

    /// <summary><c>vacancy_filling_rate</c>.</summary>
    public static readonly Quantity VacancyFillingRate = new(
        "vacancy_filling_rate", "Share of vacancies that are filled", Share);

    /// <summary><c>vacancies</c>.</summary>
    public static readonly Quantity Vacancies = new("vacancies", "Vacancies posted in a year");

    /// <summary><c>hiring_costs</c>.</summary>
    public static readonly Quantity HiringCosts = new("hiring_costs", "Cost of vacancies, in services");

    /// <summary><c>industrial_revenue</c>.</summary>
    public static readonly Quantity IndustrialRevenue = new(
        "industrial_revenue", "Revenue of industrial firms, in services");

    /// <summary><c>wage_p10</c>.</summary>
    public static readonly Quantity WageP10 = new(
        "wage_p10", "10th percentile of industrial workers' wages, in services");

    /// <summary><c>wage_p50</c>.</summary>
    public static readonly Quantity WageP50 = new("wage_p50", "Median of industrial workers' wages, in services");

    /// <summary><c>wage_p90</c>.</summary>
    public static readonly Quantity WageP90 = new(
        "wage_p90", "90th percentile of industrial workers' wages, in services");

    /// <summary><c>log_wage_gap_90_10</c>.</summary>
    public static readonly Quantity LogWageGap = new("log_wage_gap_90_10", "Logarithm of wage_p90 over wage_p10");

    /// <summary><c>firm_share_below_2</c>.</summary>
    public static readonly Quantity FirmShareBelow2 = new(
        "firm_share_below_2", "Share of firms with fewer than 2 workers", Share);

    /// <summary><c>firm_share_below_5</c>.</summary>
    public static readonly Quantity FirmShareBelow5 = new(
        "firm_share_below_5", "Share of firms with fewer than 5 workers", Share);

    /// <summary><c>firm_share_below_20</c>.</summary>
    public static readonly Quantity FirmShareBelow20 = new(
        "firm_share_below_20", "Share of firms with fewer than 20 workers", Share);

    /// <summary><c>employment_share_below_2</c>.</summary>
    public static readonly Quantity EmploymentShareBelow2 = new(
        "employment_share_below_2", "Share of industrial jobs at firms with fewer than 2 workers", Share);

    /// <summary><c>employment_share_below_5</c>.</summary>
    public static readonly Quantity EmploymentShareBelow5 = new(
        "employment_share_below_5", "Share of industrial jobs at firms with fewer than 5 workers", Share);

    /// <summary><c>employment_share_below_20</c>.</summary>
    public static readonly Quantity EmploymentShareBelow20 = new(
        "employment_share_below_20", "Share of industrial jobs at firms with fewer than 20 workers", Share);

    /// <summary><c>exporter_share</c>.</summary>
    public static readonly Quantity ExporterShare = new("exporter_share", "Share of firms that export", Share);

    /// <summary><c>export_intensity</c>.</summary>
    public static readonly Quantity ExportIntensity = new(
        "export_intensity", "Exports over an exporter's revenue", Share);

    /// <summary><c>trade_share</c>.</summary>
    public static readonly Quantity TradeShare = new("trade_share", "Exports over industrial revenue", Share);

    /// <summary><c>import_share</c>.</summary>
    public static readonly Quantity ImportShare = new("import_share", "Imports, before tariffs, over GDP", Share);

    /// <summary><c>tariff_revenue</c>.</summary>
    public static readonly Quantity TariffRevenue = new("tariff_revenue", "Tariff revenue, in services");

    /// <summary><c>exporter_size_premium</c>.</summary>
    public static readonly Quantity ExporterSizePremium = new(
        "exporter_size_premium", "Mean size of exporters over that of non-exporters");

    /// <summary><c>exporter_wage_premium</c>.</summary>
    public static readonly Quantity ExporterWagePremium = new(
        "exporter_wage_premium", "Wage bill per worker of exporters over that of non-exporters");

    /// <summary><c>exporter_revenue_premium</c>.</summary>
    public static readonly Quantity ExporterRevenuePremium = new(
        "exporter_revenue_premium", "Revenue per worker of exporters over that of non-exporters");

    /// <summary><c>exchange_rate</c>.</summary>
    public static readonly Quantity ExchangeRate = new(
        "exchange_rate", "Price of foreign currency, in services; a rise is a depreciation");

    /// <summary><c>relative_demand</c>.</summary>
    public static readonly Quantity RelativeDemand = new(
        "relative_demand", "Home demand over home and foreign demand", Share);

    internal static IReadOnlyList<Quantity> All { get; } =
    [
        Consumption, Output, Income, PriceIndex, HomeDemand, Wage, MeanWage, Profits, Firms, Entrants, ExitRate,
        MeanSize, HiringShare, JobTurnover, JobTurnoverContinuing, IndustrialEmployment, ServiceEmployment,
        Unemployment, IndustrialUnemployment, JobFindingRate, VacancyFillingRate, Vacancies, HiringCosts,
        IndustrialRevenue, WageP10, WageP50, WageP90, LogWageGap, FirmShareBelow2, FirmShareBelow5,
        FirmShareBelow20, EmploymentShareBelow2, EmploymentShareBelow5, EmploymentShareBelow20, ExporterShare,
        ExportIntensity, TradeShare, ImportShare, TariffRevenue, ExporterSizePremium, ExporterWagePremium,
        ExporterRevenuePremium, ExchangeRate, RelativeDemand,
    ];
}
