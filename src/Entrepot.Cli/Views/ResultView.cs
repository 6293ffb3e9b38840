using Entrepot.Analysis;
using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>A result on one screen: the answer, any warnings, the question, the steady states, and the path.</summary>
internal static class ResultView
{
    private const int WideGap = 3;

    public static Page Of(Result result, string? folder)
    {
        Page page = new();
        ResultTables tables = new(result, isForScreen: true);
        page.Heading(string.Join('\n', Headline.Of(result)));
        result.Warnings.ToList().ForEach(page.Warning);
        page.Table("lw", [], tables.Question());
        if (CalibrationTables.Of(result, isForScreen: true) is [var targets, var fitted])
        {
            page.Table(targets, WideGap);
            page.Table(fitted);
            page.Paragraph(fitted.Note);
        }

        foreach (Table table in result.Countries().Select(tables.SteadyStates).Concat(tables.Sections()))
        {
            page.Table(table, WideGap);
        }

        PathSet[] paths = [.. result.Countries().Select(tables.Transition).OfType<PathSet>(), .. tables.Responses()];
        Array.ForEach(paths, set => PathView.Add(page, set));
        Table[] moments = [.. tables.Moments()];
        AddNote(page, paths.FirstOrDefault()?.Note);
        Array.ForEach(moments, table => page.Table(table));
        AddNote(page, moments.FirstOrDefault()?.Note);
        result.Notes.ToList().ForEach(page.Paragraph);

        string horizon = result.Transition is { Periods: var periods }
            ? $" over {periods} {result.PeriodName()}{(periods == 1 ? "" : "s")}"
            : "";
        page.Paragraph(
            $"Solved{horizon}; the largest residual is {Words.Rounded(result.Diagnostics.MaxResidual, digits: 1)}.\n"
            + WhereFilesAre(folder));
        return page;
    }

    public static string WhereFilesAre(string? folder) => folder is null
        ? "Add --json or --out DIR for every result."
        : $"The files are in {Words.Printable(folder)}\nOpen {ReportFiles.Page} there for the report.";

    private static void AddNote(Page page, string? note)
    {
        if (!string.IsNullOrEmpty(note))
        {
            page.Paragraph(note);
        }
    }
}
