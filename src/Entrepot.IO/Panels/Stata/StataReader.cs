using Entrepot.Panels;

namespace Entrepot.IO.Panels.Stata;

/// <summary>Reads the cells of a Stata file. A labelled value is read as its stored number.</summary>
internal sealed class StataReader
{
    private const int BatchBytes = 1 << 16;

    /// <summary>The longest text in a row has 2,045 bytes.</summary>
    private readonly char[] letters = new char[2048];

    private readonly ByteCursor file;
    private readonly long firstRow;
    private readonly Dictionary<(ulong Variable, ulong Row), string> longTexts = new() { [(0, 0)] = "" };

    public StataReader(Stream stream)
    {
        file = new ByteCursor(stream);
        Layout = new StataLayout(file);
        firstRow = file.Position;
    }

    public StataLayout Layout { get; }

    public static void Read(Stream stream, RowIntake intake)
    {
        StataReader reader = new(stream);
        StataVariable[] all = reader.Layout.Variables;
        Header header = new([.. all.Select(variable => variable.Name)], intake.Plan);
        StataVariable[] columns = [.. header.Positions().Select(position => all[position])];
        reader.ForEachRow(columns, (number, row) =>
        {
            intake.Begin(number);
            for (Role role = 0; (int)role < columns.Length; role++)
            {
                StataVariable column = columns[(int)role];
                if (column.Type >= StataType.Text)
                {
                    intake.SetText(role, reader.Text(column, row));
                }
                else
                {
                    double value = reader.Number(column, row);
                    intake.SetNumber(role, role == Role.Year ? column.Year(value) : value, column.ExactBelow);
                }
            }

            intake.End();
        });
    }

    /// <summary>Passes on each row's number and bytes, from which these columns can then be read.</summary>
    public void ForEachRow(StataVariable[] columns, Action<int, ReadOnlySpan<byte>> take)
    {
        (long rows, int width) = (Layout.Rows, Layout.RowBytes);
        if (rows > Panel.MostRows)
        {
            throw PanelBuilder.TooManyRows();
        }

        if (Layout.IsTagged)
        {
            file.Position = firstRow + (rows * width);
            file.Expect("</data>");
            if (columns.Any(column => column.Type == StataType.LongText))
            {
                ReadLongTexts();
            }

            file.ExpectAtEnd("</stata_dta>");
        }

        file.Position = firstRow;
        for (int done = 0; done < rows;)
        {
            ReadOnlySpan<byte> batch = file.Read(Math.Min(rows - done, 1 + (BatchBytes / width)) * width);
            for (; !batch.IsEmpty; batch = batch[width..])
            {
                take(++done, batch[..width]);
            }
        }
    }

    public double Number(StataVariable column, ReadOnlySpan<byte> row) =>
        column.Number(file.Unsigned(row.Slice(column.Offset, column.Width)));

    /// <summary>A text, which lasts until the next call.</summary>
    public ReadOnlySpan<char> Text(StataVariable column, ReadOnlySpan<byte> row)
    {
        ReadOnlySpan<byte> cell = row.Slice(column.Offset, column.Width);
        if (column.Type == StataType.Text)
        {
            return letters.AsSpan(0, Layout.Encoding.GetChars(StataLayout.BeforeNul(cell), letters));
        }

        // A reference names the variable and the row where the text first stood. Each format splits it differently.
        int split = Layout.Release switch { 117 => 4, 118 => 2, _ => 3 };
        return longTexts.GetValueOrDefault((file.Unsigned(cell[..split]), file.Unsigned(cell[split..])))
            ?? throw file.Damaged("a reference to a long string that is not there");
    }

    private void ReadLongTexts()
    {
        file.Expect("<strls>");
        while (file.Accept("GSO"))
        {
            (ulong, ulong) key = ((ulong)file.ReadNumber(4), (ulong)file.ReadNumber(Layout.Release == 117 ? 4 : 8));
            file.Skip(1);
            longTexts[key] = Layout.Decode(file.Read(file.ReadNumber(4)));
        }

        file.Expect("</strls>");
    }
}
