using System.Globalization;

namespace Entrepot.IO.Reporting;

/// <summary>
/// A table in booktabs, made to fit a page of the standard article: by smaller type, then by wrapping, and at last in
/// several pieces. Widths are in ems.
/// </summary>
internal sealed class LatexTable(Table table)
{
    /// <summary>The width of the text in \small and in \footnotesize, and the space between two columns.</summary>
    private const double SmallRoom = 37, FootnoteRoom = 39.5, Gap = 1.42;

    /// <summary>Text is never wrapped to less than this, nor the title of a column of numbers.</summary>
    private const double NarrowestText = 8, NarrowestTitle = 4;

    /// <summary>Widths are Helvetica's. A single word can be this much wider in LaTeX's own font.</summary>
    private const double WiderWord = 1.15;

    /// <summary>The lines that a page holds in the two sizes, beside the rules.</summary>
    private const int SmallLines = 42, FootnoteLines = 49;

    private readonly SetColumn[] columns =
        [.. SetColumn.AllOf(table).Where((_, place) => table.Columns[place].IsForPaper)];

    public IEnumerable<string> Floats()
    {
        (SetColumn Column, double Width)[][] pieces = [.. SideBySide().Select(Fitted)];
        (int Piece, List<int> Rows)[] pages =
            [.. from piece in pieces.Index() from rows in Pages(piece.Item) select (piece.Index, rows)];
        return pages.Select((page, index) => Float(pieces[page.Piece], page.Rows, index, pages.Length));
    }

    private static double Natural(SetColumn column) => Math.Max(column.Width, Lettering.Width(column.Title));

    private static double Least(SetColumn column) => Math.Min(
        Natural(column),
        column.Wraps
            ? NarrowestText
            : Lettering.Wrap(column.Title, NarrowestTitle)
                .Select(line => WiderWord * Lettering.Width(line))
                .Append(column.Width)
                .Max());

    private static double Total(IEnumerable<double> widths) => widths.Sum(width => width + Gap) - Gap;

    /// <summary>The room that is left goes to the text, in proportion to its need.</summary>
    private static (SetColumn Column, double Width)[] Fitted(List<SetColumn> piece)
    {
        bool fits = Total(piece.Select(Natural)) <= FootnoteRoom;
        double spare = FootnoteRoom - Total(piece.Select(Least));
        double Need(SetColumn column) => column.Wraps ? Math.Sqrt(Natural(column) - Least(column)) : 0;
        double need = piece.Sum(Need);
        return [.. piece.Select(column => (column, fits ? Natural(column)
            : Math.Min(Natural(column), Least(column) + (need > 0 ? spare * Need(column) / need : 0))))];
    }

    private static bool IsSmall((SetColumn Column, double Width)[] piece) =>
        Total(piece.Select(set => set.Width)) <= SmallRoom;

    private static double NoteWidth((SetColumn Column, double Width)[] piece) =>
        Math.Clamp(1.1 * Total(piece.Select(set => set.Width)), 0.6 * FootnoteRoom, FootnoteRoom);

    private static string Ems(double width) => width.ToString("F2", CultureInfo.InvariantCulture) + "em";

    /// <summary>Numbers line up at their points, not at an edge, so their title is centred.</summary>
    private static string Heading(SetColumn column, double width, bool isFirst, bool isLast)
    {
        bool isCentred = column.Kind == ColumnKind.Number;
        string title = Lettering.Width(column.Title) <= width
            ? LatexText.Of(column.Title)
            : $@"\parbox[b]{{{Ems(width)}}}{{\{(isCentred ? "centering" : "raggedright")} "
                + $"{LatexText.Of(column.Title)}}}";
        return isCentred ? $@"\multicolumn{{1}}{{{(isFirst ? "@{}" : "")}c{(isLast ? "@{}" : "")}}}{{{title}}}" : title;
    }

    /// <summary>The lines that a text takes, with those of words that must be broken.</summary>
    private static int Height(string text, double width) => text.Split('\n')
        .SelectMany(paragraph => Lettering.Wrap(paragraph, width))
        .Sum(line => Lettering.Width(line) > width ? 1 + (int)(Lettering.Width(line) / width) : 1);

    private static string Cell(SetColumn column, double width, int row) => column.Cells[row] switch
    {
        (var whole, { } tail) => Padded(column, whole, tail),
        (var symbol, _) when column.Kind == ColumnKind.Symbol && symbol.Length > 0 =>
            $@"\textit{{{string.Join(@"}\textsubscript{", symbol.Split('_', 2).Select(LatexText.Of))}}}",
        (var text, _) when text.Contains('\n') || (column.Wraps && Lettering.Width(text) > width) =>
            $@"\parbox[t]{{{Ems(width)}}}{{\raggedright\strut {LatexText.Lines(text)}\strut}}",
        (var text, _) => LatexText.Of(text),
    };

    /// <summary>A number, and blank space that makes its tail as wide as the longest.</summary>
    private static string Padded(SetColumn column, string whole, string tail)
    {
        static char Shape(char letter) => char.IsAsciiDigit(letter) ? '0' : letter;
        List<char> longest = [.. column.Cells.Select(cell => cell.Tail ?? "").MaxBy(Lettering.Width)!.Select(Shape)];
        List<char> missing = [.. longest];
        return !tail.All(letter => missing.Remove(Shape(letter)))
            ? $@"{LatexText.Of(whole)}\rlap{{{LatexText.Of(tail)}}}{Blank(longest)}"
            : LatexText.Of(whole + tail) + Blank(missing);

        static string Blank(List<char> letters) =>
            letters.Count == 0 ? "" : $@"\hphantom{{{LatexText.Of(string.Concat(letters))}}}";
    }

    /// <summary>Groups of columns that fit the page. Each repeats the first.</summary>
    private List<List<SetColumn>> SideBySide()
    {
        List<List<SetColumn>> pieces = [[columns[0]]];
        foreach (SetColumn column in columns.Skip(1))
        {
            if (pieces[^1].Count > 1 && Total(pieces[^1].Append(column).Select(Least)) > FootnoteRoom)
            {
                pieces.Add([columns[0]]);
            }

            pieces[^1].Add(column);
        }

        return pieces;
    }

    /// <summary>The rows in runs of about equal height, each of which fits a page.</summary>
    private List<List<int>> Pages((SetColumn Column, double Width)[] piece)
    {
        int[] heights = [.. Enumerable.Range(0, table.Rows.Count).Select(row => piece.Max(set =>
            set.Column.Wraps ? Height(set.Column.Cells[row].Text, set.Width) : 1))];
        double room = (IsSmall(piece) ? SmallLines : FootnoteLines)
            - Height(table.Note, NoteWidth(piece)) - (1.3 * Height(table.Title, SmallRoom - 10))
            - piece.Max(set => Height(set.Column.Title, set.Width));
        double even = heights.Sum() / Math.Ceiling(heights.Sum() / Math.Max(room, 1));
        List<List<int>> pages = [];
        foreach (int row in Enumerable.Range(0, heights.Length))
        {
            // A row stays with those that are indented under it, if a page can hold them.
            int below = Enumerable.Range(row + 1, heights.Length - row - 1).TakeWhile(table.IsIndented).Count();
            int height = table.IsIndented(row) ? heights[row] : heights[row..(row + below + 1)].Sum();
            if (pages.LastOrDefault()?.Sum(above => heights[above]) is not { } used
                || (used >= even && !table.IsIndented(row)) || used + height > room)
            {
                pages.Add([]);
            }

            pages[^1].Add(row);
        }

        return pages;
    }

    private string Float((SetColumn Column, double Width)[] piece, List<int> rows, int place, int count)
    {
        string Row(int row)
        {
            int indent = table.IsIndented(row) ? 1 : 0;
            string name = Cell(piece[0].Column, piece[0].Width - indent, row);
            return string.Join(" & ", piece.Skip(1).Select(set => Cell(set.Column, set.Width, row)).Prepend(
                (indent > 0 ? @"\quad " : "") + (table.MarkedRows.Contains(row) ? $@"\textit{{{name}}}" : name)));
        }

        string alignments = string.Concat(piece.Select(set => set.Column.Kind == ColumnKind.Number ? 'r' : 'l'));
        string[] note = place == count - 1 && table.Note.Length > 0
            ? [$@"\par\smallskip\footnotesize\parbox{{{Ems(NoteWidth(piece))}}}{{\raggedright "
                + $"{LatexText.Lines(table.Note)}}}"]
            : [];
        string[] lines =
        [
            @"\begin{table}[htbp]",
            @"\centering",
            $@"\caption{{{LatexText.Of(table.Title)}{(count > 1 ? $" ({place + 1} of {count})" : "")}}}",
            IsSmall(piece) ? @"\smallskip\small" : @"\smallskip\footnotesize",
            $@"\begin{{tabular}}{{@{{}}{alignments}@{{}}}}",
            @"\toprule",
            string.Join(" & ", piece.Select((set, at) =>
                Heading(set.Column, set.Width, isFirst: at == 0, isLast: at == piece.Length - 1))) + @" \\",
            @"\midrule",
            .. rows.Select(row => Row(row) + @" \\"),
            @"\bottomrule",
            @"\end{tabular}",
            .. note,
            @"\end{table}",
        ];
        return string.Join('\n', lines) + "\n";
    }
}
