using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using static Entrepot.Modeling.QuantityTraits;

namespace ClosedMelitz;

/// <summary>A closed economy in which firms pay to enter, draw a productivity, and produce if that pays.</summary>
internal sealed class ClosedMelitzModel : EquationModel
{
    private static readonly Interval Fraction = Interval.Above(0).AndBelow(1), AboveZero = Interval.Above(0);

    private static readonly Parameter
        Patience = new("discount_factor", "β", Fraction, "Annual discount factor"),
        RiskAversion = new("risk_aversion", "σ", AboveZero, "Relative risk aversion"),
        Elasticity = new("elasticity", "θ", Interval.Above(1), "Elasticity of substitution"),
        Shape = new("pareto_shape", "k", AboveZero, "Shape of the productivity draws, which start at 1"),
        DeathRate = new("death_rate", "δ", Fraction, "Annual death rate of firms"),
        EntryCost = new("entry_cost", "f_E", AboveZero, "Effective labor to create a firm"),
        OperatingCost = new("operating_cost", "f", Interval.AtLeast(0), "Effective labor to produce for a year"),
        Productivity = new("productivity", "Z", AboveZero, "Effective labor supply");

    private static readonly Quantity
        Consumption = new("consumption", "Consumption", Slow),
        Firms = new("firms", "Firms, producing or idle", Slow),
        Entrants = new("entrants", "Firms that pay to enter", HasPath),
        ActiveShare = new("active_share", "Share of firms that produce", HasPath | Share);

    public override string Name => "closed-melitz";

    public override string Description => "Entry and selection in a closed economy";

    public override IReadOnlyList<Parameter> Parameters { get; } =
        [EntryCost, OperatingCost, Productivity, Patience, RiskAversion, Elasticity, Shape, DeathRate];

    public override IReadOnlyList<Quantity> Quantities { get; } = [Consumption, Firms, Entrants, ActiveShare];

    public override IReadOnlyList<Preset> Presets { get; } =
    [
        new(
            "textbook", "Round numbers", (EntryCost, 1), (OperatingCost, 0.1), (Productivity, 1), (Patience, 0.96),
            (RiskAversion, 1), (Elasticity, 4), (Shape, 4), (DeathRate, 0.1)),
    ];

    protected override Household Household { get; } = new(Consumption, Patience, RiskAversion);

    protected override IReadOnlyList<Parameter> ShockedParameters { get; } = [Productivity];

    protected override EquationSystem Equations(ParameterValues values) => new Year(values);

    protected override IEnumerable<BrokenRule> BrokenRules(ParameterValues values) =>
        values[Shape] > values[Elasticity] - 1 ? [] :
        [
            new("pareto_shape must exceed elasticity - 1, or average sales are infinite.", Shape, Elasticity)
            {
                RulesOutEquilibrium = true,
            },
        ];

    /// <summary>One year. Sales, profits and values are in units of effective labor.</summary>
    private sealed class Year : EquationSystem
    {
        private readonly ParameterValues values;
        private readonly Unknown survivors, leastProfit, payoff, wageUtility;

        // Rough guesses at the steady state are enough.
        public Year(ParameterValues values)
        {
            this.values = values;
            survivors = Positive("firms at the end of the year", values[Productivity] / values[EntryCost]);
            leastProfit = Positive("gross profit with the lowest draw", 0.1 * values[EntryCost]);
            payoff = Positive("value of a firm before its dividend", values[EntryCost]);
            wageUtility = Positive("marginal utility of the wage", 1);
        }

        public override void Evaluate<T>(Period<T> period)
        {
            double elasticity = values[Elasticity], fixedCost = values[OperatingCost], entryCost = values[EntryCost];
            double survival = 1 - values[DeathRate], tail = values[Shape] / (elasticity - 1);

            // Profit rises with z^(θ-1). Firms below the cutoff stay idle.
            T firms = period.Previous(survivors), cutoff = T.Max(1, fixedCost / period[leastProfit]);
            T active = T.Pow(cutoff, -tail), size = tail / (tail - 1) * cutoff * active;
            T sales = elasticity * period[leastProfit] * size, profit = (sales / elasticity) - (fixedCost * active);
            T wage = (elasticity - 1) / elasticity * T.Pow(firms * size, 1 / (elasticity - 1));
            T consumption = wage * firms * sales, value = period[payoff] - profit;
            T entryRate = (period[survivors] / (survival * firms)) - 1;
            T labor = firms * (sales - profit + (entryRate * entryCost));
            T discount = values[Patience] * period.Next(wageUtility) / period[wageUtility];
            T utility = wage * T.Pow(consumption, -values[RiskAversion]), shortfall = 1 - (value / entryCost);

            period.Impose("the labor market", (labor / period[Productivity]) - 1);
            period.Impose("marginal utility", T.Log(utility / period[wageUtility]));
            period.Impose("the value of a firm", (value - (survival * discount * period.Next(payoff))) / entryCost);
            T entry = period.ImposeEitherZero("free entry", entryRate, shortfall);

            period.Report(Consumption, consumption);
            period.Report(Firms, firms);
            period.Report(Entrants, entry * firms);
            period.Report(ActiveShare, active);
            period.ReportBound(Entrants, "Entry stops", entryRate - shortfall);
        }
    }
}
