using Entrepot.Modeling;
using static Entrepot.Modeling.QuantityTraits;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>(1.18) and (1.20): the sources of the change in productivity, at the baseline's weights.</summary>
internal sealed class Decomposition(WorldSteadyState before, WorldSteadyState after)
{
    /// <summary>Dividing by a smaller change in log costs would turn rounding error into leading digits.</summary>
    private const double SmallestCostChange = 1e-10;

    public static readonly Quantity Productivity = new("productivity", "Aggregate productivity: direct plus indirect");
    public static readonly Quantity Direct = new("direct", "The effect with every firm's choices held fixed");
    public static readonly Quantity TradeCost = new("trade_cost", "The part of direct that comes from iceberg");
    public static readonly Quantity TermsOfTrade = new(
        "terms_of_trade", "The part of direct that comes from market size");
    public static readonly Quantity Indirect = new("indirect", "The effect of firms' choices and of entry");
    public static readonly Quantity AverageFirm = new("average_firm", "The effect of exit, exporting and innovation");
    public static readonly Quantity ProductInnovation = new("product_innovation", "The effect of entry");
    public static readonly Quantity WorldConsumption = new(
        "world_consumption", "Both countries' consumption, weighted by spending", World);

    private static readonly Quantity Welfare = new("welfare", "Welfare along the transition", World);

    private static readonly Quantity[] Aggregates =
    [
        .. new[]
        {
            Quantities.ProfitConstant, Quantities.ProductionLabor, Quantities.Output, Quantities.Consumption,
            Quantities.TradeShare,
        }.Select(level => new Quantity(level.Key, level.Description)),
    ];

    private static readonly Quantity[] Effects =
        [Productivity, Direct, TradeCost, TermsOfTrade, Indirect, AverageFirm, ProductInnovation, WorldConsumption];

    public static Section Changes { get; } = new("decomposition", "Decomposition, log changes", Effects);

    public static Section Elasticities { get; } = new(
        "elasticities", "Elasticities to a cut in iceberg", [.. Effects, .. Aggregates, Welfare])
    {
        Shown = [Productivity, Direct, Indirect, AverageFirm, ProductInnovation, .. Aggregates[2..], Welfare],
    };

    public bool HasElasticities => Math.Abs(CostChange(Country.Home)) >= SmallestCostChange;

    /// <summary>The change in the log of a country's iceberg cost.</summary>
    public double CostChange(Country country) => LogChange(country, own => own.Economy.Iceberg);

    public QuantityValues OfChanges() => new(Effects, Effect);

    /// <summary>The changes over the fall in the log of home's iceberg cost.</summary>
    public QuantityValues OfElasticities(QuantityValues baseline, QuantityValues reform, double? transitionGain) => new(
        Elasticities.Quantities,
        (quantity, country) =>
        {
            string key = quantity.KeyFor(country);
            double? change = quantity == Welfare ? (transitionGain is { } gain ? Math.Log(1 + gain) : null)
                : Aggregates.Contains(quantity) ? Finite(Math.Log(reform.ByKey[key] / baseline.ByKey[key]))
                : Effect(quantity, country);
            return change / -CostChange(Country.Home);
        });

    /// <returns>Null if it needs the log change in the size of a group that is empty at one end.</returns>
    public double? Effect(Quantity effect, Country country)
    {
        FirmTotals weights = before[country].Firms.Totals;
        double curvature = before.Home.Economy.Elasticity - 1;
        double productivity = after[country].LogProductivity - before[country].LogProductivity;
        double marketSize = (country == Country.Home ? 1 : -1) * (after.LogMarketSize - before.LogMarketSize);
        double tradeCost = -weights.TradeShare * CostChange(country);
        double termsOfTrade = weights.TradeShare * marketSize / curvature;

        // Adding zero turns -0 into 0.
        return 0.0 + Finite(
            effect == Productivity ? productivity
            : effect == Direct ? tradeCost + termsOfTrade
            : effect == TradeCost ? tradeCost
            : effect == TermsOfTrade ? termsOfTrade
            : effect == Indirect ? productivity - tradeCost - termsOfTrade
            : effect == AverageFirm ? SizeChange(country, weights.ExporterEmploymentShare) / curvature
            : effect == ProductInnovation ? LogChange(country, own => own.Entrants) / curvature
            : WorldConsumptionChange());
    }

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;

    private double SizeChange(Country country, double exporterWeight) =>
        (exporterWeight * LogChange(country, own => own.Firms.Totals.ExporterSize))
        + ((1 - exporterWeight) * LogChange(country, own => own.Firms.Totals.DomesticSize));

    private double WorldConsumptionChange()
    {
        double Change(Country country) => after[country].LogConsumption - before[country].LogConsumption;
        double weight = before.ExpenditureRatio;
        return (Change(Country.Home) + (weight * Change(Country.Foreign))) / (1 + weight);
    }

    private double LogChange(Country country, Func<CountrySteadyState, double> level) =>
        level(after[country]) == level(before[country]) ? 0 : Math.Log(level(after[country]) / level(before[country]));
}
