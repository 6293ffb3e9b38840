using System.Text.Json.Nodes;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.Tests.Panels;

/// <summary>The options, screens and files of <c>moments</c> and <c>estimate</c>.</summary>
public sealed class PanelCommandTests : IDisposable
{
    private static readonly List<PanelRow> Rows = Industry.Simulate(seed: 4);
    private static readonly string Plants = Toy.CsvOf(Rows);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("moments", "exit_rate")]
    [InlineData("estimate", "returns_to_labor")]
    public void The_screen_and_the_help_fit_80_columns_and_the_manual_names_every_key(string command, string key)
    {
        string screen = Toy.Run(command, Plants).Output, manual = Repository.Read("docs/panels.md");
        JsonObject result = Toy.Run(command, Plants, "--json").Json.AsObject();
        IEnumerable<string> keys = result.Where(block => block.Key != "run")
            .SelectMany(block => (block.Value as JsonObject)?.Select(entry => entry.Key) ?? [block.Key]);

        Assert.Contains(key, screen, StringComparison.Ordinal);
        Assert.All(
            (screen + Command.Run(command, "--help").Output).Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.All(keys, name => Assert.Contains($"`{name}`", manual, StringComparison.Ordinal));
    }

    [Fact]
    public void Columns_in_logs_give_what_their_levels_do()
    {
        File.WriteAllText(scratch["logs.csv"], Toy.CsvOf(Rows.Select(row =>
            row with { Revenue = Math.Log(row.Revenue!.Value), Employment = Math.Log(row.Employment!.Value) })));
        string[] options =
            [.. Toy.Options.Select(word => word is "--revenue" or "--employment" ? $"--log{word[1..]}" : word)];

        Near.Relative(
            PanelEstimates.Of(Panel.FromRows(Rows, minEmployment: 12)).Persistence.Value,
            (double)Command.Run(["estimate", scratch["logs.csv"], .. options, "--min-employment", "12", "--json"])
                .Json["estimates"]!["persistence"]!,
            1e-6);
        Command.Run(System.Text.Encoding.UTF8.GetBytes(Plants), ["moments", "-", .. options])
            .AssertFails(2, "logarithm", "--revenue");
    }

    [Theory]
    [InlineData("--elasticity", "1", "above 1")]
    [InlineData("--elasticity", "0,8", "a number such as")]
    [InlineData("--returns-to-labor", "0", "above 0")]
    [InlineData("--min-employment", "-1", "at least 0")]
    [InlineData("--log-revenue", "sales", "not both")]
    [InlineData("--decimal", "x", "point or comma")]
    [InlineData("--sheet", "Data", "not an Excel workbook")]
    [InlineData("--threads", "0", "at least 1")]
    public void A_wrong_option_is_explained(string option, string value, string phrase) =>
        Toy.Run("estimate", Toy.Csv, option, value).AssertFails(2, phrase);

    [Fact]
    public void A_missing_file_or_column_option_is_explained()
    {
        Command.Run(["moments", scratch["none.csv"], .. Toy.Options]).AssertFails(2, "none.csv", "No such file");
        Command.Run("moments", "-", "--id", "plant").AssertFails(2, "--year");
    }

    [Fact]
    public void Moments_are_saved_as_a_tidy_table()
    {
        JsonNode moments = Toy.Run("moments", Plants, "--json", "--out", scratch.Folder).Json["moments"]!;
        string[] lines = File.ReadAllLines(scratch["moments.csv"]);

        Assert.Equal(["moments.csv", "result.json"], scratch.DataNames);
        Assert.Equal("moment,size_from,horizon,value", lines[0]);
        Assert.Contains($"exit_rate,,,{moments["exit_rate"]}", lines);
        Assert.Contains($"plant_share_by_size,20,,{moments["plant_share_by_size"]![3]}", lines);
        Assert.Contains($"growth_revenue_stop,,4,{moments["growth"]!["revenue_4"]!["stop"]}", lines);
    }

    [Fact]
    public void Estimates_are_saved_as_a_table_and_a_scenario_in_which_a_users_text_stays_text()
    {
        using Scratch data = new();
        File.WriteAllText(data["R&D_100%{$}.csv"], Plants);

        JsonNode found = Command
            .Run(["estimate", data["R&D_100%{$}.csv"], .. Toy.Options, "--json", "--out", scratch.Folder])
            .Json["estimates"]!;

        Assert.Equal(["estimates.csv", "result.json", "scenario.toml"], scratch.DataNames);
        Assert.Contains(@"R\&D\_100\%\{\$\}.csv", File.ReadAllText(scratch["tables.tex"]), StringComparison.Ordinal);
        Assert.Equal(
            [
                "model = \"cosar-guner-tybout\"", "[parameters]", "elasticity = 8",
                .. found.AsObject().Take(3).Select(entry => $"{entry.Key} = {Words.Exact((double)entry.Value!)}"),
            ],
            File.ReadLines(scratch["scenario.toml"])
                .Select(line => line.Split('#')[0].Trim())
                .Where(line => line != ""));
    }

    [Fact]
    public void Estimates_that_the_model_cannot_take_leave_no_scenario_not_even_an_earlier_one()
    {
        Toy.Run("estimate", Plants, "--out", scratch.Folder);

        Command run = Toy.Run("estimate", Plants, "--returns-to-labor", "1.5", "--json", "--out", scratch.Folder);

        Assert.Contains("outside the model's range", run.Error, StringComparison.Ordinal);
        Assert.Equal(["estimates.csv", "result.json"], scratch.DataNames);
    }

    [Theory]
    [InlineData("scenario.toml")]
    [InlineData("tables.tex")]
    public void A_file_that_the_user_has_edited_is_never_replaced(string name)
    {
        Toy.Run("estimate", Plants, "--out", scratch.Folder);
        File.AppendAllText(scratch[name], "mine");

        Toy.Run("estimate", Plants, "--out", scratch.Folder).AssertFails(2, name, "would be lost");

        Assert.EndsWith("mine", File.ReadAllText(scratch[name]), StringComparison.Ordinal);
    }
}
