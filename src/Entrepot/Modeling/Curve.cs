namespace Entrepot.Modeling;

/// <summary>Two columns of one of a model's own tables, which a report draws with a line for each stage.</summary>
/// <param name="Table">The table's name. Its first label is the stage, and any second one the country.</param>
/// <param name="Title">The chart's title.</param>
/// <param name="X">The column along the horizontal axis, and that axis' title with its unit.</param>
/// <param name="Y">The same for the vertical axis.</param>
internal sealed record Curve(
    string Table, string Title, (string Column, string Title) X, (string Column, string Title) Y)
{
    /// <summary>Whether both axes are logarithmic.</summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>Where the chart ends, if the table goes on beyond all interest.</summary>
    public double LargestX { get; init; } = double.PositiveInfinity;
}
