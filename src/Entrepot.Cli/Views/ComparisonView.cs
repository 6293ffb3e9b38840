using Entrepot.Analysis;
using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>Scenarios side by side on the screen.</summary>
internal static class ComparisonView
{
    /// <summary>Further scenarios go in other tables. A number with its error takes more room.</summary>
    private const int MostColumns = 6, MostVerifiedColumns = 2;

    /// <summary>These widths keep the columns of successive tables in line.</summary>
    private const int NameWidth = 26, CellWidth = 6;

    public static Page Of(Comparison comparison, string? folder)
    {
        Page page = new();
        page.Table("lw", [], comparison.Cases.Select((entry, place) => new[]
        {
            $"{place + 1}",
            string.Join('\n', ComparisonTables.Describe(entry.Result).Prepend(Words.Printable(entry.Name))),
        }));
        int together = comparison.Cases[0].Result.Accuracy is null ? MostColumns : MostVerifiedColumns;
        foreach (Table table in Enumerable.Range(0, comparison.Cases.Count).Chunk(together)
            .SelectMany(places => ComparisonTables.Of(comparison, places)))
        {
            page.Table(table with
            {
                Columns = [.. table.Columns.Select((column, index) => column with
                {
                    Title = index == 0 ? column.Title.PadRight(NameWidth) : column.Title.PadLeft(CellWidth),
                })],
            });
        }

        ComparisonTables.Warnings(comparison).ToList().ForEach(page.Warning);
        page.Paragraph(ComparisonTables.Legend + (folder is null ? "" : $"\n{ResultView.WhereFilesAre(folder)}"));
        return page;
    }
}
