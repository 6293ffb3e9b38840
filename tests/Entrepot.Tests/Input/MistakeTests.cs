using Entrepot.IO;
using Entrepot.Scenarios;
using Entrepot.Tests.AlessandriaChoi;

namespace Entrepot.Tests.Input;

/// <summary>Bad input is refused with its line, the rule that it breaks, and what to write instead.</summary>
public class MistakeTests
{
    [Theory]
    [InlineData("[reform]\ntarif = 0", 3, "unknown parameter \"tarif\". Did you mean \"tariff\"?")]
    [InlineData("[refrom]\ntariff = 0", 2, "unknown block \"refrom\". Did you mean \"reform\"?")]
    [InlineData("preset = \"sunk_cost\"", 2, "Did you mean \"sunk-cost\"?")]
    [InlineData("tariff = 0", 2, "It belongs under [parameters] or [reform].")]
    [InlineData("[reform]\nperiods = 50", 3, "It belongs under [transition].")]
    [InlineData("[reform]\nelasticity_home = 4", 3, "Both countries share one value")]
    [InlineData("[reform]\ntariff = 0\ntariff = 0.1", 4, "is repeated: it is set on line 3 too")]
    [InlineData("[reform]\n[reform]", 3, "is repeated: it starts on line 2 too")]
    [InlineData("[reform]\ntariff = \"0.1\"", 3, "must be a number, not the text \"0.1\"")]
    [InlineData("[reform]\ntariff = true", 3, "must be a number, not true")]
    [InlineData("reform = 3", 2, "must be a block")]
    [InlineData("[reform]\ntariff = 0,08", 3, "Write a decimal point, not a comma (0.08)")]
    [InlineData("[reform]\ntariff = 8%", 3, "8% is 0.08")]
    [InlineData("[reform]\ntariff = nan", 3, "finite")]
    [InlineData("[reform]\ntariff = inf", 3, "finite")]
    [InlineData("[reform]\ntariff = 1e999", 3, "finite")]
    [InlineData("[reform]\ntariff =", 3, "The value is missing")]
    [InlineData("[reform\ntariff = 0", 2, "stands alone in brackets")]
    [InlineData("[reform]\niceberg = 0.45", 3, "must be at least 1. Iceberg costs are gross")]
    [InlineData("[parameters]\nexport_fixed_cost = 1", 3, "export_startup_cost = 0.342 must be at least")]
    [InlineData("[transition]\nperiods = 10.5", 3, "must be a whole number")]
    [InlineData("[transition]\nperiods = 1_000_000_000_000", 3, "at most 10000")]
    [InlineData("[numerics]\ntolerance = 1e-16", 3, "must be at least 1e-13")]
    [InlineData("[calibrate]\nparameters = 'tariff'\ntargets = { wage = 1, output = {} }", 4, "not a table")]
    [InlineData("[numerics]\ngrid_points = 1e9", 3, "at most 2001")]
    [InlineData("[numerics]\ngrid_points = 2000\n[transition]\nperiods = 9000", 5, "at most 2,000,000")]
    public void A_mistake_is_reported_once_on_its_line(string rest, int line, string phrase)
    {
        Mistake mistake = Assert.Single(MistakesIn(Experiments.Baseline + rest));

        Assert.Equal(line, mistake.Line);
        Assert.Contains(phrase, mistake.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void All_mistakes_come_in_one_run()
    {
        const string Text = """
            model = "alessandria-chio"
            [parameters]
            elasticity = 0.5
            labor = 1,5
            [reform]
            tarif = 0
            iceberg = "high"
            [transition]
            periods = -3
            """;

        Assert.Equal([1, 3, 4, 6, 7, 9], MistakesIn(Text).Select(mistake => mistake.Line));
        Command.Solve(Text, "--json").AssertFails(2, "<stdin>:1: unknown model", "<stdin>:9: periods = -3");
    }

    [Theory]
    [InlineData("\"reform\": {\"tarif\": 0}}", "Did you mean \"tariff\"?")]
    [InlineData("\"reform\": {\"tariff\": 0, \"tariff\": 1}}", "is repeated")]
    [InlineData("\"reform\": {\"tariff\": null}}", "must be a number, not null")]
    [InlineData("\"reform\": {\"tariff\": NaN}}", "finite")]
    [InlineData("\"reform\": {\"tariff\": 0,08}}", "decimal point")]
    [InlineData("\"reform\": {\"tariff\": 0", "not valid JSON")]
    public void Json_is_held_to_the_same_rules(string rest, string phrase) =>
        Command.Solve("{\"model\": \"alessandria-choi\",\n" + rest).AssertFails(2, "<stdin>:2:", phrase);

    [Theory]
    [InlineData("", "is empty")]
    [InlineData(" \r\n", "is empty")]
    [InlineData("# only a comment", "no model is named")]
    [InlineData("PK\u0003\u0004\0\0\u0008x", "not a text file")]
    public void A_file_with_no_scenario_is_refused(string text, string phrase) =>
        Command.Solve(text).AssertFails(2, phrase);

    [Fact]
    public void A_missing_file_or_a_folder_is_named()
    {
        using Scratch scratch = new();

        Command.Run("run", scratch["absent.toml"]).AssertFails(2, "absent.toml: no such file");
        Command.Run("run", scratch.Folder).AssertFails(2, "this is a folder");
    }

    [Fact]
    public void Limits_on_the_text_are_stated()
    {
        Command.Solve(new string('#', 2 << 20)).AssertFails(2, "limit of 1 MiB");
        Command.Solve("x = " + new string('[', 100_000)).AssertFails(2, "limit of 16");
        Command.Solve(string.Concat(Enumerable.Repeat("{\"a\":", 50_000))).AssertFails(2, "limit of 16");
        Command.Solve(string.Concat(Enumerable.Repeat("a = 1\n", 50_000))).AssertFails(2, "limit of 1,000");
    }

    [Fact]
    public void A_users_text_cannot_steer_the_terminal()
    {
        Command run = Command.Solve(Experiments.Baseline + "preset = \"[red]\\u001b[2J\"");

        run.AssertFails(2, "[red]\\u001B[2J");
        Assert.DoesNotContain('\u001b', run.Error);
    }

    private static IReadOnlyList<Mistake> MistakesIn(string text) =>
        Assert.Throws<ScenarioException>(() => ScenarioFile.Parse(text)).Mistakes;
}
