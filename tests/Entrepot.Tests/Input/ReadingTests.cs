using System.Globalization;
using System.Text;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Scenarios;
using Entrepot.Tests.AlessandriaChoi;

namespace Entrepot.Tests.Input;

/// <summary>However a scenario is written or saved, it means the same.</summary>
public class ReadingTests
{
    private const string Text = "# Zölle für alle\nmodel = \"alessandria-choi\"\n[reform]\ntariff = 0.025\n";

    private static readonly string Expected = Command.Solve(Text, "--json").Repeatable();

    [Theory]
    [InlineData("utf-8", true, "\n")]
    [InlineData("utf-8", false, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("latin1", false, "\r\n")]
    public void The_encoding_and_line_ends_change_nothing(string name, bool hasMark, string lineEnd)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes(Text.ReplaceLineEndings(lineEnd))];

        Assert.Equal(Expected, Command.Run(bytes, "run", "-", "--json").Repeatable());
    }

    [Theory]
    [InlineData("{\"model\": \"alessandria-choi\", \"reform\": {\"tariff\": 2.5e-2}}")]
    [InlineData("reform = { tariff = 0.025 }\nmodel = 'alessandria-choi'")]
    [InlineData("model = \"alessandria-choi\"\nreform.tariff_home = 0.025\nreform.\"tariff_foreign\" = +0.0_25")]
    public void The_syntax_changes_nothing(string text) =>
        Assert.Equal(Expected, Command.Solve(text, "--json").Repeatable());

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void The_culture_changes_nothing(string name)
    {
        string[] Outputs()
        {
            using Scratch scratch = new();
            Command.Solve(Experiments.FreeTrade, "--out", scratch.Folder);
            return
            [
                Command.Solve(Text, "--json").Repeatable(),
                Command.Solve(Experiments.FreeTrade, "--set", "reform.tariff=8.5").Output,
                Command.Solve(Text + "iceberg = -0.5").Error, Command.Run("models", "alessandria-choi").Output,
                .. scratch.Contents,
            ];
        }

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string[] plain = Outputs();
        CultureInfo.CurrentCulture = new CultureInfo(name);

        Assert.Equal(plain, Outputs());
    }

    [Fact]
    public void One_country_wins_within_a_block_and_the_later_block_wins_across_them()
    {
        Scenario scenario = ScenarioFile.Parse(
            Experiments.Baseline + "[parameters]\ntariff_home = 0.3\ntariff = 0.1\n[reform]\ntariff = 0");

        Assert.Equal((0.3, 0.1), Tariffs(scenario.Baseline));
        Assert.Equal((0, 0), Tariffs(scenario.Reform!));
    }

    [Fact]
    public void An_override_beats_the_file()
    {
        Scenario scenario = ScenarioFile.Parse(
            Experiments.Baseline + "[reform]\ntariff_home = 0.3",
            "reform.tariff=0.25",
            "preset=no-cost",
            "transition.periods=40");

        Assert.Equal((0.25, 0.25), Tariffs(scenario.Reform!));
        Assert.Equal((Presets.NoCost, 40), (scenario.Preset, scenario.Periods));
    }

    private static (double, double) Tariffs(ParameterValues values) =>
        (values[Parameters.Tariff], values[Parameters.Tariff, Country.Foreign]);
}
