using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>The report of a sweep.</summary>
internal static class SweepReport
{
    private const int MostRows = 60, MostFailures = 20, MostNamed = 3;

    public static Report Of(SweepResult result)
    {
        (SweepSummary summary, Scenario scenario) = (result.Summary, result.Job.Scenario);
        (SweepTables tables, SweepCharts charts) = (new(result), new(summary));
        Model model = scenario.Model;
        string[] verify = result.Job.Verifies ? ["--verify"] : [];
        return new Report(
            $"{Subject(summary.Sweep)}: {Naming.Of(model)}", [.. SweepWords.Answer(summary).Select(Lettering.Numerals)])
        {
            Question =
            [
                .. Naming.Economy(scenario),
                .. SweepWords.Question(scenario).Select(entry => (entry.Title, entry.Text.Replace("->", "→"))),
            ],
            Warnings = result.Warnings,
            Chapters =
            [
                new("Figures", [.. charts.OfAnswers()]),
                Chapter(
                    "Main results", scenario.Reform is null || summary.Solved == 0 ? null : Gains(), tables.Ranges(),
                    tables.Effects(), tables.Points(MostRows), Elsewhere()),
                Chapter(
                    "The baseline",
                    [.. Drift.Largest(result.Drifts) is { } drift ? charts.OfDrift(drift) : [], tables.Drifts()]),
                Chapter("Points without a result", tables.Failures(MostFailures)),
                new(
                    "Parameters",
                    new Prose("These are the values before the sweep, any calibration and any reform change them."),
                    MethodTables.Parameters(scenario.OnlyFor([]))),
                new("Accuracy", new Prose(Accuracy(result))),
                ResultReport.Rerun(scenario, ["--out", "again", .. verify]),
            ],
        };
    }

    private static Chapter Chapter(string title, params IEnumerable<Part?> parts) =>
        new(title, [.. parts.OfType<Part>()]);

    private static string Subject(Sweep sweep) => "A sweep over " + (sweep.Axes.Count > MostNamed
        ? $"{sweep.Axes.Count} keys"
        : Words.List(sweep.Axes.Select(axis =>
            (axis.Key as SweepKey.SettingKey)?.Key.Name ?? SweepWords.Header(axis, sweep)).Distinct(), "and"))
        .Replace('_', ' ');

    private static Prose Gains() => new(
        "A gain is the lasting rise in a point's own baseline consumption that is worth as much as the reform. The "
        + "welfare gain counts the transition; the long-run gain compares steady states.");

    private static Prose Elsewhere() =>
        new($"{SweepFiles.Table} and {EarlierResult.Json} have every result at every point.");

    private static string Accuracy(SweepResult result) =>
        (result.Summary.Spreads.GetValueOrDefault("diagnostics.max_residual") is { } residuals
            ? Lettering.Numerals($"The largest residual of all is {Words.Rounded(residuals.Highest, digits: 1)}. ")
            : "")
        + (result.Job.Verifies ? MethodTables.Verified : MethodTables.NotVerified);
}
