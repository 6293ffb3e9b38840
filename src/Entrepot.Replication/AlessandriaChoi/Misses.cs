namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>Why cells of Tables 2, 3, 5 and 6 differ from the printed ones.</summary>
internal static class Misses
{
    public const string CostGrid =
        "The authors put the shock to export costs on a grid, which they do not describe, and fitted the costs on it. "
        + "We integrate that shock exactly. That is the likely cause, but we cannot confirm it without their grid.";

    public const string Refitted =
        "We do not know why this differs. The paper prints only three of this variant's parameters, so the others "
        + "are our own fit to Table 2.";

    private const string Dollars =
        "The paper does not say how it turns labor into dollars. We use one wage for all columns, and this column's "
        + "two mean costs are both 6 to 10% lower than printed, which suggests that it has a scale of its own.";

    private const string Median =
        "Medians on the authors' grids of productivity and of costs move in steps, while ours are interpolated or "
        + "exact. That is the likely cause, but their grids are not printed.";

    public static IReadOnlyDictionary<(string Row, string Column), string> Misprints { get; } =
        new Dictionary<(string Row, string Column), string>
        {
            [("Output premium", "Fixed-Cost")] =
                "Probably a misprint: the rest of the column follows, and so does this row of Table 6, which is 7.31.",
            [("Tariff to get to autarky", "Fixed-Cost")] =
                "Probably a misprint: the printed gain over autarky in this column follows from our tariff.",
            [("SS consumption relative to autarky", "Permanent")] =
                "Probably a misprint: the printed autarky tariff in this column follows, and gives our gain.",
        };

    public static Cell[] Explain(
        IEnumerable<Cell> cells, IReadOnlyDictionary<(string Row, string Column), string>? known = null) =>
    [
        .. cells.Select(cell => cell with
        {
            Note = known?.GetValueOrDefault((cell.Row, cell.Column))
                ?? (cell.Row.Contains("median", StringComparison.Ordinal) ? Median
                    : cell.Row.Contains('$', StringComparison.Ordinal) ? Dollars
                    : CostGrid),
        }),
    ];
}
