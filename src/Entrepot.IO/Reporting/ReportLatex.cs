namespace Entrepot.IO.Reporting;

/// <summary>A report's tables as a file that compiles by itself, and can be included in a paper too.</summary>
internal static class ReportLatex
{
    /// <summary>LaTeX can hold back only so many tables while it looks for their places.</summary>
    private const int MostWaiting = 16;

    private const string Opening = """
        % Written by Entrepot. Run pdflatex on it, or \input it in a paper that has \usepackage{booktabs}.
        \expandafter\ifx\csname @nodocument\endcsname\relax\let\entrepotend\relax\else
        \documentclass{article}\usepackage{booktabs}\def\entrepotend{\end{document}}\begin{document}\fi
        """;

    public static string Of(Report report)
    {
        IEnumerable<string> floats = report.Parts.OfType<Table>()
            .Where(table => table is { IsForPaper: true, Rows.Count: > 0 })
            .SelectMany(table => new LatexTable(table).Floats());
        string[] lines =
        [
            Opening,
            $"% {Lettering.Printable(report.Title)}",
            .. report.Warnings.Select(warning => $"% Warning: {Lettering.Printable(warning)}"),
            "",
            string.Join("\n\\clearpage\n\n", floats.Chunk(MostWaiting).Select(some => string.Join('\n', some))),
            @"\entrepotend",
        ];
        return string.Join('\n', lines) + "\n";
    }
}
