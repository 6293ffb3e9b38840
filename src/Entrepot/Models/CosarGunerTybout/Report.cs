using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Quantities;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Defines each reported quantity.</summary>
internal static class Report
{
    /// <summary>With a smaller share of exporters, or of other firms, comparing the two means nothing.</summary>
    private const double FewestCompared = 1e-9;

    private static readonly Dictionary<Quantity, Func<Aggregates, double?>> FromTotals = new()
    {
        [Consumption] = all => all.Consumption,
        [Output] = all => (all.Services + (all.Firms * all.Mean.Revenue)) / all.CostOfLiving,
        [Income] = all => all.Income,
        [PriceIndex] = all => Math.Exp(all.LogPriceIndex),
        [HomeDemand] = all => Math.Exp(all.Market.LogDemand),
        [Firms] = all => all.Firms,
        [Entrants] = all => all.Firms * all.Mean.Exit,
        [ExitRate] = all => all.Mean.Exit,
        [MeanSize] = all => all.Mean.Size,
        [JobTurnover] = all => (all.Mean.Hires + all.Mean.Destroyed) / all.Mean.Size,
        [JobTurnoverContinuing] = all => Math.Max(0, all.Mean.ContinuingFlows) / all.Mean.Size,
        [IndustrialEmployment] = all => all.IndustrialEmployment,
        [ServiceEmployment] = all => all.ServiceEmployment,
        [Unemployment] = all => all.Unemployed / all.Economy.Labor,
        [IndustrialUnemployment] = all => all.Unemployed / (all.Unemployed + all.IndustrialEmployment),
        [JobFindingRate] = all => all.Market.JobFindingRate,
        [VacancyFillingRate] = all => all.Market.FillingRate,
        [Vacancies] = all => all.Vacancies,
        [HiringCosts] = all => all.Firms * all.Mean.HiringCosts,
        [IndustrialRevenue] = all => all.Firms * all.Mean.Revenue,
        [ExporterShare] = all => IfOpen(all, Math.Min(1, all.Mean.Exporters)),
        [ExportIntensity] = all => IfOpen(all, all.Market.ExportIntensity),
        [TradeShare] = all => IfOpen(all, all.Mean.Exports / all.Mean.Revenue),
        [ImportShare] = all => IfOpen(all, all.Firms * all.Mean.Exports / all.Income),
        [TariffRevenue] = all => IfOpen(all, all.TariffRevenue),
        [ExchangeRate] = all => all.Economy.Openness == Openness.Small ? Math.Exp(all.Market.LogExchangeRate) : null,
        [RelativeDemand] = all => all.Economy.Openness == Openness.Small ? all.Market.RelativeDemand : null,
    };

    private static readonly Dictionary<Quantity, Func<Aggregates, CrossSection, double?>> FromCrossSection = new()
    {
        [Wage] = (all, firms) => firms.Wages / all.Mean.Size / all.CostOfLiving,
        [MeanWage] = (all, firms) => firms.Wages / all.Mean.Size,
        [Profits] = (all, firms) => all.Firms * (all.Mean.Revenue - all.Mean.Costs - firms.Wages),
        [HiringShare] = (_, firms) => firms.HiringShare,
        [WageP10] = (_, firms) => firms.LowWage,
        [WageP50] = (_, firms) => firms.JobsByWage.Quantile(0.5),
        [WageP90] = (_, firms) => firms.HighWage,
        [LogWageGap] = (_, firms) => firms.LowWage > 0 ? Math.Log(firms.HighWage / firms.LowWage) : null,
        [FirmShareBelow2] = (_, firms) => firms.FirmsBySize.ShareBelow(2),
        [FirmShareBelow5] = (_, firms) => firms.FirmsBySize.ShareBelow(5),
        [FirmShareBelow20] = (_, firms) => firms.FirmsBySize.ShareBelow(20),
        [EmploymentShareBelow2] = (_, firms) => firms.JobsBySize.ShareBelow(2),
        [EmploymentShareBelow5] = (_, firms) => firms.JobsBySize.ShareBelow(5),
        [EmploymentShareBelow20] = (_, firms) => firms.JobsBySize.ShareBelow(20),
        [ExporterSizePremium] = (_, firms) => Premium(firms, kind => kind.Jobs / kind.Firms),
        [ExporterWagePremium] = (_, firms) => Premium(firms, kind => kind.Wages / kind.Jobs),
        [ExporterRevenuePremium] = (all, firms) =>
            Premium(firms, kind => 1 / kind.Jobs) * all.Mean.ExporterRevenue / all.Mean.NonExporterRevenue,
    };

    public static Presentation Presentation { get; } = new(
        "Coşar, Guner and Tybout (2009)",
        TradeShare,
        [
            Consumption, Wage, Unemployment, JobTurnover, LogWageGap, Firms, MeanSize, ExitRate, ExporterShare,
            TradeShare, ExchangeRate,
        ],
        [],
        (Parameters.Iceberg, 1.65))
    {
        Openness = ImportShare,
        Curves =
        [
            new(
                "wages",
                "Wages in industry",
                ("percentile", "Workers, by wage (percentile)"),
                ("real_wage", "Wage (over the cost of living)")),
        ],
        PresetReforms =
        {
            [Presets.Symmetric.Name] = (Parameters.Iceberg, 1.1),
            [Presets.Closed.Name] = (Parameters.VacancyCost, 10),
        },
    };

    public static QuantityValues Of(Aggregates totals, CrossSection firms)
    {
        Dictionary<Quantity, double?> home = All.ToDictionary(
            quantity => quantity,
            quantity => FromTotals.TryGetValue(quantity, out Func<Aggregates, double?>? definition)
                ? definition(totals)
                : FromCrossSection[quantity](totals, firms));
        return new QuantityValues(All, (quantity, country) =>
            country == Country.Home || totals.Economy.Openness == Openness.Symmetric ? home[quantity] : null);
    }

    /// <summary>One of the quantities that need no cross-section.</summary>
    public static double? Measure(Quantity quantity, Aggregates totals) => FromTotals[quantity](totals);

    private static double? IfOpen(Aggregates totals, double value) =>
        totals.Economy.Openness == Openness.Closed ? null : value;

    private static double? Premium(CrossSection firms, Func<Payroll, double> measure) =>
        Math.Min(firms.Exporters.Firms, firms.NonExporters.Firms) > FewestCompared
            ? measure(firms.Exporters) / measure(firms.NonExporters)
            : null;
}
