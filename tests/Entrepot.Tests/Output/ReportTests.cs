using System.Globalization;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Entrepot.IO;
using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.IO.Writing;

namespace Entrepot.Tests.Output;

/// <summary>Every kind of report, in a real browser and a real LaTeX.</summary>
public sealed class ReportTests(Samples samples, Browser browser) : IClassFixture<Samples>, IClassFixture<Browser>
{
    [Theory]
    [InlineData("verified", "tariff 8% → 0%", "Welfare rises by 1.036 ± 0.001%", "Table 1", "scenario.toml --verify")]
    [InlineData("calibrated", "(s.e. ", "Fitted here", "Sampling errors", "is not counted", "was not estimated")]
    [InlineData("fitted", "to match exporter share, stopper rate", "not in points", "Welfare: the lasting rise")]
    [InlineData("unequal", "% at home and ", "News in year 6", "Foreign: Welfare", "Policy: tariff", "Warning. ")]
    [InlineData("optimum", "Home's best tariff, judged by the steady state, is", "between −30% and 150%, by home")]
    [InlineData("cycle", "shock to productivity (home)", "Output (as measured)\t6.173 ± ", "Spillover")]
    [InlineData("innovation", "the first 20 years", "Decomposition", "Employment in large firms")]
    [InlineData("jobs", "Coşar", "Wages in industry", "Firms by size")]
    [InlineData("own", "closed-melitz", "Transition", "Impulse responses")]
    [InlineData("compare", Samples.HostileName, "Standard error", " ± ", "scenarios/3.toml --verify", "Fitted: ")]
    [InlineData("sweep", "A sweep over iceberg and elasticity")]
    [InlineData("sample", "A sweep over iceberg and death rate")]
    [InlineData("replicate", "numbers match", "Tolerance")]
    [InlineData("moments", Samples.HostileName, Samples.HostileColumn, "of plants are new", "Plants and employment")]
    [InlineData("estimate", Samples.HostileName, Samples.HostileColumn, "the returns to labor are")]
    public async Task A_report_says_its_answer_and_shows_everything(string kind, params string[] phrases)
    {
        string text = await browser.Check(samples[kind]);

        Assert.All(phrases, phrase => Assert.Contains(phrase, text, StringComparison.Ordinal));
        Assert.NotEmpty(Directory.GetFiles(Path.Combine(samples[kind], "figures")).Select(XElement.Load));
    }

    [Theory]
    [InlineData("alessandria-choi", "sunk-cost", "Death slope", "Table 1")]
    [InlineData("alessandria-choi", "permanent", "Death slope", "Implied by Table 2")]
    [InlineData("alessandria-choi", "fixed-high-persistence", "Death slope", "Entrepot's own")]
    [InlineData("alessandria-choi", "fixed-high-persistence", "Persistence", "Section 3.C")]
    [InlineData("cosar-guner-tybout", "colombia", "Vacancy cost", "Table 5")]
    [InlineData("cosar-guner-tybout", "colombia-recalibrated", "Vacancy cost", "Entrepot's own")]
    [InlineData("cosar-guner-tybout", "symmetric", "Iceberg", "Entrepot's own")]
    public void A_paper_is_the_source_only_of_what_it_prints(string model, string preset, string row, string source)
    {
        Table table = MethodTables.Parameters(ScenarioFile.Parse($"model = '{model}'\npreset = '{preset}'"));

        Assert.Equal(source, table.Rows.Single(cells => cells[0] == row)[^2]);
    }

    [Fact]
    public void A_legend_that_names_the_baseline_names_the_line_too()
    {
        XElement chart = XElement.Parse(samples.Read("verified", "figures/transition-consumption.svg"));

        Assert.Equal(
            ["Path", "Baseline", "New steady state"],
            chart.Descendants(chart.Name.Namespace + "text").TakeLast(3).Select(text => text.Value));
    }

    [Fact]
    public void Noise_in_a_sensitivity_is_shown_as_zero() =>
        Assert.DoesNotContain(@"\times", samples.Read("fitted", "tables.tex"), StringComparison.Ordinal);

    [Fact]
    public void The_tables_of_every_report_fit_a_paper() =>
        Latex.CheckInPaper([.. Samples.Kinds.Select(kind => samples[kind])]);

    [Fact]
    public async Task The_most_awkward_text_stays_text_on_the_page()
    {
        using Scratch scratch = new();
        OutputFolder.Replace(scratch.Folder, [.. ReportFiles.Of(Awkward.Report)]);

        Assert.StartsWith(Awkward.Text, await browser.Check(scratch.Folder), StringComparison.Ordinal);
    }

    [Fact]
    public void A_verified_result_shows_its_errors_everywhere()
    {
        JsonNode errors = JsonNode.Parse(samples.Read("verified", "result.json"))!["accuracy"]!;
        string[][] summary = [.. samples.Read("verified", "summary.csv").Split('\n').Select(line => line.Split(','))];

        Assert.StartsWith("Welfare rises by 1.036 ± 0.001%", samples.Screen("verified"), StringComparison.Ordinal);
        Assert.Contains(@"1.036 \(\pm\) 0.001", samples.Read("verified", "tables.tex"), StringComparison.Ordinal);
        Assert.Equal(["baseline_error", "reform_error", "change_pct_error"], summary[0][4..]);
        Assert.Equal(
            (double)errors["welfare"]!["transition_pct"]!,
            double.Parse(summary.Single(row => row[0] == "welfare_transition_pct")[6], CultureInfo.InvariantCulture));
        Assert.StartsWith(
            "quantity,baseline,reform,change_pct\n", samples.Read("unequal", "summary.csv"), StringComparison.Ordinal);
        Assert.All((samples.Screen("verified") + samples.Screen("compare")).Split('\n'), line =>
            Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void A_comparison_has_the_errors_of_its_scenarios_and_no_users_text_in_its_csv()
    {
        JsonNode cases = JsonNode.Parse(samples.Read("compare", "result.json"))!["scenarios"]!;
        JsonNode sampled = JsonNode.Parse(samples.Read("calibrated", "result.json"))!["standard_errors"]!["welfare"]!;
        JsonNode verified = JsonNode.Parse(samples.Read("verified", "result.json"))!["accuracy"]!["welfare"]!;
        string csv = samples.Read("compare", "comparison.csv");

        Assert.Equal(sampled.ToJsonString(), cases[0]!["standard_errors"]!["welfare"]!.ToJsonString());
        Assert.Equal(verified.ToJsonString(), cases[1]!["accuracy"]!["welfare"]!.ToJsonString());
        Assert.Contains($",{verified["transition_pct"]},,,\n", csv, StringComparison.Ordinal);
        Assert.DoesNotContain("SUM", csv + samples.Read("compare", "comparison_by_year.csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_csv_file_has_as_many_cells_in_each_row_as_in_its_first()
    {
        IEnumerable<string> files = Samples.Kinds.SelectMany(kind => Directory.GetFiles(samples[kind], "*.csv"));

        // The commas between a pair of quotes are text.
        Assert.All(files, file => Assert.Single(File.ReadLines(file)
            .Select(line => line.Split('"').Where((_, piece) => piece % 2 == 0).Sum(cells => cells.Count(',')))
            .Distinct()));
    }

    [Fact]
    public void A_line_is_drawn_where_the_axes_say()
    {
        XElement[] drawn =
            [.. XElement.Parse(samples.Read("verified", "figures/transition-consumption.svg")).Descendants()];
        JsonNode path = JsonNode.Parse(samples.Read("verified", "result.json"))!["transition"]!["consumption"]!;
        static double[] Numbers(string text) => [.. text
            .Split([.. "translate(), "], StringSplitOptions.RemoveEmptyEntries)
            .Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
        double[] Label(string text) =>
            Numbers(drawn.Single(element => element.Value == text).Attribute("transform")!.Value);
        double[] line =
            drawn.Select(element => Numbers(element.Attribute("points")?.Value ?? "")).MaxBy(all => all.Length)!;

        Near.Absolute(Label("10")[0], line[2 * 10], 1e-3);
        Near.Relative(
            100 * (((double)path[10]! / (double)path[0]!) - 1),
            (line[(2 * 10) + 1] - line[1]) / (Label("1.0")[1] - Label("0.0")[1]),
            1e-4);
    }
}
