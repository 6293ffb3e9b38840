using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using static Entrepot.Models.GhironiMelitz.Parameters;
using static Entrepot.Models.GhironiMelitz.Quantities;
using Declared = Entrepot.Models.GhironiMelitz;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>
/// Ghironi and Melitz, "International Trade and Macroeconomic Dynamics with Heterogeneous Firms" (2005). Labels such
/// as (A.6) are those of its technical appendix, and plain numbers those of docs/ghironi-melitz.md.
/// </summary>
internal sealed class GhironiMelitzModel : EquationModel
{
    public override string Name => "ghironi-melitz";

    public override string Description => "Entry and exporting over the business cycle, and the real exchange rate";

    public override IReadOnlyList<Parameter> Parameters => Declared.Parameters.All;

    public override IReadOnlyList<Preset> Presets => Declared.Presets.All;

    public override IReadOnlyList<Quantity> Quantities => Declared.Quantities.All;

    internal override IReadOnlyList<Quantity> AsInPanels => [ExporterShare];

    internal override Presentation Presentation => new(
        Paper: "Ghironi and Melitz (2005)",
        Trade: TradeShare,
        Summary:
        [
            Declared.Quantities.Consumption, Declared.Quantities.Output, Wage, Firms, TradeShare, ExporterShare,
            RealExchangeRate, RealExchangeRateData, TermsOfLabor,
        ],
        Paths: [Declared.Quantities.Consumption, Firms, Entrants, TradeShare, ExporterShare, RealExchangeRate],
        ExampleReform: (Iceberg, 1.2))
    {
        Cycle = [OutputData, ConsumptionData, InvestmentData, Entrants, Firms, TradeBalanceShare, RealExchangeRateData],
    };

    protected internal override IReadOnlyList<Parameter> ShockedParameters { get; } =
    [Productivity, EntryCost, ExportFixedCost, Iceberg];

    internal override Parameter[] VaryingParameters => [.. ShockedParameters, Labor];

    protected override Household Household { get; } =
        new(Declared.Quantities.Consumption, DiscountFactor, RiskAversion);

    protected override int PeriodsPerYear => 4;

    /// <summary>A test does this once, in place of every run.</summary>
    internal override void CheckDeclarations()
    {
    }

    internal override IEnumerable<string> Doubts(Experiment experiment) =>
        experiment.Baseline[BondTrading] == 0 && (SetsFee(experiment.Baseline) || SetsFee(experiment.Reform))
            ? ["bond_fee does nothing here, since no bonds are traded. Set bond_trading = 1 under [parameters]."]
            : [];

    protected override EquationSystem Equations(ParameterValues values) => new WorldEquations(values);

    protected override IEnumerable<BrokenRule> BrokenRules(ParameterValues values)
    {
        // Decimals such as 2.8 and 3.8 - 1 are meant to be equal, whatever the rounding.
        if (values[ParetoShape] <= (values[Elasticity] - 1) * (1 + 1e-12))
        {
            yield return new BrokenRule(
                $"pareto_shape = {Words.Exact(values[ParetoShape])} must exceed elasticity - 1 = "
                + $"{Words.Rounded(values[Elasticity] - 1, digits: 12)}, or average sales are infinite.",
                ParetoShape, Elasticity)
            { RulesOutEquilibrium = true };
        }

        if (values[BondTrading] == 1 && values[BondFee] == 0)
        {
            yield return new BrokenRule(
                "bond_fee = 0 must be above 0 when bonds trade. Without a fee, wealth has a unit root and the two "
                + "bonds are interchangeable, so there is no single stable solution. The presets have 0.0025.",
                BondFee, BondTrading)
            { RulesOutEquilibrium = true };
        }
    }

    /// <summary>The bonds are to blame only if the economy is stable without them.</summary>
    protected override string StabilityAdvice(ParameterValues values)
    {
        ParameterValues closed = values.With((BondTrading, 0));
        Evaluator equations = new(Equations(closed), closed, VaryingParameters);
        return equations.Linearize(new SteadyState(equations, "without bonds").Levels).Persistence() is not null
            ? "Only the fee brings foreign assets back to zero, and it is too weak for an economy of this size and "
                + $"with this little trade. Raise bond_fee from {Words.Exact(values[BondFee])}, or set "
                + "bond_trading = 0."
            : "Entry feeds on itself too strongly. Raise risk_aversion or elasticity, or lower death_rate.";
    }

    private bool SetsFee(ParameterValues? values) =>
        values is not null && values[BondFee] != Presets[0].Values[BondFee];
}
