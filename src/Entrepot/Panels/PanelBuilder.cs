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
    private readonly List<string> ids = [];
    private readonly List<int> rowsOfPlant = [];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> plantOfId =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    private RowCounts counts;
    private int kept;
    private int latestPlant = -1;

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
            known,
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
            Keep(new Entry(PlantOf(id), number, row));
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

        int[] order = PlantOrder(), starts = new int[order.Length + 1], next = new int[order.Length];
        for (int rank = 0; rank < order.Length; rank++)
        {
            next[order[rank]] = starts[rank];
            starts[rank + 1] = starts[rank] + rowsOfPlant[order[rank]];
        }

        // A key holds the year above the entry's index, so that sorting plain numbers sorts a plant's rows.
        long[] keys = new long[kept];
        for (int index = 0; index < kept; index++)
        {
            ref Entry entry = ref At(index);
            keys[next[entry.Plant]++] = ((long)entry.Row.Year << 32) + index;
        }

        PlantYear[] rows = new PlantYear[kept];
        for (int rank = 0; rank < order.Length; rank++)
        {
            keys.AsSpan(starts[rank]..starts[rank + 1]).Sort();
            for (int place = starts[rank]; place < starts[rank + 1]; place++)
            {
                rows[place] = At((int)keys[place]).Row;
                if (place > starts[rank] && rows[place].Year == rows[place - 1].Year)
                {
                    throw Repeated(At((int)keys[place - 1]), At((int)keys[place]));
                }
            }
        }

        return new Panel(rows, starts, hasExports, counts, minEmployment, warnings);
    }

    private static double Checked(double value, int number) =>
        Math.Abs(value) <= Panel.LargestValue ? value
        : !double.IsFinite(value) ? double.NaN
        : throw new PanelException(
            $"Row {number} has the value {Words.Rounded(value)}, beyond the limit of 1e100. "
            + "If it is a code for a missing value, leave the cell empty.");

    /// <summary>FNV-1a, which unlike <see cref="string.GetHashCode()"/> is the same in every run.</summary>
    private static ulong Hash(string id)
    {
        ulong hash = 14695981039346656037;
        foreach (char letter in id)
        {
            hash = (hash ^ letter) * 1099511628211;
        }

        return hash;
    }

    /// <summary>
    /// An order that only the ids decide, so that sums round alike however the rows came. Hashes sort several times
    /// faster than text.
    /// </summary>
    private int[] PlantOrder()
    {
        int[] order = [.. Enumerable.Range(0, ids.Count)];
        Array.Sort([.. ids.Select(Hash)], order);
        return order;
    }

    private int PlantOf(ReadOnlySpan<char> id)
    {
        // A plant's rows usually come together.
        if (latestPlant >= 0 && id.SequenceEqual(ids[latestPlant]))
        {
            return latestPlant;
        }

        if (!plantOfId.TryGetValue(id, out latestPlant))
        {
            latestPlant = ids.Count;
            ids.Add(id.ToString());
            rowsOfPlant.Add(0);
            plantOfId.Dictionary.Add(ids[latestPlant], latestPlant);
        }

        return latestPlant;
    }

    private void Keep(in Entry entry)
    {
        if (kept % ChunkRows == 0)
        {
            chunks.Add(new Entry[ChunkRows]);
        }

        At(kept++) = entry;
        CollectionsMarshal.AsSpan(rowsOfPlant)[entry.Plant]++;
    }

    private ref Entry At(int index) => ref chunks[index / ChunkRows][index % ChunkRows];

    private PanelException Repeated(Entry first, Entry second) => new(
        $"Rows {first.Number} and {second.Number} are both plant {Words.Quote(ids[first.Plant])} in year "
        + $"{first.Row.Year}. A panel has one row for each plant and year: remove or merge them, "
        + "or choose an id that tells them apart.");

    private readonly record struct Entry(int Plant, int Number, PlantYear Row);
}
