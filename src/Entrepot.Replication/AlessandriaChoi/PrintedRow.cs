namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>A row of one of the paper's tables, and how to compute it from an experiment's outcome.</summary>
/// <param name="Name">The row's heading.</param>
/// <param name="Measure">Its number in one column.</param>
/// <param name="Printed">Its cells, column by column; null where the paper has none.</param>
internal sealed record PrintedRow<T>(string Name, Func<T, double> Measure, params decimal?[] Printed)
{
    public IEnumerable<Cell> Cells(IReadOnlyList<Variant> columns, IReadOnlyList<Study<T>> studies) =>
        from index in Enumerable.Range(0, columns.Count)
        where Printed[index] is not null
        select studies[index].Measure(Measure).Against(Printed[index]!.Value, Name, columns[index].Name);
}

internal static class PrintedRows
{
    /// <summary>Runs an experiment for each column, and sets it beside the rows.</summary>
    public static IEnumerable<Cell> Cells<T>(
        this IEnumerable<PrintedRow<T>> rows, IReadOnlyList<Variant> columns, Func<Variant, Study<T>> study)
    {
        Study<T>[] studies = [.. columns.Select(study)];
        return rows.SelectMany(row => row.Cells(columns, studies));
    }
}
