using System.Globalization;
using System.Net;
using System.Text;

namespace Entrepot.IO.Reporting;

/// <summary>A report as one page, which runs no script and fetches nothing.</summary>
internal sealed class ReportHtml(IReadOnlyDictionary<string, string> drawings)
{
    /// <summary>Text in a table wraps where it is wider than this many ems.</summary>
    private const int WidestUnwrapped = 9;

    /// <summary>In print, a table that is wider in ems gets smaller type, and a longer one may span pages.</summary>
    private const int WidestInPrint = 48, MostUnbrokenRows = 25;

    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    private readonly StringBuilder page = new();
    private int tables;

    /// <param name="report">The report.</param>
    /// <param name="drawings">The SVG of each of its charts, by name.</param>
    public static string Of(Report report, IReadOnlyDictionary<string, string> drawings) =>
        new ReportHtml(drawings).Write(report);

    private static string Text(string text) =>
        string.Join("<br>", text.Split('\n').Select(line => WebUtility.HtmlEncode(Lettering.Printable(line))));

    private static string Cell(SetColumn column, int row) => column.Cells[row] switch
    {
        (var whole, { } tail) when column.TailWidth > 0 => string.Create(
            CultureInfo.InvariantCulture,
            $"{Text(whole)}<span style=\"min-width:{column.TailWidth:F2}em\">{Text(tail)}</span>"),
        (var symbol, _) when column.Kind == ColumnKind.Symbol && symbol.Split('_', 2) is [var letter, var index] =>
            $"{Text(letter)}<sub>{Text(index)}</sub>",
        (var text, _) => Text(text),
    };

    private static string ClassOf(SetColumn column) =>
        column.Kind == ColumnKind.Number ? "number"
        : column.Kind == ColumnKind.Symbol ? "symbol"
        : column.Width > 3 * WidestUnwrapped ? "prose"
        : column.Width > WidestUnwrapped ? "words"
        : "word";

    /// <summary>A row that has only a name is the heading of those below it.</summary>
    private static string Row(Table table, SetColumn[] columns, int row)
    {
        IEnumerable<string> cells = columns.Length > 1 && table.Rows[row].Skip(1).All(cell => cell.Length == 0)
            ? [$"<td class=\"group\" colspan=\"{columns.Length}\">{Cell(columns[0], row)}</td>"]
            : columns.Select((column, place) =>
                $"<td class=\"{ClassOf(column)}{(place == 0 && table.IsIndented(row) ? " indented" : "")}\">"
                + $"{Cell(column, row)}</td>");
        return $"<tr{(table.MarkedRows.Contains(row) ? " class=\"marked\"" : "")}>{string.Concat(cells)}</tr>";
    }

    private string Write(Report report)
    {
        Chapter[] chapters = [.. report.Chapters.Where(chapter => chapter.Parts.Count > 0)];
        Line($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="generator" content="Entrepot {Product.Version}">
            <link rel="icon" href="data:,">
            <title>{Text(report.Title)}</title>
            <style>
            {ReportStyle.Sheet}
            </style>
            </head>
            <body>
            <header>
            <h1>{Text(report.Title)}</h1>
            """);
        Each("dl", report.Question, entry => $"<dt>{Text(entry.Name)}</dt><dd>{Text(entry.Text)}</dd>");
        Each("div class=\"answer\"", report.Answer, sentence => $"<p>{Text(sentence)}</p>");
        Each("div class=\"warnings\"", report.Warnings, warning => $"<p><b>Warning.</b> {Text(warning)}</p>");
        Each("nav", chapters.Index(), entry => $"<a href=\"#part-{entry.Index + 1}\">{Text(entry.Item.Title)}</a>");
        Line("</header>\n<main>");
        foreach ((int index, Chapter chapter) in chapters.Index())
        {
            Line($"<section id=\"part-{index + 1}\">\n<h2>{Text(chapter.Title)}</h2>");
            Add(chapter.Parts);
            Line("</section>");
        }

        Line("</main>\n</body>\n</html>");
        return page.ToString();
    }

    private void Add(IReadOnlyList<Part> parts)
    {
        for (int index = 0; index < parts.Count; index++)
        {
            switch (parts[index])
            {
                case Heading heading:
                    Line($"<h3>{Text(heading.Text)}</h3>");
                    break;
                case Prose prose:
                    Line($"<p>{Text(prose.Text)}</p>");
                    break;
                case Listing listing:
                    Line($"<pre>{Text(listing.Text.TrimEnd()).Replace("<br>", "\n", StringComparison.Ordinal)}</pre>");
                    break;
                case Table table:
                    Add(table);
                    break;
                default:
                    Chart[] neighbours = [.. parts.Skip(index).TakeWhile(part => part is Chart).Cast<Chart>()];
                    Each("div class=\"figures\"", neighbours, Figure);
                    index += neighbours.Length - 1;
                    break;
            }
        }
    }

    private string Figure(Chart chart) =>
        $"<figure>\n{drawings[chart.Name]}<figcaption>{Text(chart.Caption)} <small>{Text(chart.Name)}.svg</small>"
        + "</figcaption>\n</figure>";

    private void Add(Table table)
    {
        SetColumn[] columns = SetColumn.AllOf(table);
        string shape = (table.Rows.Count <= MostUnbrokenRows ? " short" : "")
            + (columns.Sum(column => Math.Min(column.Width, WidestUnwrapped) + 1) > WidestInPrint ? " wide" : "");
        Line($"<div class=\"table{shape}\">\n<h3 id=\"table-{++tables}\">{Text(table.Title)}</h3>");
        Line($"<div class=\"scroll\" tabindex=\"0\"><table aria-labelledby=\"table-{tables}\">");
        Each("thead", [columns], all => $"<tr>{string.Concat(all.Select(column =>
            $"<th class=\"{ClassOf(column)}\">{Text(column.Title)}</th>"))}</tr>");
        Each("tbody", Enumerable.Range(0, table.Rows.Count), row => Row(table, columns, row));
        Line("</table></div>");
        Line(table.Note.Length > 0 ? $"<p class=\"note\">{Text(table.Note)}</p>\n</div>" : "</div>");
    }

    /// <summary>An element with a line for each item, or nothing if there are none.</summary>
    private void Each<T>(string tag, IEnumerable<T> items, Func<T, string> line)
    {
        if (items.Any())
        {
            Line($"<{tag}>\n{string.Join('\n', items.Select(line))}\n</{tag.Split(' ')[0]}>");
        }
    }

    private void Line(string markup) => page.Append(markup).Append('\n');
}
