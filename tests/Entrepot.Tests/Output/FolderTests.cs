using System.Globalization;
using System.Text.Json.Nodes;
using Entrepot.IO.Writing;
using Entrepot.Tests.AlessandriaChoi;

namespace Entrepot.Tests.Output;

/// <summary>What <c>--out</c> writes, and what it must never lose.</summary>
public sealed class FolderTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Stored =>
        [.. Repository.Files("tests/Entrepot.Tests/Stored/format-1", "scenario.toml")];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(DocsTests.Examples), MemberType = typeof(DocsTests))]
    public void The_written_scenario_repeats_the_result(string example)
    {
        Command first = Command.Run("run", Repository.PathOf(example), "--json", "--out", scratch.Folder);

        Assert.Equal(first.Output, File.ReadAllText(scratch["result.json"]));
        Assert.Equal(first.Repeatable(), Command.Run("run", scratch["scenario.toml"], "--json").Repeatable());
    }

    [Theory]
    [MemberData(nameof(Stored))]
    public void A_stored_scenario_still_gives_every_stored_result(string scenario)
    {
        JsonNode stored = JsonNode.Parse(
            Repository.Read(scenario.Replace("scenario.toml", "result.json", StringComparison.Ordinal)))!;

        JsonNode found = Command.Run("run", Repository.PathOf(scenario), "--json").Json;

        Assert.All(stored.AsObject(), block =>
            AssertKept(block.Value, found[block.Key], block.Key is not ("run" or "diagnostics")));
    }

    [Fact]
    public void The_tables_hold_the_numbers_of_the_json()
    {
        JsonNode result = Command.Solve(Experiments.FreeTrade, "--json", "--out", scratch.Folder).Json;
        Dictionary<string, string>[] path = Rows("transition.csv");

        Assert.Equal(
            [
                "distribution.csv", "export_decisions.csv", "export_margins.csv", "hazards.csv", "result.json",
                "scenario.toml", "summary.csv", "transition.csv",
            ],
            scratch.DataNames);
        Assert.Equal(
            result["transition"]!["capital"]!.AsArray().Select(value => (double)value!),
            path.Select(row => Number(row["capital"])));
        Assert.Equal(
            (double)result["reform"]!["wage"]!,
            Number(Rows("summary.csv").Single(row => row["quantity"] == "wage")["reform"]));
        Near.Relative(
            (double)result["transition"]!["exporters"]![5]!,
            Rows("distribution.csv")
                .Where(row => (row["period"], row["country"], row["exporter"]) == ("5", "home", "1"))
                .Sum(row => Number(row["firms"])),
            1e-12);
    }

    [Fact]
    public void A_new_result_leaves_nothing_of_the_old_one_and_keeps_other_files()
    {
        Command.Solve(Experiments.FreeTrade, "--out", scratch.Folder);
        File.WriteAllText(scratch["wages.csv"], "mine");

        Command.Solve(Experiments.Baseline, "--out", scratch.Folder);

        Assert.Equal(
            [
                "distribution.csv", "export_decisions.csv", "hazards.csv", "result.json", "scenario.toml",
                "summary.csv", "wages.csv",
            ],
            scratch.DataNames);
    }

    [Theory]
    [InlineData("scenario.toml")]
    [InlineData("transition.csv")]
    [InlineData("report.html")]
    [InlineData("tables.tex")]
    [InlineData("figures")]
    public void A_users_own_file_is_never_overwritten(string name)
    {
        File.WriteAllText(scratch[name], "mine");

        Command.Solve(Experiments.FreeTrade, "--out", scratch.Folder).AssertFails(2, name, "would be lost");

        Assert.Equal("mine", File.ReadAllText(scratch[Assert.Single(scratch.Names)]));
    }

    [Fact]
    public void Stale_figures_go_and_a_users_own_or_changed_ones_stay()
    {
        string[] Figures() => [.. Directory.GetFiles(scratch["figures"]).Select(Path.GetFileName).Order()!];
        Save("result.json", "figures/stale.svg", "figures/kept.svg", "figures/retouched.svg", "more/stale.csv");
        File.WriteAllText(scratch["figures/mine.svg"], "mine");
        File.WriteAllText(scratch["figures/retouched.svg"], "FIGURES/retouched.svg");

        Assert.Contains("would be lost", Assert.Throws<IOException>(() => Save("figures/retouched.svg")).Message);
        Save("result.json", "figures/kept.svg");

        Assert.Equal(["kept.svg", "mine.svg", "retouched.svg"], Figures());
        Assert.Equal(["figures", "result.json"], scratch.Names);
    }

    [Fact]
    public void A_list_that_names_a_file_outside_the_folder_is_not_followed()
    {
        Save("result.json");
        Directory.CreateDirectory(scratch["inner"]);
        File.WriteAllText(
            scratch[$"inner/{WrittenFiles.List}"], WrittenFiles.EntryOf(scratch["inner"], "../result.json"));

        OutputFolder.Replace(scratch["inner"], []);

        Assert.True(File.Exists(scratch["result.json"]));
    }

    [Fact]
    public void A_folder_from_before_there_were_lists_is_still_replaced()
    {
        foreach (string name in (string[])["result.json", "scenario.toml"])
        {
            File.Copy(Repository.PathOf($"tests/Entrepot.Tests/Stored/format-1/surprise/{name}"), scratch[name]);
        }

        File.WriteAllText(scratch["transition.csv"], "period\n0\n");

        Save("result.json", "figures/new.svg");

        Assert.Equal(["figures", "result.json"], scratch.Names);
    }

    [Fact]
    public void A_written_scenario_can_be_edited_and_run_into_its_own_folder()
    {
        Command.Solve(Experiments.Baseline, "--out", scratch.Folder);
        File.AppendAllText(scratch["scenario.toml"], "[reform]\ntariff = 0\n");

        Assert.NotNull(Command.Run("run", scratch["scenario.toml"], "--json", "--out", scratch.Folder).Json["reform"]);
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_refused_before_solving_and_a_check_leaves_no_trace()
    {
        File.WriteAllText(scratch["file"], "");

        Assert.Throws<IOException>(() => OutputFolder.Check(scratch["file/a/b"], []));
        OutputFolder.Check(scratch["a/b"], []);
        OutputFolder.Check(scratch.Folder, []);

        Assert.Equal(["file"], scratch.Names);
    }

    [Fact]
    public void Writers_of_one_folder_take_turns()
    {
        Parallel.For(0, 12, writer => Save("result.json", $"figures/{writer}.svg", $"{writer}.csv"));

        string last = Path.GetFileNameWithoutExtension(Assert.Single(Directory.GetFiles(scratch["figures"])));
        Assert.Equal([$"{last}.csv", "figures", "result.json"], scratch.Names);
    }

    [Fact]
    public void A_failed_run_or_a_full_disk_leaves_the_earlier_result()
    {
        Command.Solve(Experiments.FreeTrade, "--out", scratch.Folder);
        string[] Contents() => [.. scratch.Contents, File.ReadAllText(scratch["result.json"])];
        string[] before = Contents();

        Command
            .Solve(Experiments.FreeTrade, "--set", "numerics.max_iterations=1", "--out", scratch.Folder)
            .AssertFails(3);
        Assert.Throws<IOException>(() =>
            OutputFolder.Replace(
                scratch.Folder,
                [
                    new("summary.csv", stream => stream.WriteByte(1)),
                    new("result.json", _ => throw new IOException("full")),
                ]));

        Assert.Equal(before, Contents());
    }

    private static void AssertKept(JsonNode? stored, JsonNode? found, bool withValues)
    {
        Assert.Equal(stored?.GetValueKind(), found?.GetValueKind());
        switch (stored)
        {
            case JsonObject members:
                Assert.All(members, member => AssertKept(member.Value, found![member.Key], withValues));
                break;
            case JsonArray items when withValues:
                Assert.All(items, (item, index) => AssertKept(item, found![index], withValues));
                break;
            case JsonValue value when withValues && value.TryGetValue(out double number):
                Near.Absolute(number, (double)found!, 1e-6 * Math.Max(1, Math.Abs(number)), value.GetPath());
                break;
        }
    }

    private void Save(params string[] names) =>
        OutputFolder.Replace(scratch.Folder, [.. names.Select(name => OutputFile.OfText(name, name))]);

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private Dictionary<string, string>[] Rows(string name)
    {
        string[][] lines = [.. File.ReadLines(scratch[name]).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}
