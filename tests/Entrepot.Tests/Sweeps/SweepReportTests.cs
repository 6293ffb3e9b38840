using Entrepot.Tests.Output;

namespace Entrepot.Tests.Sweeps;

/// <summary>A sweep's report, in a real browser and a real LaTeX.</summary>
public sealed class SweepReportTests(Browser browser) : IClassFixture<Browser>
{
    private const string Model = "model = 'ghironi-melitz'\n[sweep]\n";

    [Theory]
    [InlineData(Cheap.Sweep, "Pareto shape 3.2", "The baseline drifts", "How far the baseline moves", "Every point")]
    [InlineData(
        Model + "reform.iceberg = { from = 1.1, to = 1.4, count = 8 }\nreform.entry_cost = [1, 1.1]\n"
        + "parameters.pareto_shape = { from = 2.5, to = 4, count = 7 }",
        "With reform.entry_cost at 1.",
        "No equilibrium at reform.iceberg 1.1")]
    [InlineData(
        Model + "samples = 70\nreform.iceberg = { from = 1.1, to = 1.4 }\nreform.entry_cost.times = [0.9, 1.1]",
        "The scatter at any one value",
        "Entry cost after the reform, times the baseline")]
    [InlineData(Model + "shocks.variable = ['productivity', 'entry_cost']\n[moments]", "Filtered s.d. of consumption")]
    [InlineData(Model + "parameters.pareto_shape = [2, 2.5]", "Solved 0 of 2 points")]
    public async Task A_report_shows_everything(string scenario, params string[] phrases)
    {
        using Scratch folder = new();
        Command.Solve(scenario, "--out", folder.Folder);

        string text = await browser.Check(folder.Folder);
        Assert.Equal(
            scenario.Contains("count = 7", StringComparison.Ordinal),
            File.Exists(folder["figures/welfare-steady_state_pct-map.svg"]));
        Assert.All(phrases, phrase => Assert.Contains(phrase, text, StringComparison.Ordinal));
    }

    [Fact]
    public void The_tables_fit_a_paper_with_their_errors_and_with_many_keys()
    {
        using Scratch verified = new(), wide = new();
        Cheap.Run(verified, "--verify");
        string[] keys = ["iceberg", "entry_cost", "export_fixed_cost", "productivity", "labor"];
        Command.Solve(
            Model + "samples = 3\n" + string.Concat(
                from key in keys
                from country in (string[])["home", "foreign"]
                select $"reform.{key}_{country}.times = {{ from = 1, to = 1.1 }}\n"),
            "--out",
            wide.Folder);

        Assert.Contains(@"\(\pm\)", File.ReadAllText(verified["tables.tex"]), StringComparison.Ordinal);
        Latex.CheckInPaper(verified.Folder, wide.Folder);
    }
}
