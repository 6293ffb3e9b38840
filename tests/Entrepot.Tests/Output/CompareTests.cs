using System.Text.Json.Nodes;

namespace Entrepot.Tests.Output;

public sealed class CompareTests : IDisposable
{
    private static readonly string[] Examples =
    [
        .. Repository.Files("examples/cheaper-trade", "*.toml").Select(Repository.PathOf),
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void All_four_models_get_the_same_openness_and_the_same_textbook_gain()
    {
        JsonArray cases = Command.Run(["compare", .. Examples, "--json", "--out", scratch.Folder]).Json[
            "scenarios"
        ]!.AsArray();

        Assert.Equal([false, false, true, false], cases.Select(entry => (bool)entry!["steady_states_only"]!));
        Assert.All(cases, entry =>
            Near.Relative(-7.6 * Math.Log(0.95), (double)entry!["textbook"]!["gain_pct"]!, 1e-5));
        Assert.Equal(["comparison.csv", "comparison_by_year.csv", "result.json", "scenarios"], scratch.DataNames);
    }

    [Fact]
    public void Quarters_are_averaged_into_the_years_of_an_annual_model()
    {
        File.WriteAllText(scratch["a.toml"], "model = 'alessandria-choi'\n[reform]\ntariff = 0\n[transition]");
        File.WriteAllText(
            scratch["[b].toml"], "model = 'ghironi-melitz'\n[reform]\niceberg = 1.2\n[transition]\nperiods = 203");
        JsonNode quarterly = Command.Run("run", scratch["[b].toml"], "--json").Json["transition"]!["firms"]!;

        JsonNode comparison = Command.Run("compare", scratch["a.toml"], scratch["[b].toml"], "--json").Json;

        double second = Enumerable.Range(5, 4).Average(quarter => (double)quarterly[quarter]!) / (double)quarterly[0]!;
        Near.Relative(
            100 * (second - 1), (double)comparison["scenarios"]![1]!["change_pct_by_year"]!["firms"]![2]!, 1e-10);
        Assert.Equal(51, comparison["years"]!.AsArray().Count);
        Assert.Null(comparison["scenarios"]![0]!["textbook"]!["gain_pct"]);
        Assert.Null(comparison["scenarios"]![0]!["baseline"]!["capital"]);
    }

    [Fact]
    public void Many_scenarios_fit_the_screen_and_all_their_mistakes_come_at_once()
    {
        string screen = Command
            .Run(["compare", .. Enumerable.Repeat(Repository.PathOf("examples/truce.toml"), 8)])
            .Output;

        Assert.All(screen.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Command
            .Run("compare", scratch["one.toml"], scratch["two.toml"])
            .AssertFails(2, "one.toml: no such file", "two.toml: no such file");
    }
}
