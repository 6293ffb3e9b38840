namespace Entrepot.Modeling;

/// <summary>A table that is a model's own, such as the distribution of wages. It becomes a CSV file.</summary>
public sealed class ResultTable
{
    internal ResultTable(
        string name,
        IReadOnlyList<string> labelColumns,
        IReadOnlyList<string> valueColumns,
        IEnumerable<TableRow> rows) =>
        (Name, LabelColumns, ValueColumns, Rows) = (name, labelColumns, valueColumns, rows);

    /// <summary>The file's name, without <c>.csv</c>.</summary>
    public string Name { get; }

    /// <summary>The names of the columns that hold text. They come first.</summary>
    public IReadOnlyList<string> LabelColumns { get; }

    /// <summary>The names of the columns that hold numbers.</summary>
    public IReadOnlyList<string> ValueColumns { get; }

    /// <summary>The rows, computed as they are read.</summary>
    public IEnumerable<TableRow> Rows { get; }
}

/// <summary>A row of a <see cref="ResultTable"/>.</summary>
public sealed class TableRow
{
    internal TableRow(IReadOnlyList<string> labels, params IReadOnlyList<double?> values) =>
        (Labels, Values) = (labels, values);

    /// <summary>The text in each of the table's label columns.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>The number in each of its value columns; null where there is none.</summary>
    public IReadOnlyList<double?> Values { get; }
}
