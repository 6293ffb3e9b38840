using CsCheck;
using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;
using static Entrepot.Models.AtkesonBurstein.Quantities;
using static Entrepot.Tests.AtkesonBurstein.Experiments;

namespace Entrepot.Tests.AtkesonBurstein;

/// <summary>What holds in any economy, tried on economies far from the presets.</summary>
public class PropertyTests
{
    private static readonly Gen<string[]> Economies =
        from periods in Gen.Int[1, 4]
        from rest in Drawn(
            "parameters", ("discount_factor", 0.85, 0.98), ("risk_aversion", 0.5, 5), ("elasticity", 2.5, 10),
            ("research_labor_share", 0.3, 1), ("production_subsidy", 1, 1.3), ("entry_cost", 0.3, 2),
            ("operating_cost", 0.02, 0.6), ("death_rate", 0.003, 0.05), ("innovation_curvature", 60, 600),
            ("tail_slope", -2, -0.25))
        select (string[])[Set("parameters.periods_per_year", periods), .. rest];

    private static readonly Gen<string[]> Cases = Economies.And(
        Drawn("reform", ("iceberg", 1.2, 1.8), ("export_fixed_cost", 0.3, 1.5), ("labor", 0.8, 1.3)));

    [Fact]
    public void Every_path_solves() =>
        Cases.Check(30, settings => Assert.InRange(Path(400, settings).Diagnostics.MaxResidual, 0, 1e-9));

    [Fact]
    public void A_reform_that_is_refused_has_a_steady_state_up_to_where_large_firms_stop_shrinking() =>
        Economies.Select(Gen.Double[3, 8]).Check(8, draw =>
        {
            string[] settings = [.. draw.Item1, Set("parameters.innovation_curvature", draw.Item2)];
            Command run = Run([.. settings, "reform.operating_cost=1e4"]);
            run.AssertFails(2, "grow faster than they die");
            string limit = run.Error.Split("<= ")[1].TrimEnd().TrimEnd('.');

            Assert.InRange(Steady([.. settings, $"reform.operating_cost={limit}"]).Reform![TailSlope], -1e-3, 0);
        });

    [Fact]
    public void Doubling_labor_scales_the_whole_path() => Cases.Check(8, settings =>
    {
        Result With(double labor) =>
            Path(200, [.. settings, Set("parameters.labor", labor), Set("reform.labor", 1.1 * labor)]);
        (Result small, Result large) = (With(1), With(2));
        ParameterValues given = small.Scenario.Baseline;
        double excess = given[Parameters.Elasticity] + given[Parameters.ResearchLaborShare] - 2;

        AssertScaled(small, large, Wage, Math.Pow(2, 1 / excess), 1e-8);
        AssertScaled(small, large, ProductionLabor, 2, 1e-8);
        AssertScaled(small, large, TradeShare, 1, 1e-8);
    });

    [Fact]
    public void Log_utility_is_the_limit_of_risk_aversion_near_one() => Cases.Check(8, settings =>
    {
        Result With(double aversion) => Path(200, [.. settings, Set("parameters.risk_aversion", aversion)]);
        (Result log, Result near) = (With(1), With(1 + 1e-9));

        AssertScaled(log, near, Consumption, 1, 1e-8);
        Near.Absolute(log.Welfare!.TransitionPercent!.Value, near.Welfare!.TransitionPercent, 1e-6);
    });

    [Fact]
    public void A_reform_and_its_reversal_return_to_the_start() => Economies.Check(6, settings =>
    {
        Result result = Policy(
            1200,
            "[reform]\niceberg = 1.6\n[[surprise]]\nperiod = 20\niceberg = { times = 1 }\n",
            [.. settings, "parameters.tail_slope=-2", "parameters.periods_per_year=1"]);
        double Gap(int period) => Math.Abs((result.Transition![Firms][period] / result.Baseline[Firms])!.Value - 1);

        Near.Absolute(0, result.Welfare!.SteadyStatePercent, 1e-10);
        Assert.InRange(Gap(20), 1e-5, 1);
        Assert.InRange(Gap(1000), 0, 1e-8);
    });

    private static void AssertScaled(Result one, Result other, Quantity quantity, double factor, double tolerance) =>
        Assert.All(one.Transition![quantity].Zip(other.Transition![quantity]), levels =>
            Near.Relative(factor * levels.First!.Value, levels.Second, tolerance, quantity.Key));
}
