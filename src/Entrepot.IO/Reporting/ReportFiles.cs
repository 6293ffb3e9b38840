using Entrepot.IO.Writing;

namespace Entrepot.IO.Reporting;

/// <summary>The files of a report.</summary>
internal static class ReportFiles
{
    public const string Page = "report.html";
    public const string Tables = "tables.tex";

    /// <summary>The page, its tables in LaTeX, and each of its charts in <c>figures/</c>.</summary>
    public static IEnumerable<OutputFile> Of(Report report)
    {
        Dictionary<string, string> drawings = [];
        foreach (Chart chart in report.Parts.OfType<Chart>())
        {
            drawings.Add(chart.Name, ChartSvg.Of(chart));
            yield return OutputFile.OfText($"figures/{chart.Name}.svg", drawings[chart.Name]);
        }

        yield return OutputFile.OfText(Tables, ReportLatex.Of(report));
        yield return OutputFile.OfText(Page, ReportHtml.Of(report, drawings));
    }
}
