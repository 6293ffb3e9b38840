using Entrepot.Modeling;
using static Entrepot.Models.AtkesonBurstein.Quantities;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Reads the reported quantities off a solution.</summary>
internal static class Report
{
    private static readonly Dictionary<Quantity, Func<CountrySteadyState, double?>> OfCountry = new()
    {
        [Consumption] = own => Math.Exp(own.LogConsumption),
        [Output] = own => Math.Exp(own.LogOutput),
        [Wage] = own => own.Wage,
        [Productivity] = own => Math.Exp(own.LogProductivity),
        [ProductionLabor] = own => own.ProductionLabor,
        [Entrants] = own => own.Entrants,
        [Firms] = own => own.Entrants * own.Firms.Totals.Firms,
        [ExporterShare] = own => own.Firms.Totals.Exporters / own.Firms.Totals.Firms,
        [TradeShare] = own => own.Firms.Totals.TradeShare,
        [ImportShare] = own => own.ImportShare,
        [ExporterEmploymentShare] = own => own.Firms.Totals.ExporterEmploymentShare,
        [HybridTradeShare] = own => own.Firms.Discounted().TradeShare,
        [ExitRate] = own => 1 - Math.Pow(1 - (1 / own.Firms.Totals.Firms), own.Economy.PeriodsPerYear),
        [ProfitConstant] = own => own.Firms.Choices.Profit,
        [SizePerEntrant] = own => own.Firms.Totals.Size,
        [ResearchPerEntrant] = own => own.Firms.Research,
        [LargeFirmSuccess] = own => own.Firms.Choices.Large.Effort.Success,
        [TailSlope] = own =>
            own.Firms.Choices.Large.Decay is > 0 and var decay ? 1 + (Math.Log(decay) / own.Economy.Step) : null,
        [ExitCutoff] = own => own.Firms.Choices.Lattice.LogSize((int)own.Firms.Cutoffs.Exit),
        [ExportCutoff] = own => own.Firms.Choices.Lattice.LogSize((int)own.Firms.Cutoffs.Exporters),
        [LogInnovationCost] = own => own.Firms.Choices.Large.Innovation.LogCost,
    };

    private static readonly Dictionary<Quantity, Func<WorldSteadyState, double>> OfWorld = new()
    {
        [MarketSizeRatio] = world => Math.Exp(world.LogMarketSize),
        [RealExchangeRate] = world => Math.Exp(world.LogExchangeRate),
        [ExpenditureRatio] = world => world.ExpenditureRatio,
    };

    private static readonly Dictionary<Quantity, Func<PathPeriod, double>> OfPeriod = new()
    {
        [Consumption] = period => period.Markets.Consumption,
        [Output] = period => period.Markets.Output,
        [Wage] = period => period.Markets.Wage,
        [Productivity] = period => period.Markets.Productivity,
        [ProductionLabor] = period => period.Markets.ProductionLabor,
        [Entrants] = period => period.Entrants,
        [Firms] = period => period.Firms.Firms,
        [ExporterShare] = period => period.Firms.Exporters / period.Firms.Firms,
        [TradeShare] = period => period.Firms.TradeShare,
        [ProfitConstant] = period => period.Markets.Profit,
    };

    public static Presentation Presentation { get; } = new(
        "Atkeson and Burstein (2010)",
        TradeShare,
        Summary:
        [
            Consumption, Output, Productivity, ProductionLabor, Entrants, Firms, ExporterShare, TradeShare,
            LargeFirmSuccess, TailSlope, RealExchangeRate,
        ],
        Paths: [Consumption, Output, Productivity, Entrants, Firms, TradeShare],
        ExampleReform: (Parameters.Iceberg, 1.435))
    {
        Openness = ImportShare,
        Curves =
        [
            new(
                "firm_sizes",
                "Employment in large firms",
                ("size", "Size (production labor per firm, log scale)"),
                ("employment_above", "Share in larger firms (log scale)"))
            {
                IsLogarithmic = true,
                LargestX = 1e5,
            },
        ],
    };

    public static QuantityValues OfSteadyState(WorldSteadyState world) => new(All, (quantity, country) =>
        quantity.IsPerCountry ? OfCountry[quantity](world[country]) : OfWorld[quantity](world));

    public static QuantityPaths OfPath(WorldPath path, QuantityValues baseline)
    {
        Dictionary<Quantity, Series> both = OfPeriod.ToDictionary(entry => entry.Key, entry =>
        {
            double[] series = new double[path.Periods + 1];
            series[0] = baseline[entry.Key];
            for (int period = 1; period <= path.Periods; period++)
            {
                series[period] = entry.Value(path.Outcomes[period - 1]);
            }

            return new Series(series);
        });
        return new QuantityPaths(All, path.Periods, (quantity, _) => both[quantity]);
    }

    public static IEnumerable<BoundPeriods> EntryStops(WorldPath path)
    {
        IReadOnlyList<int> periods = path.PeriodsWhere(period => period.Entrants == 0);
        return CountryNames.Both.Select(country => new BoundPeriods(Entrants, country, "Entry stops", periods));
    }
}
