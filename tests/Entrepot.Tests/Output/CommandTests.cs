using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Entrepot.IO.Writing;
using Entrepot.Models;
using Entrepot.Tests.AlessandriaChoi;

namespace Entrepot.Tests.Output;

public class CommandTests
{
    public static TheoryData<string, string> Presets =>
        [.. from model in Catalog.All from preset in model.Presets select (model.Name, preset.Name)];

    [Fact]
    public void The_screen_leads_with_the_answer() => Assert.StartsWith(
        "Welfare rises by 1.04% once the transition is counted.\n"
        + "In the long run consumption rises by 0.85% and the trade share rises by 92%.\n",
        Command.Solve(Experiments.FreeTrade).Output,
        StringComparison.Ordinal);

    [Fact]
    public void The_screen_repeats_a_reform_in_its_units_and_fits_80_columns()
    {
        string screen = Command.Solve(Experiments.FreeTrade, "--set", "reform.tariff_home=8").Output;

        Assert.Contains("tariff_home 8% -> 800%", screen, StringComparison.Ordinal);
        Assert.Contains("Warning: tariff_home = 8 (800%)", screen, StringComparison.Ordinal);
        Assert.All(screen.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Theory]
    [InlineData("run")]
    [InlineData("compare")]
    [InlineData("simulate")]
    public void Under_json_warnings_also_go_to_standard_error(string command)
    {
        using Scratch folder = new();
        File.WriteAllText(folder["dear.toml"], Experiments.Baseline + "[parameters]\ntariff = 2");

        Command run = Command.Run(command, folder["dear.toml"], "--json", "--out", folder["out"]);

        Assert.Contains("is unusual", run.Json.ToJsonString(), StringComparison.Ordinal);
        Assert.Matches(@"^Warning: .*tariff = 2 \(200%\) under \[parameters\] is unusual", run.Error);
    }

    [Fact]
    public void An_unusual_value_in_a_surprise_is_placed_there() => Assert.Contains(
        "tariff = 2 (200%) in the surprise of period 3 is unusual",
        Command.Solve(Experiments.Baseline + "[[surprise]]\nperiod = 3\ntariff = [2, 0.08]", "--json").Error,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("model = 'alessandria-choi'\nparameters.tariff = -0.9")]
    [InlineData("model = 'atkeson-burstein'\nparameters.log_innovation_cost = -40")]
    [InlineData("model = 'ghironi-melitz'\nparameters = { risk_aversion = 0.01, death_rate = 0.5 }\n[moments]")]
    public void A_failure_speaks_of_a_reform_only_if_there_is_one(string scenario)
    {
        Command.Solve(scenario).AssertFails(2, "steady state with these parameters");
        Command.Solve(scenario, "--set", "reform.labor=2").AssertFails(2, "steady state before the reform");
    }

    [Fact]
    public void Json_has_the_promised_blocks()
    {
        JsonNode result = Command.Solve(Experiments.FreeTrade, "--json").Json;

        Assert.Equal(1, (int)result["format"]!);
        Assert.Equal(0.08, (double)result["parameters"]!["tariff"]!);
        Assert.Equal(301, result["transition"]!["consumption"]!.AsArray().Count);
        Assert.Equal((double)result["baseline"]!["wage"]!, (double)result["transition"]!["wage"]![0]!);
        Assert.Equal((double)result["change_pct"]!["consumption"]!, (double)result["welfare"]!["steady_state_pct"]!);
        Assert.Equal(64, ((string)result["run"]!["input_sha256"]!).Length);
        Assert.Empty(result["warnings"]!.AsArray());
    }

    [Fact]
    public void The_hash_is_the_standard_one_at_every_length()
    {
        byte[] bytes = [.. Enumerable.Range(0, 200).Select(index => (byte)(37 * index))];

        Assert.All(Enumerable.Range(0, 200), length => Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(bytes.AsSpan(0, length))), Sha256.HexOf(bytes.AsSpan(0, length))));
    }

    [Theory]
    [MemberData(nameof(Presets))]
    public void A_new_scenario_means_the_same_in_both_syntaxes(string model, string preset)
    {
        string Read(params string[] options) =>
            IO.ScenarioFile.ToToml(
                IO.ScenarioFile.Parse(Command.Run(["new", model, "--preset", preset, .. options]).Output));

        Assert.Contains($"preset = \"{preset}\"", Read(), StringComparison.Ordinal);
        Assert.Equal(Read(), Read("--json"));
    }

    [Theory]
    [MemberData(nameof(DocsTests.Models), MemberType = typeof(DocsTests))]
    public void Models_lists_every_key(string name)
    {
        string screen = Command.Run("models", name).Output;
        Modeling.Model model = Catalog.Find(name)!;

        Assert.Contains(name, Command.Run("models").Output, StringComparison.Ordinal);
        Assert.All(model.Parameters, parameter =>
            Assert.Contains($"\n{parameter.Key} ", screen, StringComparison.Ordinal));
        Assert.All(model.Quantities, quantity =>
            Assert.Contains($"\n{quantity.Key} ", screen, StringComparison.Ordinal));
        Assert.All(screen.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.Equal(model.Parameters.Count, Command.Run("models", name, "--json").Json["parameters"]!.AsArray().Count);
    }

    [Theory]
    [InlineData("Did you mean \"run\"?", "rnu")]
    [InlineData("Did you mean \"--json\"?", "run", "x.toml", "--jsno")]
    [InlineData("--threads must be a whole number of at least 1", "run", "x.toml", "--threads", "0")]
    [InlineData("Did you mean \"alessandria-choi\"?", "new", "alessandria")]
    [InlineData("unknown preset", "new", "alessandria-choi", "--preset", "cheap")]
    [InlineData("entrepot run --help", "run")]
    [InlineData("`entrepot moments --help` lists them all", "moments", "x.csv", "--elasticity")]
    [InlineData("`entrepot --help` lists them all", "solve")]
    public void A_wrong_command_line_says_what_to_change(string phrase, params string[] arguments) =>
        Command.Run(arguments).AssertFails(2, phrase);
}
