namespace Entrepot.IO.Reporting;

/// <summary>A table's column as print sets it: keys as words, and numbers with their points in line.</summary>
internal sealed class SetColumn
{
    /// <summary>The ems by which a row is indented, with a little to spare.</summary>
    private const double Indent = 1.01;

    private SetColumn(Column column, IEnumerable<string> cells)
    {
        Kind = column.Kind;
        Title = column.Title.Contains('.') ? column.Title
            : column.Title.Contains(' ') ? Lettering.Capital(column.Title)
            : Lettering.Label(column.Title);
        Cells = [.. cells.Select(cell => cell.Trim()).Select(cell => Kind switch
        {
            ColumnKind.Number => Lettering.SplitAtPoint(Lettering.Numerals(cell)),
            ColumnKind.Key => (Lettering.Label(cell), null),
            _ => (cell, null),
        })];
        TailWidth = Cells.Select(cell => Lettering.Width(cell.Tail ?? "")).DefaultIfEmpty().Max();
        Width = Cells
            .Zip(cells, (cell, given) => cell.Text.Split('\n').Max(Lettering.Width)
                + (cell.Tail is null ? 0 : TailWidth) + (given.StartsWith(' ') ? Indent : 0))
            .DefaultIfEmpty()
            .Max();
    }

    public string Title { get; }

    public ColumnKind Kind { get; }

    public bool Wraps => Kind is ColumnKind.Text or ColumnKind.Key;

    /// <summary>Each cell's text. A number's ends at its point, and has the tail apart.</summary>
    public IReadOnlyList<(string Text, string? Tail)> Cells { get; }

    /// <summary>The ems that the longest tail takes.</summary>
    public double TailWidth { get; }

    /// <summary>The ems that the cells take if they do not wrap.</summary>
    public double Width { get; }

    public static SetColumn[] AllOf(Table table) =>
        [.. table.Columns.Select((column, index) => new SetColumn(column, table.Rows.Select(row => row[index])))];
}
