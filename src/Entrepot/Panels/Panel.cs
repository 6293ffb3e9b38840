namespace Entrepot.Panels;

/// <summary>Plants followed over years: the active rows, checked, in an order that is not the input's.</summary>
public sealed class Panel
{
    /// <summary>Years lie between this and its negative.</summary>
    internal const int LargestYear = 9999;

    internal const int MostRows = 100_000_000;

    /// <summary>No sum of squares of such values overflows.</summary>
    internal const double LargestValue = 1e100;

    private readonly PlantYear[] rows;
    private readonly int[] starts;
    private readonly bool[] hasYear = new bool[(2 * LargestYear) + 1];

    internal Panel(
        PlantYear[] rows, int[] starts, bool hasExports, RowCounts counts, double? minEmployment, string[] warnings)
    {
        (this.rows, this.starts, Counts, MinEmployment) = (rows, starts, counts, minEmployment);
        bool isValue = false;
        foreach (ref readonly PlantYear row in rows.AsSpan())
        {
            hasYear[row.Year + LargestYear] = true;
            isValue |= row.IsExporter && row.Exports != 1;
        }

        FirstYear = Array.IndexOf(hasYear, true) - LargestYear;
        LastYear = Array.LastIndexOf(hasYear, true) - LargestYear;
        Exports = !hasExports ? ExportKind.None : isValue ? ExportKind.Value : ExportKind.Flag;
        Warnings = [.. warnings, .. PanelDoubts.About(this)];
    }

    /// <summary>The number of active rows.</summary>
    public int Observations => rows.Length;

    /// <summary>The number of plants with an active row.</summary>
    public int Plants => starts.Length - 1;

    /// <summary>Sentences on the rows that were dropped and on anything doubtful in the rest.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal int FirstYear { get; }

    internal int LastYear { get; }

    internal ExportKind Exports { get; }

    internal RowCounts Counts { get; }

    internal double? MinEmployment { get; }

    internal ReadOnlySpan<PlantYear> Rows => rows;

    /// <summary>Makes a panel of rows in any order. It has exports if any row has.</summary>
    /// <param name="rows">Those without an id, or without positive revenue or employment, are dropped.</param>
    /// <param name="minEmployment">Rows with fewer workers, or an unknown number, are dropped first.</param>
    /// <exception cref="PanelException">A plant has two rows for a year, or no row is left.</exception>
    public static Panel FromRows(IEnumerable<PanelRow> rows, double? minEmployment = null)
    {
        ArgumentNullException.ThrowIfNull(rows);
        PanelBuilder builder = new(minEmployment);
        bool hasExports = false;
        foreach ((int index, PanelRow row) in rows.Index())
        {
            hasExports |= row.Exports is not null;
            builder.Add(
                index + 1,
                row.Id,
                row.Year,
                row.Revenue ?? double.NaN,
                row.Employment ?? double.NaN,
                row.Exports ?? double.NaN);
        }

        return builder.Build(hasExports);
    }

    /// <summary>A plant's rows, by rising year.</summary>
    internal ReadOnlySpan<PlantYear> History(int plant) =>
        rows.AsSpan(starts[plant], starts[plant + 1] - starts[plant]);

    /// <summary>Whether any plant is active in a year.</summary>
    internal bool Has(int year) => year >= FirstYear && year <= LastYear && hasYear[year + LargestYear];
}
