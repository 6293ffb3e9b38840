using System.Text;
using Entrepot.Modeling;
using Entrepot.Panels;
using nietras.SeparatedValues;

namespace Entrepot.IO.Panels;

/// <summary>Reads CSV and other delimited text. A row's number is that of its line.</summary>
internal sealed class DelimitedReader
{
    private const int SampleLength = 1 << 19;

    private readonly RowIntake intake;
    private readonly TextLayout layout;
    private readonly int[] positions;
    private readonly int width;

    /// <summary>In an aligned file, the cells of the current row that are not empty.</summary>
    private readonly List<int> filled = [];

    /// <summary>The first line since the last full row that has a single cell: a note, unless data follow.</summary>
    private int? firstNote;

    private int lastLine;
    private bool lastLineIsRow;

    private DelimitedReader(RowIntake intake, TextLayout layout)
    {
        (this.intake, this.layout, width) = (intake, layout, layout.Width);
        positions = [.. layout.Header.Positions().Select(position => position + (layout.HasRowNames ? 1 : 0))];
        intake.Separator = layout.Separator;
    }

    public static void Read(Func<Stream> open, Encoding encoding, RowIntake intake)
    {
        TextLayout layout = TextLayout.Find(Sample(open(), encoding), intake.Plan);
        using PanelText text = new(open(), encoding);
        new DelimitedReader(intake, layout).ReadRows(text);
    }

    private static string Sample(Stream stream, Encoding encoding)
    {
        using PanelText text = new(stream, encoding);
        char[] buffer = GC.AllocateUninitializedArray<char>(SampleLength);
        ReadOnlySpan<char> sample = buffer.AsSpan(0, text.Read(buffer));
        return sample.IsWhiteSpace() ? throw new PanelException("The file is empty.")
            : sample.Contains('\0') ? throw new PanelException(
                "This is not delimited text, Excel, Parquet or Stata. Save the panel in one of those formats.")
            : sample.ToString();
    }

    private static bool IsBlank(SepReader.Row row, int from)
    {
        while (from < row.ColCount && TextLayout.Unquoted(row[from].Span).IsEmpty)
        {
            from++;
        }

        return from >= row.ColCount;
    }

    private void ReadRows(PanelText text)
    {
        try
        {
            using SepReader reader = TextLayout.Options(layout.Separator, layout.IgnoresQuotes).From(text);
            for (long index = 0; reader.MoveNext(); index++)
            {
                if (index > layout.HeaderRow)
                {
                    Take(reader.Current);
                }
            }
        }
        catch (NotSupportedException)
        {
            // Sep refuses a row that outgrows its buffer.
            throw layout.IgnoresQuotes
                ? new PanelException($"The row after row {lastLine} has millions of characters. The file is damaged.")
                : new ReadAgainException(intake.Plan with { IgnoresQuotes = true });
        }

        CheckEnd(text.EndsLine);
    }

    private void Take(SepReader.Row row)
    {
        (lastLine, lastLineIsRow) = (row.LineNumberFrom, false);
        if (row.Span.Contains('"'))
        {
            CheckQuotes(row);
        }

        if (IsBlank(row, from: 0))
        {
            return;
        }

        int count = layout.IsAligned ? FindFilled(row) : row.ColCount;
        if (count < width && (count == 1 || row.Span[0] == '#'))
        {
            firstNote ??= row.Span[0] == '#' ? null : lastLine;
            return;
        }

        if (firstNote is { } note)
        {
            throw WrongWidth(note, 1);
        }

        // Columns without a name may follow, but cells beyond the header mean that a cell was split.
        int named = layout.Header.Names.Count + (layout.HasRowNames ? 1 : 0);
        if (count < width || (count > named && (layout.IsAligned || !IsBlank(row, from: named))))
        {
            throw WrongWidth(lastLine, count);
        }

        intake.Begin(lastLine);
        for (int role = 0; role < positions.Length; role++)
        {
            ReadOnlySpan<char> cell = row[layout.IsAligned ? filled[positions[role]] : positions[role]].Span;
            intake.SetText((Role)role, cell is [> '"' and <= '~', ..] ? cell : TextLayout.Unquoted(cell));
        }

        intake.End();
        lastLineIsRow = count == width;
    }

    private int FindFilled(SepReader.Row row)
    {
        filled.Clear();
        for (int index = 0; index < row.ColCount; index++)
        {
            if (!row[index].Span.IsEmpty)
            {
                filled.Add(index);
            }
        }

        return filled.Count;
    }

    /// <summary>Sep opens a quotation at any mark, so two stray ones would swallow the rows between them.</summary>
    private void CheckQuotes(SepReader.Row row)
    {
        if (layout.IgnoresQuotes || (!row.Span.ContainsAny('\n', '\r') && row.Span.Count('"') % 2 == 0))
        {
            return;
        }

        for (int index = 0; index < row.ColCount; index++)
        {
            ReadOnlySpan<char> cell = row[index].Span.Trim(' ');
            bool isClosed = cell is ['"', .., '"'] && cell.Count('"') % 2 == 0;
            if (!isClosed && (cell.ContainsAny('\n', '\r') || cell.Count('"') % 2 == 1))
            {
                throw cell[0] == '"'
                    ? new PanelException(
                        $"Row {lastLine} opens a quotation mark that is not closed. The file is cut off or damaged.")
                    : new ReadAgainException(intake.Plan with { IgnoresQuotes = true });
            }
        }
    }

    private void CheckEnd(bool endsLine)
    {
        if (firstNote is { } note)
        {
            if (!endsLine && note == lastLine)
            {
                throw WrongWidth(note, 1);
            }

            intake.Warn($"The text from row {note} on has no columns, and is taken for a note.");
        }
        else if (!endsLine && lastLineIsRow && positions.Contains(width - 1))
        {
            intake.Warn($"The file stops in row {lastLine} without ending the line. Check that it is not cut off.");
        }
    }

    private PanelException WrongWidth(int line, int count) => new(
        $"Row {line} has {Words.Count(count)} {(count == 1 ? "cell" : "cells")}, but the header has {width}. "
        + (count < width
            ? "The file is cut off there, or the row is incomplete."
            : $"Put quotation marks around any cell that holds {Words.Quote($"{layout.Separator}")}."));
}
