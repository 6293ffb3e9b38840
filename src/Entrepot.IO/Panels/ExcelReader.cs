using System.Globalization;
using System.Text;
using Entrepot.Modeling;
using Entrepot.Panels;
using ExcelDataReader;

namespace Entrepot.IO.Panels;

/// <summary>Reads the one sheet of a workbook that has the wanted columns.</summary>
internal sealed class ExcelReader
{
    /// <summary>Excel keeps 15 digits of a number.</summary>
    private const double ExactBelow = 1e15;

    /// <summary>A sheet with this many rows is full, and may have lost the rest.</summary>
    private static readonly int[] FullSheets = [1 << 16, 1 << 20];

    private readonly Stream stream;
    private readonly IExcelDataReader book;
    private readonly RowIntake intake;

    private ExcelReader(Stream stream, IExcelDataReader book, RowIntake intake) =>
        (this.stream, this.book, this.intake) = (stream, book, intake);

    public static void Read(Stream stream, RowIntake intake)
    {
        // The library asks for code pages by number, even for a workbook that needs none.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader book = Foreign.Call("Excel", stream, () =>
            ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true }));
        ExcelReader reader = new(stream, book, intake);
        reader.ReadRows(reader.Choose(Foreign.Call("Excel", stream, reader.Survey)));
    }

    private static string Names(IEnumerable<Sheet> sheets) =>
        Words.List(sheets.Select(sheet => Words.Quote(sheet.Name)), "and");

    private List<Sheet> Survey()
    {
        List<Sheet> sheets = [];
        do
        {
            Sheet best = new(sheets.Count, book.Name, 0, new Header([], intake.Plan));
            for (int row = 1; row <= Header.RowsSearched && !best.Header.IsComplete && book.Read(); row++)
            {
                Header header = new([.. Enumerable.Range(0, book.FieldCount).Select(NameIn)], intake.Plan);
                bool isBetter = header.Likeness.CompareTo(best.Header.Likeness) > 0;
                best = isBetter ? best with { HeaderRow = row, Header = header } : best;
            }

            sheets.Add(best);
        }
        while (book.NextResult());
        return sheets;
    }

    private string NameIn(int column) =>
        Convert.ToString(book.GetValue(column), CultureInfo.InvariantCulture)?.Trim() ?? "";

    private Sheet Choose(List<Sheet> sheets)
    {
        if (intake.Plan.Given.Sheet is { } wanted)
        {
            return sheets.Find(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
                ?? throw new PanelException($"There is no sheet {Words.Quote(wanted)}. It has {Names(sheets)}.");
        }

        Sheet nearest = sheets.MaxBy(sheet => sheet.Header.Likeness)!;
        return sheets.FindAll(sheet => sheet.Header.IsComplete) switch
        {
            [var only] => only,
            [] => throw nearest.Header.Lacking(
                sheets.Count > 1 ? $"That is in {Words.Quote(nearest.Name)}, of the sheets {Names(sheets)}." : ""),
            var several => throw new PanelException(
                $"The sheets {Names(several)} all have these columns. Choose one with --sheet."),
        };
    }

    private void ReadRows(Sheet sheet)
    {
        int[] positions = sheet.Header.Positions();
        Foreign.Call("Excel", stream, () =>
        {
            book.Reset();
            return Enumerable.Range(0, sheet.Index).All(_ => book.NextResult());
        });

        Func<bool> next = book.Read;
        int lastFilled = 0;
        List<int> failed = [];
        for (int row = 1; Foreign.Call("Excel", stream, next); row++)
        {
            if (row > sheet.HeaderRow && positions.Any(HasFailed))
            {
                failed.Add(row);
            }

            if (row > sheet.HeaderRow && positions.Any(position => ValueIn(position) is not (null or "")))
            {
                intake.Begin(lastFilled = row);
                foreach ((int role, int position) in positions.Index())
                {
                    intake.SetValue((Role)role, ValueIn(position), ExactBelow);
                }

                intake.End();
            }
        }

        if (failed.Count > 0)
        {
            intake.Warn($"A formula failed, as with #DIV/0! or #REF!, in {(failed.Count > 1 ? "rows" : "row")} "
                + $"{Words.Runs(failed)}. Such a cell is read as missing.");
        }

        if (FullSheets.Contains(lastFilled))
        {
            intake.Warn($"The sheet ends at row {Words.Count(lastFilled)}, Excel's limit. Check that none was lost.");
        }
    }

    private object? ValueIn(int column) => column < book.FieldCount ? book.GetValue(column) : null;

    /// <summary>#N/A and #NULL! are how a sheet marks a missing value on purpose.</summary>
    private bool HasFailed(int column) =>
        column < book.FieldCount && book.GetCellError(column) is not (null or CellError.NA or CellError.NULL);

    private sealed record Sheet(int Index, string Name, int HeaderRow, Header Header);
}
