using CsCheck;
using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.AlessandriaChoi.Quantities;

namespace Entrepot.Tests.AlessandriaChoi;

/// <summary>What holds in every economy, on a seeded sample far from the presets.</summary>
public class PropertyTests
{
    private static readonly Gen<double> Tariffs = Between(-0.15, 1);

    /// <summary>Log size has a standard deviation of 0.5 to 2.5, whatever the elasticity and the persistence.</summary>
    private static readonly Gen<string[]> Economies =
        from elasticity in Between(3, 12)
        from persistence in Between(0, 0.9)
        from spread in Between(0.5, 2.5)
        from startup in Between(0.02, 1)
        from sunk in Between(0.05, 1)
        from rest in Drawn(
            "parameters", ("discount_factor", 0.88, 0.98), ("risk_aversion", 0.5, 6), ("tradable_share", 0.1, 0.6),
            ("capital_share", 0.05, 0.45), ("materials_share", 0, 0.75), ("death_rate", 0.05, 0.2),
            ("iceberg", 1.1, 1.7), ("entry_adjustment", 0.02, 1))
        let sd = spread / (elasticity - 1)
        select (string[])
        [
            Set("parameters.elasticity", elasticity), Set("parameters.persistence", persistence),
            Set("parameters.shock_sd", sd * Math.Sqrt(1 - (persistence * persistence))),
            Set("parameters.entrant_mean", -sd), Set("parameters.export_startup_cost", startup),
            Set("parameters.export_fixed_cost", sunk * startup),
            .. rest,
        ];

    private static readonly Gen<(string[] Economy, double Before, double After)> Reforms =
        Gen.Select(Economies, Tariffs, Tariffs);

    [Fact]
    public void A_reform_solves_or_is_refused() => Gen.Select(Reforms, Between(0, 1)).Check(30, draw =>
    {
        ((string[] economy, double before, double after), double fee) = draw;
        Exception? failure = Record.Exception(() =>
        {
            Result result = Experiments.Path(
            [
                .. economy, Set("parameters.tariff", before / 3), Set("reform.tariff_home", after),
                Set("parameters.bond_trading", fee < 0.3 ? 1 : 0), Set("parameters.bond_fee", fee),
                "transition.periods=150",
            ]);
            Assert.InRange(result.Diagnostics.MaxResidual, 0, 1e-8);
        });
        Assert.True(failure is null or NoEquilibriumException, failure?.Message);
    });

    [Fact]
    public void Swapping_the_countries_swaps_the_results() => Reforms.Check(6, reform =>
    {
        Result With(string side) => Experiments.Path(
        [
            .. reform.Economy, $"parameters.labor_{side}=3", Set($"parameters.tariff_{side}", reform.Before),
            Set($"reform.tariff_{side}", reform.After),
        ]);

        (Result home, Result foreign) = (With("home"), With("foreign"));
        Near.Absolute(Gain(home), foreign.ForeignWelfare!.TransitionPercent, 1e-6);
        Near.Relative(1 / home.Reform![RealExchangeRate], foreign.Reform![RealExchangeRate], 1e-10);
    });

    [Fact]
    public void Doubling_labor_doubles_plants_and_leaves_gains_alone() => Reforms.Check(6, reform =>
    {
        (Result small, Result large) = (Solve(reform), Solve(reform, "parameters.labor=2"));

        Near.Relative(2 * small.Transition![Exporters][3]!.Value, large.Transition![Exporters][3], 1e-7);
        Near.Relative(2 * small.Baseline[Firms], large.Baseline[Firms], 1e-10);
        Near.Absolute(Gain(small), Gain(large), 1e-6);
    });

    [Fact]
    public void Log_utility_is_the_limit_of_risk_aversion_near_one() => Reforms.Check(6, reform => Near.Absolute(
        Gain(Solve(reform, "parameters.risk_aversion=1")),
        Gain(Solve(reform, "parameters.risk_aversion=1.00000001")),
        1e-6));

    [Fact]
    public void A_reform_and_its_reversal_return_to_the_start() => Reforms.Check(6, reform =>
    {
        Result result = Solve(
            reform, $"reform.tariff=[{Words.Exact(reform.After)}, {Words.Exact(reform.Before)}]");

        Near.Absolute(0, result.Welfare!.SteadyStatePercent, 1e-9);
        Assert.All([Consumption, Capital, Firms, Exporters], quantity =>
            Near.Relative(result.Baseline[quantity], result.Transition![quantity][^1], 1e-4));
    });

    private static Result Solve((string[] Economy, double Before, double After) reform, params string[] more) =>
        Experiments.Path(
            [.. reform.Economy, Set("parameters.tariff", reform.Before), Set("reform.tariff", reform.After), .. more]);

    private static double Gain(Result result) => result.Welfare!.TransitionPercent!.Value;
}
