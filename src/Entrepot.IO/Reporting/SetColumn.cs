namespace Entrepot.IO.Reporting;

/// <summary>A table's column as print sets it: keys as words, and numbers with their points in line.</summary>
internal sealed class SetColumn
{
    private SetColumn(Column column, IEnumerable<string> cells)
    {
        (Title, Kind) = (column.Title is [_, '.', ..] ? column.Title : Lettering.Capital(column.Title), column.Kind);
        Cells = [.. cells.Select(cell => Kind switch
        {
            ColumnKind.Number => Lettering.SplitAtPoint(Lettering.Numerals(cell)),
            ColumnKind.Key => (Lettering.Label(cell), null),
            _ => (cell, null),
        })];
        TailWidth = Cells.Select(cell => Lettering.Width(cell.Tail ?? "")).DefaultIfEmpty().Max();
        Width = Cells
            .Select(cell => cell.Text.Split('\n').Max(Lettering.Width) + (cell.Tail is null ? 0 : TailWidth))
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
