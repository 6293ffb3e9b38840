using Entrepot.IO.Reporting;
using Entrepot.IO.Sweeps;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Views;

/// <summary>A sweep on the screen: every point if they are few, and otherwise their range and what moves it.</summary>
internal static class SweepView
{
    private const int MostRows = 40, MostFailures = 3, Width = 80, Gap = 2;

    public static Page Of(SweepResult result, string? folder)
    {
        (SweepSummary summary, Scenario scenario) = (result.Summary, result.Job.Scenario);
        SweepTables tables = new(result);
        Page page = new();
        bool isWhole = result.Shard == Shard.Whole;
        page.Heading(isWhole
            ? string.Join('\n', SweepWords.Answer(summary))
            : $"Shard {result.Shard} is done: {Words.Count(summary.Count)} of "
                + $"{SweepResult.Points(summary.Sweep.Count)}.");
        foreach (string warning in result.Warnings)
        {
            page.Warning(warning);
        }

        page.Table("lw", [], SweepWords.Question(scenario)
            .Select(entry => new[] { entry.Title, entry.Text })
            .Prepend(["Model", $"{scenario.Model.Name}, preset {scenario.Preset.Name}"]));
        Table?[] answers = !isWhole ? []
            : tables.Points(MostRows) is { } points && Fits(points) ? [points]
            : [tables.Ranges(), tables.Effects()];
        foreach (Table table in answers.Append(tables.Drifts()).Append(tables.Failures(MostFailures)).OfType<Table>())
        {
            page.Table(table, Gap);
        }

        page.Paragraph(Footer(result, folder));
        return page;
    }

    private static bool Fits(Table table) => Width + Gap >= table.Columns.Index()
        .Sum(column => Gap + Math.Max(column.Item.Title.Length, table.Rows.Max(row => row[column.Index].Length)));

    private static string Footer(SweepResult result, string? folder)
    {
        int earlier = result.Summary.Count - result.Job.Solved;
        return folder is null ? "Add --json or --out DIR for every result at every point."
            : (earlier > 0 && result.Job.Solved > 0 ? $"{SweepResult.Points(earlier)} had been saved before.\n" : "")
                + (result.Shard == Shard.Whole
                    ? ResultView.WhereFilesAre(folder)
                    : "Once all shards are done, the same command with --merge in place of --shard writes the result.");
    }
}
