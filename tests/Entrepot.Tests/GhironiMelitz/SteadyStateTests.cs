using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using Entrepot.Models;
using Entrepot.Models.GhironiMelitz;
using Entrepot.Replication.GhironiMelitz;
using static Entrepot.Models.GhironiMelitz.Quantities;

namespace Entrepot.Tests.GhironiMelitz;

public class SteadyStateTests
{
    [Fact]
    public void The_calibration_has_the_published_figures()
    {
        QuantityValues found = Experiments.Steady().Baseline;

        Near.Absolute(0.21, found[ExporterShare], 0.005);
        Near.Absolute(1.582, found[ExporterProductivityRatio], 0.0005);
        Near.All([3.38688, 3.14248, 7.50695], [found[Consumption], found[Wage], found[Firms]], 5e-6);
    }

    [Theory]
    [InlineData(0.00219, false)]
    [InlineData(0.00218, true)]
    [InlineData(0, true)]
    public void The_appendix_holds_on_both_sides_of_the_corner(double fixedCost, bool allExport)
    {
        Result result = Experiments.Steady($"parameters.export_fixed_cost={Words.Exact(fixedCost)}");
        Appendix appendix = new(result.Scenario.Baseline);
        double Found(Quantity quantity) => result.Baseline[quantity];

        Assert.Equal(allExport, Found(ExporterShare) == 1);
        Assert.All(appendix.Solution(Found).Concat(appendix.Equations(Found)), formula =>
            Near.Relative(formula.Value, formula.Found, 1e-11, formula.Name));
    }

    [Fact]
    public void The_declarations_have_no_slip() => Assert.Null(Record.Exception(() => Declarations.Check(
        (EquationModel)Catalog.GhironiMelitz,
        new Household(Consumption, Parameters.DiscountFactor, Parameters.RiskAversion))));

    [Fact]
    public void One_of_two_unequal_countries_can_be_at_the_corner()
    {
        Result result = Experiments.Steady("parameters.export_fixed_cost_home=0.001", "parameters.labor_foreign=2");
        QuantityValues at = result.Baseline;

        Assert.Equal(1, at[ExporterShare]);
        Assert.InRange(at[ExporterShare, Country.Foreign], 0.05, 0.5);
        Near.Relative(
            at[TradeShare] * at[Models.GhironiMelitz.Quantities.Output],
            at[RealExchangeRate]
                * at[TradeShare, Country.Foreign]
                * at[Models.GhironiMelitz.Quantities.Output, Country.Foreign],
            1e-12);
    }

    [Fact]
    public void The_two_exchange_rates_move_apart_when_home_becomes_more_productive()
    {
        QuantityValues change = Experiments.Steady("preset=bonds", "reform.productivity_home=1.01").ChangePercent!;

        Near.All([0.158, -0.157], [change[RealExchangeRate], change[RealExchangeRateData]], 0.0005);
        Assert.Null(change.Find(TradeBalanceShare));
    }

    [Theory]
    [InlineData("[parameters]\npareto_shape = 2.8", ":3: pareto_shape = 2.8 must exceed elasticity - 1 = 2.8")]
    [InlineData("[reform]\nelasticity = 5", ":3: pareto_shape = 3.4 must exceed elasticity - 1 = 4")]
    [InlineData("[reform]\nbond_trading = 1", ":3: bond_trading cannot be reformed")]
    [InlineData("[parameters]\nbond_trading = true", "A switch is 1 for on")]
    [InlineData("preset = 'bonds'\n[parameters]\nbond_fee = 0", ":4: bond_fee = 0 must be above 0")]
    [InlineData(
        "preset = 'bonds'\n[parameters]\nbond_fee = 1e-14\n[moments]",
        "has a unit root, or as good as one, so a deviation from it never dies out. Only the fee")]
    [InlineData("[shocks]\nvariable = 'labor'", ":3: variable must be \"productivity\", \"entry_cost\"")]
    [InlineData(
        "[shocks]\nspillover = 0.2\n[impulse_response]",
        ":3: persistence = 0.9 and spillover = 0.2 give the shocks a root of 1.1")]
    [InlineData("[shocks]\nspillover = 0.1\n[moments]", "have no variance")]
    [InlineData("[impulse_response]\ncountry = 1", "country must be \"home\", \"foreign\" or \"both\"")]
    [InlineData(
        "preset = 'bonds'\n[parameters]\nrisk_aversion = 0.1\ndeath_rate = 0.2\n[moments]", "Raise risk_aversion")]
    [InlineData("[transition]\nperiods = 1e6", "at most 100000")]
    [InlineData("[reform]\ntariff = 0.1", "unknown parameter \"tariff\"")]
    public void Bad_input_is_refused_with_the_reason(string rest, string phrase) =>
        Command.Solve(Experiments.Baseline + rest).AssertFails(2, phrase);
}
