using CsCheck;
using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.CosarGunerTybout;
using static Entrepot.Models.CosarGunerTybout.Quantities;

namespace Entrepot.Tests.CosarGunerTybout;

/// <summary>What holds in any economy, on seeded draws.</summary>
public class PropertyTests
{
    /// <summary>Economies that all have a steady state, and no giants.</summary>
    private static readonly Gen<string[]> Mild = Drawn(
        "parameters",
        ("elasticity", 2.5, 6), ("persistence", 0.75, 0.85), ("bargaining_power", 0.15, 0.85),
        ("vacancy_cost_curvature", 3, 6), ("home_production", 0, 0.8));

    private static readonly Gen<string[]> Moderate = Drawn(
        "parameters",
        ("elasticity", 2.5, 10), ("persistence", 0.75, 0.92), ("bargaining_power", 0.15, 0.85),
        ("vacancy_cost_curvature", 2, 6), ("home_production", 0, 0.8));

    /// <summary>Far from the presets, but short of giant firms, which take seconds.</summary>
    private static readonly Gen<string[]> Wide = Drawn(
        "parameters",
        ("discount_factor", 0.7, 0.97), ("elasticity", 1.5, 8), ("returns_to_labor", 0.4, 0.75),
        ("persistence", 0.5, 0.9), ("shock_sd", 0.2, 0.6), ("industrial_share", 0.1, 0.9),
        ("matching_curvature", 0.5, 3), ("bargaining_power", 0.1, 0.9), ("vacancy_cost_curvature", 2, 6),
        ("entrant_size", 0.3, 3), ("operating_cost", 0.1, 3), ("vacancy_cost", 1, 500), ("home_production", 0, 0.9),
        ("entry_cost", 0.1, 3));

    private static readonly Gen<string> Open = Gen.OneOf("colombia", "colombia-recalibrated", "symmetric");

    private static readonly Gen<string> Any = Gen.OneOf("colombia-recalibrated", "symmetric", "closed");

    [Fact]
    public void Moderate_economies_solve_with_every_identity() => Any.Select(Moderate).Check(12, draw =>
    {
        Result result = Run(draw.Item1, draw.Item2);
        QuantityValues at = result.Baseline;
        Assert.InRange(result.Diagnostics.MaxResidual, 0, 1e-7);
        Assert.True(at[WageP10] <= at[WageP50] && at[WageP50] <= at[WageP90]);
        Assert.True(at[EmploymentShareBelow5] < at[FirmShareBelow5]);
        Assert.True(at[JobTurnoverContinuing] < at[JobTurnover] && at[Profits] > 0);
    });

    [Fact]
    public void Any_economy_solves_or_has_no_steady_state() => Open.Select(Wide, Gen.Double[1, 3]).Check(16, draw =>
    {
        try
        {
            Result result = Run(draw.Item1, draw.Item2, Set("reform.iceberg", draw.Item3));
            Assert.InRange(result.Diagnostics.MaxResidual, 0, 1e-7);
        }
        catch (NoEquilibriumException refusal)
        {
            Assert.Matches("ever closes|no service sector|nobody would risk", refusal.Message);
        }
    });

    [Fact]
    public void A_world_twice_as_large_has_twice_the_firms_and_they_behave_alike() => Mild.Check(3, economy =>
    {
        Result result = Run("symmetric", economy, "reform.labor=2");
        (QuantityValues one, QuantityValues two) = (result.Baseline, result.Reform!);
        double variety = Math.Pow(2, 0.4 / (result.Scenario.Baseline[Parameters.Elasticity] - 1));
        Near.Relative(2 * one[Firms], two[Firms, Country.Foreign], 1e-7);
        Near.Relative(2 * variety * one[Consumption], two[Consumption], 1e-7);
        Near.Relative(one[Unemployment], two[Unemployment], 1e-7);
    });

    [Fact]
    public void A_reform_and_its_reversal_cancel() => Open.Select(Mild, Gen.Double[0, 5]).Check(3, draw =>
    {
        (string preset, string[] economy, double tariff) = draw;
        Result there = Run(preset, economy, "parameters.tariff=0.1", Set("reform.tariff", tariff));
        Result back = Run(preset, economy, Set("parameters.tariff", tariff), "reform.tariff=0.1");
        Assert.All(there.Baseline.ByKey, start => Near.Relative(start.Value, back.Reform!.ByKey[start.Key], 1e-7));
    });

    private static Result Run(string preset, string[] economy, params string[] more) =>
        Solve.Run(preset, Solve.SmallGrid, [.. economy, .. more]);
}
