using System.Runtime.InteropServices;
using Entrepot.Modeling;

namespace Entrepot.Panels;

/// <summary>Takes rows one by one, keeps the active ones, and sorts them by plant and year.</summary>
internal sealed class PanelBuilder
{
    /// <summary>Rows are kept in chunks, because a list that doubles would need three times their memory.</summary>
    private const int ChunkRows = 1 << 13;

    private readonly double? minEmployment;
    private readonly List<Entry[]> chunks = [];
    private readonly PlantIds ids = new();
    private readonly List<int> rowsOfPlant = [];

    private RowCounts counts;
    private int kept;

    public PanelBuilder(double? minEmployment) => this.minEmployment = minEmployment is null or (>= 0 and < 1e100)
        ? minEmployment
        : throw new PanelException(
            $"The minimum employment must be a number of at least 0, not {Words.Exact(minEmployment.Value)}.");

    /// <summary>Adds a row, whose number serves in messages. NaN is an unknown value.</summary>
    public void Add(int number, ReadOnlySpan<char> id, int? year, double revenue, double employment, double exports)
    {
        if (++counts.Read > Panel.MostRows)
        {
            throw TooManyRows();
        }

        if (id.IsEmpty || year is not { } known)
        {
            counts.Unidentified++;
            return;
        }

        if (known is < -Panel.LargestYear or > Panel.LargestYear)
        {
            throw new PanelException($"Row {number} has the year {known}. Years have at most four digits.");
        }

        PlantYear row = new(
            (short)known,
            Checked(revenue, number),
            employment >= 0 ? Checked(employment, number) : double.NaN,
            exports >= 0 ? Checked(exports, number) : double.NaN);
        if (!(row.Revenue > 0 || row.Employment > 0))
        {
            counts.Inactive++;
        }
        else if (minEmployment is { } least && !(row.Size >= least))
        {
            counts.BelowMinimum++;
        }
        else
        {
            counts.Negative += employment < 0 || exports < 0 ? 1 : 0;
            Keep(new Entry(ids.NumberOf(id), number, row));
        }
    }

    public static PanelException TooManyRows() => new(
        $"The panel has more than {Words.Count(Panel.MostRows)} rows, which is the limit. "
        + "Split it by industry, or take a sample of plants.");

    /// <exception cref="PanelException">A plant has two rows for a year, or no row is active.</exception>
    public Panel Build(bool hasExports, params string[] warnings)
    {
        if (kept == 0)
        {
            throw new PanelException(counts.Read == 0
                ? "The panel has no rows."
                : $"No row is left. {PanelDoubts.Dropped(counts, minEmployment)} Check the choice of columns.");
        }

        (int[] order, string? lookalikes) = ids.Sort();
        int[] starts = new int[order.Length + 1], next = new int[order.Length];
        for (int rank = 0; rank < order.Length; rank++)
        {
            next[order[rank]] = starts[rank];
            starts[rank + 1] = starts[rank] + rowsOfPlant[order[rank]];
        }

        PlantYear[] rows = GC.AllocateUninitializedArray<PlantYear>(kept);
        for (int index = 0; index < kept; index++)
        {
            ref Entry entry = ref At(index);
            rows[next[entry.Plant]++] = entry.Row;
        }

        for (int rank = 0; rank < order.Length; rank++)
        {
            Span<PlantYear> history = rows.AsSpan(starts[rank]..starts[rank + 1]);
            if (FirstNotRising(history) is not null)
            {
                history.Sort((left, right) => left.Year - right.Year);
                if (FirstNotRising(history) is { } year)
                {
                    throw Repeated(order[rank], year);
                }
            }
        }

        return new Panel(
            rows, starts, hasExports, counts, minEmployment, lookalikes is null ? warnings : [.. warnings, lookalikes]);
    }

    private static int? FirstNotRising(ReadOnlySpan<PlantYear> history)
    {
        for (int index = 1; index < history.Length; index++)
        {
            if (history[index].Year <= history[index - 1].Year)
            {
                return history[index].Year;
            }
        }

        return null;
    }

    private static double Checked(double value, int number) =>
        Math.Abs(value) <= Panel.LargestValue ? value
        : !double.IsFinite(value) ? double.NaN
        : throw new PanelException(
            $"Row {number} has the value {Words.Rounded(value)}, beyond the limit of 1e100. "
            + "If it is a code for a missing value, leave the cell empty.");

    private void Keep(in Entry entry)
    {
        if (kept % ChunkRows == 0)
        {
            chunks.Add(GC.AllocateUninitializedArray<Entry>(ChunkRows));
        }

        if (entry.Plant == rowsOfPlant.Count)
        {
            rowsOfPlant.Add(0);
        }

        At(kept++) = entry;
        CollectionsMarshal.AsSpan(rowsOfPlant)[entry.Plant]++;
    }

    private ref Entry At(int index) => ref chunks[index / ChunkRows][index % ChunkRows];

    private PanelException Repeated(int plant, int year)
    {
        IEnumerable<int> numbers =
            from index in Enumerable.Range(0, kept)
            where At(index).Plant == plant && At(index).Row.Year == year
            select At(index).Number;
        return new PanelException(
            $"Rows {string.Join(" and ", numbers.Take(2))} are both plant {Words.Quote(ids[plant])} in year {year}. "
            + "A panel has one row for each plant and year: remove or merge them, "
            + "or choose an id that tells them apart.");
    }

    [StructLayout(LayoutKind.Sequential, Pack = 2)]
    private readonly record struct Entry(int Plant, int Number, PlantYear Row);
}
