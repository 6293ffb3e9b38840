namespace Entrepot.IO.Reporting;

/// <summary>A table for people, on the screen, in a report or in LaTeX. Its numbers are already rounded.</summary>
/// <param name="Title">Its caption.</param>
/// <param name="Columns">Its columns. The first names the rows.</param>
/// <param name="Rows">A cell for each column. A missing number is "-".</param>
internal sealed record Table(string Title, IReadOnlyList<Column> Columns, IReadOnlyList<string[]> Rows) : Part
{
    /// <summary>Sentences below the table.</summary>
    public string Note { get; init; } = "";

    /// <summary>The places of the rows that stand out.</summary>
    public IReadOnlyCollection<int> MarkedRows { get; init; } = [];

    /// <summary>Whether <c>tables.tex</c> has it too.</summary>
    public bool IsForPaper { get; init; } = true;

    /// <summary>Whether a row's name starts with a space, which puts it under the row above.</summary>
    public bool IsIndented(int row) => Rows[row][0].StartsWith(' ');
}

internal sealed record Column(string Title, ColumnKind Kind = ColumnKind.Number)
{
    /// <summary>Whether <c>tables.tex</c> has it too.</summary>
    public bool IsForPaper { get; init; } = true;
}

internal enum ColumnKind
{
    /// <summary>Cells such as "-1.5e-7", "23.4%" or "1.036 ± 0.001", set with their points in line.</summary>
    Number,

    /// <summary>Words, which may wrap.</summary>
    Text,

    /// <summary>Keys of ours: exporter_share on the screen, and "Exporter share" in print.</summary>
    Key,

    /// <summary>A paper's symbols. What follows an underscore is a subscript.</summary>
    Symbol,
}
