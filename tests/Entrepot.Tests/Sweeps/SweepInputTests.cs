using Entrepot.IO;
using Entrepot.Models;
using Entrepot.Scenarios;

namespace Entrepot.Tests.Sweeps;

/// <summary>Reading and checking <c>[sweep]</c>.</summary>
public class SweepInputTests
{
    private const string Head = "model = 'alessandria-choi'\n";
    private const string Fit = "\n[calibrate]\nparameters = ['iceberg']\ntargets.export_intensity = 0.13";

    private const string Grid = Head + """
        [sweep]
        "reform.tariff" = { from = 0.0, to = 0.3, count = 7 }
        "parameters.elasticity" = [4.5, 5]
        "reform.iceberg" = 1.4
        """;

    [Theory]
    [InlineData("", "scenario:2: [sweep] names no key")]
    [InlineData("tariff = [0]", "scenario:3: unknown key \"tariff\" under [sweep]. Name its block too: \"parameters.t")]
    [InlineData("'reform.tarif' = [0]", "Did you mean \"reform.tariff\"?")]
    [InlineData("'reform.tariff' = []", "has no values")]
    [InlineData("'reform.tariff' = ['a']", "must be a list of numbers")]
    [InlineData("'reform.tariff' = [0, nan]", "must be a finite number")]
    [InlineData("'reform.tariff' = { from = 0, to = inf, count = 3 }", "must be a finite number")]
    [InlineData("'reform.tariff' = { from = 0, to = 1 }", "needs a count")]
    [InlineData("'reform.tariff' = { from = 0, count = 3 }", "needs both ends")]
    [InlineData("'reform.tariff' = { from = 0, to = 1, cuont = 3 }", "Did you mean \"count\"?")]
    [InlineData("'reform.tariff' = { from = 0, to = 1, count = 2.5 }", "must be a whole number from 1 to 1,000,000")]
    [InlineData("'reform.tariff' = { from = 0, to = 1, count = 1 }", "but two ends")]
    [InlineData("'reform.tariff' = { from = 1, to = 1, count = 5 }", "equal ends")]
    [InlineData("'reform.tariff' = { from = 0, to = 1, count = 3 }\nsamples = 9", "Remove every count")]
    [InlineData("'reform.tariff' = { from = 0, to = 1 }\nsamples = 1e12", "scenario:4: samples = 1000000000000 must")]
    [InlineData("'parameters.elasticity' = [5, 0.5]", "reaches 0.5, but must be above 1")]
    [InlineData("'numerics.grid_points' = { from = 50, to = 51, count = 3 }", "reaches 50.5, but must be a whole")]
    [InlineData("'reform.tariff' = [0]\nreform.tariff = [1]", "is swept on line 3 too")]
    [InlineData("'reform.tariff' = [0]\n'reform.tariff.times' = [1]", "sets the same value as \"reform.tariff\"")]
    [InlineData("'reform.tariff.over' = [1, 5]", "but there is none")]
    [InlineData("'reform.tariff.over' = [1, 5]\n[reform]\ntariff = [0.1, 0]", "not part of a list")]
    [InlineData("'reform.tariff.start' = [1, 99999]\n[reform]\ntariff = 0", "scenario:3: tariff changes in period")]
    [InlineData("'reform.iceberg.times' = [1, 0.1]", "scenario:3: iceberg reaches")]
    [InlineData("'surprise.2.tariff' = [0]", "that the scenario does not have")]
    [InlineData("'calibrate.targets.exporter_share' = [0.2]", "needs [calibrate]")]
    [InlineData("'calibrate.targets.exporter_share' = [0.2, 22]" + Fit, "scenario:3: the target exporter_share is a")]
    [InlineData("'parameters.iceberg_home' = [1.2]" + Fit, "is fitted by [calibrate]")]
    [InlineData("'reform.tariff' = [0]\n[optimize]", "[optimize] chooses the reform itself")]
    [InlineData(
        "'reform.tariff' = { from = 0, to = 1, count = 1001 }\n'reform.iceberg' = { from = 1, to = 2, count = 1000 }",
        "has 1,001,000 points; the limit is 1,000,000")]
    public void A_mistake_is_named_once(string lines, string expected)
    {
        ScenarioException failure =
            Assert.Throws<ScenarioException>(() => ScenarioFile.Parse($"{Head}[sweep]\n{lines}"));

        Assert.Contains(expected, Assert.Single(failure.Mistakes).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_range_that_a_syntax_error_cuts_short_is_not_blamed_too() => Assert.Single(
        Assert.Throws<ScenarioException>(() => ScenarioFile.Parse(
            """{"model": "ghironi-melitz", "sweep": {"reform.iceberg": {"from": NaN}}}""")).Mistakes);

    [Fact]
    public void The_mistakes_of_all_blocks_come_in_one_run()
    {
        ScenarioException failure = Assert.Throws<ScenarioException>(() => ScenarioFile.Parse(
            Head + "[sweep]\n'reform.tarif' = [0]\n'parameters.labor' = [-1]\n[parameters]\nelasticity = 0"));

        Assert.Equal([3, 4, 6], failure.Mistakes.Select(mistake => mistake.Line));
    }

    [Theory]
    [InlineData(Head + "[sweep]\nreform.tariff = { from = 0, to = 0.3, count = 7 }\nparameters.elasticity = [4.5, 5]\n"
        + "reform.iceberg = [1.4]")]
    [InlineData("""
        {"$schema": "x", "model": "alessandria-choi",
         "sweep": {"reform": {"tariff": {"from": 0, "to": 0.3, "count": 7}},
         "parameters.elasticity": [4.5, 5], "reform.iceberg": 1.4}}
        """)]
    public void Every_way_to_write_a_sweep_means_the_same(string text) => Assert.Equal(Written(Grid), Written(text));

    [Fact]
    public void The_builder_makes_the_same_sweep() => Assert.Equal(
        Written(Grid),
        ScenarioFile.ToToml(new ScenarioBuilder(Catalog.AlessandriaChoi)
            .WithSweepRange("reform.tariff", 0, 0.3, count: 7)
            .WithSweep("parameters.elasticity", 4.5, 5)
            .WithSweep("reform.iceberg", 1.4)
            .Build()));

    [Theory]
    [InlineData("sweep.reform.tariff.count=3", "count = 7", "count = 3")]
    [InlineData("sweep.'reform.tariff'.count=3", "count = 7", "count = 3")]
    [InlineData("sweep.reform.tariff=[0.1]", "{ from = 0.0, to = 0.3, count = 7 }", "[0.1]")]
    [InlineData("sweep.'parameters.elasticity'=6", "[4.5, 5]", "[6]")]
    public void An_override_changes_a_key_in_its_place(string setting, string before, string after) =>
        Assert.Equal(Written(Grid.Replace(before, after, StringComparison.Ordinal)), Written(Grid, setting));

    [Fact]
    public void An_override_that_the_sweep_would_undo_is_refused() => Assert.Contains(
        "--set reform.tariff_home=0.1 would do nothing",
        Assert.Throws<ScenarioException>(() => ScenarioFile.Parse(Grid, "reform.tariff_home=0.1")).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("'parameters.labor' = [3]\n[parameters]\nlabor_home = 2", "[parameters]\nlabor = 3")]
    [InlineData("'reform.tariff_home' = [0.2]\n'reform.tariff' = [0]", "[reform]\ntariff = 0\ntariff_home = 0.2")]
    [InlineData("'reform.tariff.over' = [4]\n'reform.tariff' = [0]", "[reform]\ntariff = { to = 0, over = 4 }")]
    [InlineData(
        "'reform.tariff.to' = [0]\n[reform]\ntariff = { times = 2, over = 3 }\ntariff_foreign = { to = 1, start = 2 }",
        "[reform]\ntariff_home = { to = 0, over = 3 }\ntariff_foreign = { to = 0, start = 2 }")]
    [InlineData(
        "'surprise.1.period' = [7]\n'surprise.1.tariff' = [0.3]\n[[surprise]]\nperiod = 3",
        "[[surprise]]\nperiod = 7\ntariff = 0.3")]
    [InlineData("'transition.periods' = [50]", "[transition]\nperiods = 50")]
    [InlineData("'survey.years' = [5]", "[survey]\nyears = 5")]
    [InlineData("'calibrate.targets.exporter_share' = [0.3]" + Fit, Fit + "\ntargets.exporter_share = 0.3")]
    public void A_point_is_the_scenario_with_its_values_also_when_written_back(string lines, string alone)
    {
        string text = $"{Head}[sweep]\n{lines}", written = Written(text);

        Assert.Equal(written, Written(written));
        Assert.All([text, written], source =>
        {
            Sweep sweep = ScenarioFile.Parse(source).Sweep!;
            Scenario point = sweep.At([.. sweep.Axes.Select(axis => axis[0])]);
            Assert.Equal(Written(Head + alone), ScenarioFile.ToToml(point));
        });
    }

    [Fact]
    public void A_range_gives_the_numbers_that_a_user_would_type()
    {
        SweepAxis axis = ScenarioFile.Parse(Head, "sweep.reform.tariff={from=-0.3,to=0.7,count=1001}").Sweep!.Axes[0];

        Assert.All(Enumerable.Range(0, 1001), place => Assert.Equal((place - 300) / 1000.0, axis[place]));
    }

    [Fact]
    public void A_rule_is_left_to_the_points_only_if_it_involves_a_swept_key()
    {
        const string Steep = "model = 'ghironi-melitz'\nparameters.pareto_shape = 2.5\n";

        Assert.True(ScenarioFile.Parse(Steep, "sweep.parameters.elasticity=[2, 3]").HasSweep);
        Assert.Throws<ScenarioException>(() => ScenarioFile.Parse(Steep, "sweep.parameters.iceberg=[1.2]"));
    }

    [Fact]
    public void Compare_takes_no_sweep() =>
        Command.Run(System.Text.Encoding.UTF8.GetBytes(Grid), "compare", "-").AssertFails(2, "Remove [sweep]");

    private static string Written(string text, params string[] overrides) =>
        ScenarioFile.ToToml(ScenarioFile.Parse(text, overrides));
}
