using System.Globalization;
using Entrepot.Panels;
using nietras.SeparatedValues;

namespace Entrepot.IO.Panels;

/// <summary>How a text file is laid out, found as the reading in which some row has all the wanted names.</summary>
/// <param name="Separator">The character between cells.</param>
/// <param name="IgnoresQuotes">Whether quotation marks are ordinary characters.</param>
/// <param name="HeaderRow">The rows above the header.</param>
/// <param name="Header">The names.</param>
internal sealed record TextLayout(char Separator, bool IgnoresQuotes, int HeaderRow, Header Header)
{
    private const string Separators = ",;\t| ";
    private const int RowsSampled = 50;

    /// <summary>Whether each row starts with a cell that has no name above it, as R's write.table leaves it.</summary>
    public bool HasRowNames { get; private init; }

    /// <summary>Whether runs of spaces line the columns up, so that an empty cell is no cell.</summary>
    public bool IsAligned { get; private init; }

    /// <summary>The cells that a row must have. A separator at the end of the header starts no column.</summary>
    public int Width => Header.Names.Index().Last(name => name.Item.Length > 0).Index + 1 + (HasRowNames ? 1 : 0);

    /// <exception cref="PanelException">No row has the names.</exception>
    public static TextLayout Find(string sample, ReadingPlan plan)
    {
        IEnumerable<TextLayout> candidates =
            from ignoresQuotes in new[] { plan.IgnoresQuotes, true }.Distinct()
            from separator in plan.Separator?.ToString() ?? Separators
            from row in Rows(sample, separator, ignoresQuotes).Take(Header.RowsSearched).Index()
            select new TextLayout(separator, ignoresQuotes, row.Index, new Header(row.Item, plan));
        if (candidates.FirstOrDefault(layout => layout.IsLikelyHeader(sample)) is { } found)
        {
            return found.Refined(sample, plan);
        }

        // Prose has many spaces, so cells between spaces are no sign of a header.
        TextLayout nearest = candidates.MaxBy(layout => (
            layout.Header.Likeness.Found - (layout.Separator == ' ' ? 1 : 0),
            layout.Separator == ' ' || layout.IgnoresQuotes ? 0 : layout.Header.Likeness.Cells))!;
        throw nearest.Header.Lacking(nearest.Header.Names.Count == 1
            ? "If that is several names, give the character between them with --separator."
            : nearest.Header.Likeness.Found == 0 ? "The file must have a row of names above its data." : "");
    }

    public static SepReaderOptions Options(char separator, bool ignoresQuotes) => new(new Sep(separator))
    {
        HasHeader = false,
        DisableColCountCheck = true,
        DisableQuotesParsing = ignoresQuotes,
        CultureInfo = CultureInfo.InvariantCulture,
    };

    /// <summary>A cell without the spaces and quotation marks around it.</summary>
    public static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> cell) => cell.Trim() switch
    {
        ['"', .. var inner, '"'] when inner.Contains('"') =>
            inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal),
        ['"', .. var inner, '"'] => inner,
        var plain => plain,
    };

    private static IEnumerable<string[]> Rows(string sample, char separator, bool ignoresQuotes)
    {
        using SepReader reader = Options(separator, ignoresQuotes).From(new StringReader(sample));
        while (reader.MoveNext())
        {
            string[] cells = new string[reader.Current.ColCount];
            for (int index = 0; index < cells.Length; index++)
            {
                cells[index] = Unquoted(reader.Current[index].Span).Trim().ToString();
            }

            yield return cells;
        }
    }

    /// <summary>A title may have the names as words, but then no spaces part the cells below it.</summary>
    private bool IsLikelyHeader(string sample) => Header.IsComplete
        && (Separator != ' ' || RowsBelow(sample).Take(1).All(cells => cells.Length >= Header.Likeness.Cells));

    private IEnumerable<string[]> RowsBelow(string sample) => Rows(sample, Separator, IgnoresQuotes)
        .Skip(HeaderRow + 1)
        .Where(cells => cells.Any(cell => cell.Length > 0))
        .Take(RowsSampled);

    private TextLayout Refined(string sample, ReadingPlan plan)
    {
        string[][] rows = [.. RowsBelow(sample)];
        bool isAligned = Separator == ' '
            && (Header.Names.Skip(1).Contains("") || rows.Any(cells => cells.Length > Header.Names.Count + 1));
        Header header = isAligned ? new Header([.. Header.Names.Where(name => name.Length > 0)], plan) : Header;
        rows = isAligned ? [.. rows.Select(cells => cells.Where(cell => cell.Length > 0).ToArray())] : rows;

        // The last row of the sample may be cut short.
        rows = rows.Length is > 1 and < RowsSampled ? rows[..^1] : rows;
        bool hasRowNames = rows.All(cells => cells.Length == header.Names.Count + 1)
            && rows.Any(cells => cells[^1].Length > 0)
            && rows.DistinctBy(cells => cells[0]).Count() == rows.Length;
        return this with { Header = header, IsAligned = isAligned, HasRowNames = hasRowNames };
    }
}
