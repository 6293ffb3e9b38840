using System.Globalization;
using System.Text.RegularExpressions;
using static Entrepot.Tests.AtkesonBurstein.Experiments;

namespace Entrepot.Tests.AtkesonBurstein;

/// <summary>What has no answer is refused with its reason, and what has a doubtful one is warned about.</summary>
public partial class RefusalTests
{
    [Theory]
    [InlineData("must exceed 2", "parameters.elasticity=1.4", "parameters.research_labor_share=0.5")]
    [InlineData("needs risk_sharing = 1", "parameters.trade_surplus=0.01")]
    [InlineData("innovation is free", "preset=all-export", "parameters.log_innovation_cost_home=-5")]
    [InlineData("Lower it below -0.1319", "parameters.tail_slope=-0.1", "parameters.death_rate=0.5")]
    [InlineData("Raise shock_sd", "parameters.shock_sd_foreign=1e-9")]
    [InlineData("cannot be reformed", "reform.shock_sd=0.3")]
    [InlineData("differ through labor", "reform.labor_home=2", "transition.periods=100")]
    [InlineData("identical", "parameters.risk_sharing=1", "parameters.trade_surplus=0.1", "transition.periods=9")]
    [InlineData("periods times nodes", "parameters.shock_sd=0.005", "transition.periods=100000")]
    [InlineData("must be below largest", "size_range.smallest=6000")]
    [InlineData("Raise log_innovation_cost", "parameters.log_innovation_cost=-30")]
    [InlineData("entry_cost_home <= ", "preset=low", "parameters.export_fixed_cost=0", "reform.entry_cost_home=9")]
    [InlineData("nothing to consume", "parameters.production_subsidy=50", "parameters.research_labor_share=0.5")]
    [InlineData("Move it toward 0", "parameters.risk_sharing=1", "parameters.trade_surplus=-0.9")]
    public void Bad_input_exits_2_and_says_what_to_change(string phrase, params string[] settings) =>
        Run(settings).AssertFails(2, phrase);

    [Theory]
    [InlineData("low", "iceberg")]
    [InlineData("moderate", "iceberg")]
    [InlineData("low-zero-interest", "iceberg")]
    [InlineData("low", "iceberg_foreign")]
    public void A_reform_without_a_steady_state_gives_the_largest_that_has_one(string preset, string key)
    {
        Command refused = Run($"preset={preset}", $"reform.{key}=1");
        refused.AssertFails(2, "without limit", $"It exists for {key} >= ");
        double limit = double.Parse(Limit().Match(refused.Error).Groups[1].Value, CultureInfo.InvariantCulture);

        Assert.Equal(0, Run($"preset={preset}", Set($"reform.{key}", limit)).ExitCode);
        Run($"preset={preset}", Set($"reform.{key}", limit - 2e-4)).AssertFails(2, "without limit");
    }

    [Fact]
    public void A_reform_of_several_parameters_is_scaled_back_as_a_whole() =>
        Run("preset=low", "reform.iceberg=1.2", "reform.entry_cost=2")
            .AssertFails(2, "% of the reform: entry_cost = 1.", " and iceberg = 1.4");

    [Fact]
    public void A_path_that_is_not_found_names_its_equation_and_period() =>
        Run([.. Cut("high", 0.85), "transition.periods=300", "numerics.max_iterations=3"])
            .AssertFails(3, "did not converge: the ", " in period ", "max_iterations = 3");

    [Theory]
    [InlineData("Entrants start at the exit cutoff", "parameters.entry_cost=0.001")]
    [InlineData("so near 2", "parameters.elasticity=1.1")]
    public void A_path_that_is_not_found_says_what_makes_it_hard(string phrase, string setting) =>
        Run(setting, "reform.labor=0.9", "transition.periods=50", "numerics.max_iterations=2").AssertFails(3, phrase);

    [Theory]
    [InlineData("Lower z_min", "numerics.z_min=-0.5")]
    [InlineData("Raise z_max", "numerics.z_max=8")]
    [InlineData("Raise z_max", "numerics.z_max=1")]
    [InlineData("other paths", "parameters.risk_aversion=0.19", "reform.iceberg=1.4427", "transition.periods=1200")]
    public void A_doubtful_answer_is_warned_about(string phrase, params string[] settings) =>
        Assert.Contains(phrase, Assert.Single(Steady(settings).Warnings), StringComparison.Ordinal);

    [GeneratedRegex(@">= (\d+\.\d+)")]
    private static partial Regex Limit();
}
