using System.Text.Json.Nodes;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Models;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Scenarios;

namespace Entrepot.Tests.Input;

/// <summary>From the ways to write a policy to its value in each period.</summary>
public class PolicyInputTests
{
    private const string Plants = "model = 'alessandria-choi'\n";
    private const string Reform = Plants + "[reform]\n";

    [Theory]
    [InlineData("tariff = [0.25, 0.25, 0.08, 0.08]", 0.25, 0.25, 0.08)]
    [InlineData("tariff = { to = 0, start = 3, over = 4 }", 0.08, 0.08, 0.06, 0.04, 0.02, 0.0)]
    [InlineData("tariff = { times = 2, until = 2 }", 0.16, 0.16, 0.08)]
    [InlineData("tariff = { to = 0.48, over = 4, until = 2 }", 0.18, 0.28, 0.08)]
    [InlineData("tariff = 0\ntariff_home.to = 0.1\ntariff_home.start = 2", 0.08, 0.1)]
    [InlineData(
        "tariff = [0.1, 0.2, 0.3, 0.4]\n[[surprise]]\nperiod = 3\ntariff = { to = 0, over = 2 }", 0.1, 0.2, 0.1, 0.0)]
    [InlineData("tariff = [0.1, 0.2, 0.3]\n[[surprise]]\nperiod = 2\ntariff_foreign = 0", 0.1, 0.2, 0.3)]
    [InlineData(
        "[[surprise]]\nperiod = 2\n[surprise.tariff]\nto = 0.5\n"
            + "[[surprise]]\nperiod = 3\n[surprise.tariff]\nto = 0.1\nover = 2",
        0.08,
        0.5,
        0.3,
        0.1)]
    [InlineData(
        "[[surprise]]\nperiod = 2\ntariff = [0.5, 0.3]\n[[surprise]]\nperiod = 4\ntariff = { times = 0.5 }",
        0.08,
        0.5,
        0.3,
        0.04)]
    public void A_policy_gives_homes_tariff_in_each_year_and_is_written_back_the_same(
        string text, params double[] tariffs)
    {
        Scenario scenario = ScenarioFile.Parse(Reform + text);

        foreach (Scenario read in new[] { scenario, ScenarioFile.Parse(ScenarioFile.ToToml(scenario)) })
        {
            Schedule schedule = read.Plans[^1].Schedule;
            Near.All(
                tariffs,
                [.. Enumerable.Range(1, schedule.Length).Select(year => schedule[year][Parameters.Tariff])],
                1e-15);
            Assert.True(read.HasTransition);
        }
    }

    [Fact]
    public void Json_inline_tables_and_the_builder_say_the_same()
    {
        string expected = ScenarioFile.ToToml(
            ScenarioFile.Parse(
                Reform + "tariff = { to = 0.2, over = 3 }\n[[surprise]]\nperiod = 5\ntariff_home = [0.1, 0]"));
        Scenario built = new ScenarioBuilder(Catalog.AlessandriaChoi)
            .WithReformPath(Parameters.Tariff, PolicyPath.To(0.2, over: 3))
            .WithSurprise(5, Parameters.Tariff, PolicyPath.Of(0.1, 0), Country.Home)
            .Build();
        string[] texts =
        [
            """
            {"model": "alessandria-choi", "reform": {"tariff": {"to": 0.2, "over": 3}},
             "surprise": [{"period": 5, "tariff_home": [0.1, 0]}]}
            """,
            Plants + "reform.tariff = { to = 0.2, over = 3 }\nsurprise = [{ period = 5, tariff_home = [0.1, 0] }]",
        ];

        Assert.All(texts.Select(text => ScenarioFile.Parse(text)).Append(built), scenario =>
            Assert.Equal(expected, ScenarioFile.ToToml(scenario)));
    }

    [Fact]
    public void An_override_replaces_a_whole_path()
    {
        Scenario scenario = ScenarioFile.Parse(Reform + "tariff = { to = 0, over = 10 }", "reform.tariff={times=2}");

        Assert.Equal((0.16, 1), (scenario.Reform![Parameters.Tariff], scenario.LastChange));
    }

    [Fact]
    public void The_result_says_what_was_known_when()
    {
        const string Text = Reform + "tariff = { to = 0, over = 4 }\n[[surprise]]\nperiod = 3\ntariff_home = 0.3";

        JsonNode policy = Command.Solve(Text, "--json").Json["policy"]!;
        string screen = Command.Solve(Text).Output;

        Assert.Equal(3, (int)policy[1]!["known_from"]!);
        Assert.Equal("[0.08,0.06,0.04,0.3,0.3]", policy[1]!["paths"]!["tariff"]!.ToJsonString());
        Assert.Matches(@"Reform +tariff 8% -> 0% over years 1-4\nNews in year 3 +tariff_home 4% -> 30%\n", screen);
    }

    [Theory]
    [InlineData(Reform + "tariff = []", ":3: tariff is an empty list")]
    [InlineData(Reform + "tariff = [0.1, 'a']", "must be a list of numbers")]
    [InlineData(Reform + "tariff = [0.1, -2]", "tariff reaches -2, but must be above -1")]
    [InlineData(Reform + "tariff = [0.1, nan]", "must be a finite number")]
    [InlineData(Reform + "iceberg = { times = 0.5 }", "iceberg reaches 0.7255, but must be at least 1")]
    [InlineData(Reform + "tariff = { start = 3 }", "needs either to")]
    [InlineData(Reform + "tariff = { to = 0, times = 1 }", "needs either to")]
    [InlineData(Reform + "tariff = { to = 0, ovr = 2 }", "Did you mean \"over\"?")]
    [InlineData(Reform + "tariff = { to = 0, over = 0 }", "must be at least 1")]
    [InlineData(Reform + "tariff = { to = 0, over = 2.5 }", "must be a whole number")]
    [InlineData(Reform + "tariff = { to = 0, start = 5, until = 3 }", "before it starts")]
    [InlineData(Reform + "tariff = { to = 0, start = 900000000 }", "the limit is 5,000")]
    [InlineData(Reform + "elasticity = [5, 6]", "elasticity cannot vary over time; only labor, tariff")]
    [InlineData(Reform + "export_fixed_cost = [1, 0.018]", "export_startup_cost = 0.342 must be at least")]
    [InlineData(Plants + "[parameters]\ntariff = [0.1, 0.2]", "A path over time goes under [reform]")]
    [InlineData(Plants + "[[surprise]]\nperiod = 1\ntariff = 0", ":3: a surprise in period 1 comes too early")]
    [InlineData(
        Plants + "[[surprise]]\nperiod = 5\ntariff = 0\n[[surprise]]\nperiod = 3\ntariff = 1",
        ":6: a surprise in period 3 is out of order")]
    [InlineData(Plants + "[[surprise]]\ntariff = 0", "needs the period")]
    [InlineData(Plants + "[[surprise]]\nperiod = 5", "sets nothing")]
    [InlineData(Plants + "[[surprise]]\nperiod = 5\nelasticity = 6", "cannot vary over time")]
    [InlineData(
        Plants + "[[surprise]]\nperiod = 5\ntariff = { to = 0, start = 2 }", "before it is announced in period 5")]
    [InlineData(Plants + "[surprise]\nperiod = 5\ntariff = 0", "with two brackets")]
    [InlineData("model = 'cosar-guner-tybout'\n[reform]\ntariff = [0.2, 0.1]", "compares steady states only")]
    [InlineData("model = 'cosar-guner-tybout'\n[[surprise]]\nperiod = 2\ntariff = 0", "compares steady states only")]
    [InlineData(Reform + "tariff = 0\n[optimize]", "Remove [reform]")]
    [InlineData(Plants + "[optimize]\ngame = 'cournot'", "game must be \"best-response\" or \"nash\"")]
    [InlineData(Plants + "[optimize]\nbounds = [1, 0]", "two rising values")]
    [InlineData(Plants + "[optimize]\nbounds = [-1, 1]", "each above -1")]
    [InlineData(Plants + "[optimize]\nbounds = [0, 100]", "at most 5 apart")]
    [InlineData(
        "model = 'atkeson-burstein'\n[optimize]\ninstrument = 'iceberg'\nbounds = [1.1, 1.5]", "\"steady-state\"")]
    [InlineData("model = 'ghironi-melitz'\n[optimize]", "has no such \"tariff\"")]
    public void A_wrong_policy_is_refused_with_the_reason(string text, string phrase) =>
        Command.Solve(text).AssertFails(2, phrase);
}
