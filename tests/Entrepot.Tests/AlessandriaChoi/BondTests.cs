using Entrepot.Analysis;
using Entrepot.Models.AlessandriaChoi;
using static Entrepot.Models.AlessandriaChoi.Quantities;

namespace Entrepot.Tests.AlessandriaChoi;

/// <summary>Where a bond leaves the world in the end, and when it never settles.</summary>
public class BondTests
{
    private const string Bond = "parameters.bond_trading=1";
    private const string OneSidedCut = "reform.tariff_home=0";

    /// <summary>The slopes come from an independent solution on another grid, to three decimals.</summary>
    [Theory]
    [InlineData("sunk-cost", 0.08, 0.08, -0.025)]
    [InlineData("sunk-cost", 0, 0.08, -0.045)]
    [InlineData("fixed-cost", 0.08, 0.45, 0.027)]
    [InlineData("no-materials", 0, 0.08, 0.362)]
    public void Stability_has_its_known_slope(string preset, double home, double foreign, double slope)
    {
        WorldPath path = Experiments.Unsolved(
            periods: 1,
            $"preset={preset}",
            FormattableString.Invariant($"reform.tariff_home={home}"),
            FormattableString.Invariant($"reform.tariff_foreign={foreign}"));

        Near.Absolute(slope, FreeBond.Stability(path.Final), 1e-3);
    }

    [Fact]
    public void A_free_bond_moves_the_final_steady_state_even_if_no_path_is_asked_for()
    {
        Result result = Experiments.Steady("preset=no-materials", Bond, OneSidedCut);

        Near.Absolute(0.0021531, result.Reform![NetForeignAssetsShare], 2e-5);
        Near.Relative(-24 * result.Reform[NetExportsShare], result.Reform[NetForeignAssetsShare], 1e-12);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void An_unstable_free_bond_is_refused() => Command
        .Solve(Experiments.Baseline, "--set", Bond, "--set", OneSidedCut)
        .AssertFails(2, "Set bond_fee = 0.01");

    /// <summary>An independent solution finds that a fee of 0.001 restores stability, and 0.0001 does not.</summary>
    [Theory]
    [InlineData(100)]
    [InlineData(1000)]
    public void Too_small_a_fee_is_refused_whatever_the_horizon(int periods) => Command
        .Solve(
            Experiments.Baseline,
            "--set", Bond, "--set", OneSidedCut, "--set", "parameters.bond_fee=1e-4",
            "--set", $"transition.periods={periods}")
        .AssertFails(2, "is unstable", "a larger bond_fee");

    [Fact]
    public void A_failure_to_lend_near_autarky_is_explained() => Command
        .Solve(
            Experiments.Baseline + "[transition]",
            "--set", Bond, "--set", "parameters.bond_fee=0.01", "--set", "reform.tariff_home=1e4")
        .AssertFails(3, "to repay a debt", "Set bond_trading = 0");

    [Fact]
    public void Equal_countries_never_lend_so_a_free_bond_costs_them_nothing() => Assert.Equal(
        Experiments.Path("reform.tariff=0").Diagnostics.Iterations,
        Experiments.Path("reform.tariff=0", Bond).Diagnostics.Iterations);

    [Fact]
    public void A_prohibitive_fee_balances_trade() => Near.Absolute(
        Experiments.Path(OneSidedCut).Welfare!.TransitionPercent!.Value,
        Experiments.Path(OneSidedCut, Bond, "parameters.bond_fee=1e6").Welfare!.TransitionPercent,
        1e-6);

    [Theory]
    [InlineData("have not gone back to zero", Bond, "parameters.bond_fee=0.001", "transition.periods=100")]
    [InlineData("bond_fee has no effect", "parameters.bond_fee=0.01")]
    public void A_fee_that_does_not_do_its_job_is_warned_about(string phrase, params string[] settings) =>
        Assert.Contains(Experiments.Path([OneSidedCut, .. settings]).Warnings, warning =>
            warning.Contains(phrase, StringComparison.Ordinal));

    [Fact]
    public void A_free_bond_cannot_be_optimized_over() => Command
        .Solve(
            Experiments.Baseline
                + "[optimize]\ninstrument = \"tariff\"\ngame = \"nash\"\nobjective = \"transition\"",
            "--set",
            Bond)
        .AssertFails(2, "free bond");

    [Theory]
    [InlineData(-0.1, true)]
    [InlineData(0.1, false)]
    public void Only_an_optimal_subsidy_needs_explaining(double tariff, bool isExplained)
    {
        string remark = OptimalTariff.Remark(Presets.SunkCost.Values.With((Parameters.Tariff, tariff)));

        Assert.Contains("lump sum", remark, StringComparison.Ordinal);
        Assert.Equal(isExplained, remark.Contains("bounds = [0, 1.5]", StringComparison.Ordinal));
    }
}
