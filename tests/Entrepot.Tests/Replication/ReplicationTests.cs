using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Entrepot.IO.Reporting;
using Entrepot.Replication;
using Entrepot.Tests.Output;

namespace Entrepot.Tests.Replication;

/// <summary>Each paper's verdicts are on file, so a cell cannot stop matching, or vanish, unseen.</summary>
public class ReplicationTests(Browser browser) : IClassFixture<Browser>
{
    private static readonly ConcurrentDictionary<string, Lazy<Replica>> Replicas = new();

    public static TheoryData<string> Models => [.. Papers.All.Select(paper => paper.Model.Name)];

    /// <summary>A paper is recomputed once for all tests.</summary>
    internal static Replica Of(string model) => Replicas.GetOrAdd(model, _ => new(() =>
        Replica.Of(Papers.All.Single(paper => paper.Model.Name == model), Environment.ProcessorCount))).Value;

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_cell_keeps_its_verdict(string model)
    {
        string[] verdicts =
        [
            .. from exhibit in Of(model).Exhibits
               from cell in exhibit.Cells
               select $"{(cell.Matches ? "matches" : "DIFFERS")} | {exhibit.Name} | {cell.Row} | {cell.Column}",
        ];
        string stored = $"tests/Entrepot.Tests/Replication/{model}.txt", found = $"artifacts/{model}.txt";
        File.WriteAllLines(Repository.PathOf(found), verdicts);

        string[] expected = Repository.Read(stored).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Empty(expected.Except(verdicts));
        Assert.True(
            expected.SequenceEqual(verdicts), $"There are new cells. If they are right, copy {found} to {stored}.");
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Cells_are_distinct_and_finite_and_each_miss_has_a_reason(string model)
    {
        Replica replica = Of(model);
        Assert.Distinct(replica.Exhibits.Select(exhibit => exhibit.Name));
        Assert.All(replica.Exhibits, exhibit => Assert.Distinct(exhibit.Cells.Select(cell => (cell.Row, cell.Column))));
        Assert.DoesNotContain(replica.Exhibits, each => each.Cells.DistinctBy(cell => cell.IsFormula).Count() > 1);
        Assert.All(replica.Cells, cell => Assert.True(double.IsFinite(cell.Printed + cell.Computed + cell.Tolerance)));
        Assert.DoesNotContain(replica.Cells, cell => !cell.Matches && string.IsNullOrWhiteSpace(cell.Note));
    }

    [Theory]
    [InlineData("alessandria-choi", 180)]
    [InlineData("atkeson-burstein", 60)]
    public void Many_cells_match_within_five_percent_whatever_their_tolerance(string model, int least)
    {
        Assert.InRange(Of(model).Cells.Count(IsClose), least, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void The_docs_count_the_cells_as_they_are(string model)
    {
        Replica replica = Of(model);
        (int matching, int close) = (replica.Cells.Count(cell => cell.Matches), replica.Cells.Count(IsClose));
        string row = $"| {replica.Paper.Authors} | {replica.Cells.Count()} | {matching} | {close} |";
        Assert.Contains(row, Repository.Read("docs/replication.md"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_command_gives_the_same_cells_on_screen_in_json_and_in_csv()
    {
        using Scratch folder = new();
        Command run = Command.Run("replicate", "ghironi-melitz", "--out", folder.Folder, "--threads", "1");
        JsonArray cells = JsonNode.Parse(File.ReadAllText(folder["result.json"]))!["cells"]!.AsArray();

        Assert.Equal(
            Of("ghironi-melitz").Cells.Select(cell => cell.Computed), cells.Select(cell => (double)cell!["computed"]!));
        Assert.Equal(
            ["model", "table", "row", "column", "printed", "computed", "tolerance", "matches"],
            cells[0]!.AsObject().Select(entry => entry.Key));
        Assert.Equal(cells.Count + 1, File.ReadAllLines(folder["cells.csv"]).Length);
        Assert.Contains("7 of 7 numbers match, and 109 of 109 values of", run.Output, StringComparison.Ordinal);
        Assert.All(run.Output.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
        Assert.Equal(0, Command.Run("run", Directory.GetFiles(folder["scenarios"])[0]).ExitCode);
    }

    [Fact]
    public async Task The_report_of_all_papers_shows_everything_and_its_tables_fit()
    {
        using Scratch folder = new();
        ReplicaFiles.Save([.. Papers.All.Select(paper => Of(paper.Model.Name))], folder.Folder);

        Assert.Contains("Cosar-Guner-Tybout: 0 of 23", await browser.Check(folder.Folder), StringComparison.Ordinal);
        Latex.CheckAlone(folder.Folder);
    }

    /// <summary>The last digits of a line's points differ between processors, so they are cut to pixels.</summary>
    [Fact]
    public void The_readmes_figures_are_the_commands()
    {
        static string InPixels(string svg) => Regex.Replace(svg, @"(?<=\d)\.\d+(?![\d<])", "");
        Chart[] charts = [.. Of("alessandria-choi").Exhibits.SelectMany(exhibit => exhibit.Charts)];

        Assert.All(["ac-figure-5a", "ac-figure-6a"], name => Assert.Equal(
            InPixels(ChartSvg.Of(charts.Single(chart => chart.Name == name))),
            InPixels(Repository.Read($"docs/figures/{name}.svg"))));
    }

    [Fact]
    public void An_unknown_paper_is_refused_with_the_nearest_name() =>
        Command.Run("replicate", "ghironi-meliz").AssertFails(2, "ghironi-melitz");

    private static bool IsClose(Cell cell) =>
        cell.Matches && Math.Abs(cell.Computed - cell.Printed) <= Math.Max(0.05 * Math.Abs(cell.Printed), 0.011);
}
