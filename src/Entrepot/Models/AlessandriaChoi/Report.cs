using System.Numerics.Tensors;
using Entrepot.Modeling;
using static Entrepot.Models.AlessandriaChoi.Quantities;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Defines each reported quantity once, for steady states and paths and for either country.</summary>
internal static class Report
{
    /// <summary>Footnote 40's weight on capital: all income that is not wages.</summary>
    private const double MeasuredCapitalShare = 0.34;

    private static readonly Dictionary<Quantity, Func<Scene, double?>> Definitions = new()
    {
        [Consumption] = at => at.Wage * at.Year.Consumption,
        [Output] = at => at.Wage * at.Year.Spending.Output,
        [Wage] = at => at.Wage,
        [Capital] = at => at.Wage * at.Year.Capital,
        [Investment] = at => at.Wage * at.Year.Investment,
        [ProductionLabor] = at => at.Year.Spending.ProductionLabor,
        [ExportCostLabor] = at => at.Year.Tradables.ExportCostLabor,
        [LaborShare] = at => at.OverOutput(at.Year.Policy.Labor),
        [Firms] = at => at.Year.Tradables.Firms + at.Year.NontradableFirms,
        [FirmsTradable] = at => at.Year.Tradables.Firms,
        [FirmsNontradable] = at => at.Year.NontradableFirms,
        [Entrants] = at => at.Year.TradableEntry.Entrants + at.Year.NontradableEntry.Entrants,
        [EntrantsTradable] = at => at.Year.TradableEntry.Entrants,
        [EntrantsNontradable] = at => at.Year.NontradableEntry.Entrants,
        [Exporters] = at => at.Plants.Exporters,
        [ExporterShare] = at => at.Plants.ExporterShare,
        [VarietiesTradable] = at => at.Year.Tradables.Firms + TensorPrimitives.Sum(at.Partner.Plants.Exporters),
        [TradeShare] = at => at.OverOutput((at.Year.Spending.Exports + at.Year.Spending.Imports) / 2),
        [ExportIntensity] = at => at.Year.Reach / (1 + at.Year.Reach),
        [StarterRate] = at => new PlantStatistics(at.Previous).StarterRate,
        [StopperRate] = at => new PlantStatistics(at.Previous).StopperRate,
        [ExitRate] = at => at.Year.TradableEntry.Entrants / at.Year.Tradables.Firms,
        [ExitRateFiveYears] = at => at.Plants.ExitWithin(years: 5),
        [EntrantLaborShare] = at => at.Plants.EntrantLaborShare,
        [ExitLaborShare] = at => at.Plants.ExitLaborShare,
        [MeanProductivity] = at => at.Plants.MeanProductivity,
        [ExporterSizePremium] = at => at.Plants.SizePremium,
        [ProductivityPremium] = at => at.Plants.ProductivityPremium,
        [StarterRelativeSize] = at => at.Plants.StarterRelativeSize,
        [StopperRelativeSize] = at => at.Plants.StopperRelativeSize,
        [StartupCostShare] = at => at.Plants.StartupCostShare,
        [ContinuationCostShare] = at => at.Plants.ContinuationCostShare,
        [MeanStartupCost] = at => at.Plants.MeanStartupCost,
        [MeanContinuationCost] = at => at.Plants.MeanContinuationCost,
        [RealExchangeRate] = at => at.Year == at.Partner
            ? 1
            : Equilibrium.RelativeWage(at.Year, at.Partner) * Math.Exp(at.Year.LogWage - at.Partner.LogWage),
        [ExportShare] = at => at.OverOutput(at.Year.Spending.Exports),
        [ImportShare] = at => at.OverOutput(at.Year.Spending.Imports),
        [ImportRatio] = at => at.Year.Spending.Imports / at.Year.Spending.HomeSales,
        [Tariff] = at => at.Year.Policy.Tariff,
        [TariffRevenueShare] = at => at.OverOutput(at.Year.Policy.Tariff * at.Year.Spending.Imports),
        [NetExportsShare] = at => at.OverOutput(at.Year.Spending.NetExports),
        [NetForeignAssetsShare] = at => at.OverOutput(at.Year.Assets),
        [StarterThreshold] = at => at.Plants.StarterThreshold,
        [StopperThreshold] = at => at.Plants.StopperThreshold,
        [SolowResidual] = at => at.Year.Economy.HasCapital
            ? at.Wage * at.OverInputs(at.Year.Spending.Output)
            : null,

        // No one year defines it: see ImportResponse.
        [TradeElasticity] = _ => null,
    };

    public static Presentation Presentation { get; } = new(
        Paper: "Alessandria and Choi (2011)",
        Trade: TradeShare,
        Summary:
        [
            Consumption, Output, Wage, Capital, FirmsTradable, FirmsNontradable,
            TradeShare, ExporterShare, StarterRate, StopperRate, TariffRevenueShare, NetExportsShare, RealExchangeRate,
        ],
        Paths:
        [
            Consumption, Output, FirmsTradable, TradeShare, ExporterShare, TariffRevenueShare, NetExportsShare,
            RealExchangeRate,
        ],
        ExampleReform: (Parameters.Tariff, 0));

    public static QuantityValues OfSteadyState(WorldSteadyState world) =>
        new(All, (quantity, country) => Definitions[quantity](AtRest(world, country)));

    public static QuantityPaths OfPath(WorldSteadyState baseline, WorldPath path)
    {
        Dictionary<Quantity, double?[]> home = PathsIn(baseline, path, Country.Home);
        Dictionary<Quantity, double?[]> foreign =
            path.HasEqualCountries ? home : PathsIn(baseline, path, Country.Foreign);
        return new QuantityPaths(All, path.Periods, (quantity, country) =>
            (country == Country.Home ? home : foreign)[quantity]);
    }

    /// <summary>Entry reaches zero only if it has no adjustment cost.</summary>
    public static IEnumerable<BoundPeriods> EntryStops(WorldPath path)
    {
        return CountryNames.Both.SelectMany(country =>
            new BoundPeriods[]
            {
                new(
                    EntrantsTradable,
                    country,
                    "Entry into tradables stops",
                    Stops(country, year => year.TradableEntry)),
                new(
                    EntrantsNontradable,
                    country,
                    "Entry into non-tradables stops",
                    Stops(country, year => year.NontradableEntry)),
            });

        int[] Stops(Country country, Func<CountryYear, Entry> entry) =>
            [.. Enumerable.Range(1, path.Periods).Where(period => entry(path[country][period - 1]).Entrants == 0)];
    }

    private static Scene AtRest(WorldSteadyState world, Country country) =>
        new(world[country].Year, world[country].Year, world[country.Partner()].Year);

    private static Dictionary<Quantity, double?[]> PathsIn(WorldSteadyState baseline, WorldPath path, Country country)
    {
        IReadOnlyList<CountryYear> years = path[country], partner = path[country.Partner()];
        CountryYear before = path.Origin[country].Previous;
        Scene[] scenes =
        [
            AtRest(baseline, country),
            .. years.Select((year, index) => new Scene(year, index > 0 ? years[index - 1] : before, partner[index])),
        ];
        return All.Where(quantity => quantity.HasPath)
            .ToDictionary(quantity => quantity, quantity => Array.ConvertAll(scenes, Definitions[quantity].Invoke));
    }

    /// <summary>A country's year, with the year before it and the partner's same year.</summary>
    private sealed record Scene(CountryYear Year, CountryYear Previous, CountryYear Partner)
    {
        /// <summary>
        /// A wage too small to hold would turn every level into a false zero, so it is refused as NaN.
        /// </summary>
        public double Wage { get; } = Year.LogWage > -650 ? Math.Exp(Year.LogWage) : double.NaN;

        public PlantStatistics Plants => new(Year);

        public double OverOutput(double value) => value / Year.Spending.Output;

        public double OverInputs(double value) => value / Math.Exp(
            double.Lerp(Math.Log(Year.Policy.Labor), Year.LogCapitalUsed, MeasuredCapitalShare));
    }
}
