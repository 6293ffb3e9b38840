using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>The lines and the plane through a grid that charts show. Other keys stay at their middle values.</summary>
internal sealed class GridSlices
{
    private const int MostOfRange = 2001, MostOnLine = 200, MostOnSide = 60, MostCurves = 6;

    private readonly Sweep sweep;

    /// <summary>For each key, the places of its values from the lowest to the highest.</summary>
    private readonly int[][] rising;

    public GridSlices(Sweep sweep)
    {
        this.sweep = sweep;
        rising = [.. sweep.Axes.Select(Rising)];
        Keys =
        [
            .. from key in Enumerable.Range(0, sweep.Axes.Count)
               where rising[key].Length > 1
               orderby sweep.Axes[key].Key.Parameter.Choices.Count > 0, rising[key].Length descending
               select key,
        ];
    }

    /// <summary>The keys that vary, those with the most values first. The first two span the plane.</summary>
    public int[] Keys { get; }

    /// <summary>Whether the plane has too many lines to draw each as a curve.</summary>
    public bool HasMap => Keys is [_, var second, ..] && rising[second].Length > MostCurves;

    /// <summary>Every point that a chart may need.</summary>
    public IEnumerable<int> Points => Keys is not [var first, var second, ..] ? Keys.SelectMany(Line) :
    [
        .. Keys.SelectMany(Line),
        .. from across in OnLine(first) from curve in Curves(second) select PointAt((first, across), (second, curve)),
        .. from across in OnSide(first) from up in OnSide(second) select PointAt((first, across), (second, up)),
    ];

    public int Middle(int key) => rising[key][(rising[key].Length - 1) / 2];

    public int[] OnLine(int key) => Thinned(key, MostOnLine);

    public int[] OnSide(int key) => Thinned(key, MostOnSide);

    public int[] Curves(int key) => Thinned(key, HasMap ? MostCurves - 1 : MostCurves);

    /// <summary>The point at which some keys have the values in these places.</summary>
    public int PointAt(params (int Key, int Place)[] moved) => sweep.Axes.Index().Aggregate(0, (point, axis) =>
        (point * axis.Item.Count!.Value)
        + moved.FirstOrDefault(move => move.Key == axis.Index, (Key: 0, Place: Middle(axis.Index))).Place);

    private static int[] Rising(SweepAxis axis) =>
    [
        .. Spaced(axis.Count!.Value, axis.List?.Count ?? MostOfRange)
            .DistinctBy(place => axis[place])
            .OrderBy(place => axis[place]),
    ];

    /// <summary>At most so many of the numbers from 0 up to a count, evenly spaced and with both ends.</summary>
    private static IEnumerable<int> Spaced(int count, int most) => count <= most
        ? Enumerable.Range(0, count)
        : Enumerable.Range(0, most).Select(step => (int)Math.Round(step * (count - 1.0) / (most - 1)));

    private IEnumerable<int> Line(int key) => OnLine(key).Select(place => PointAt((key, place)));

    private int[] Thinned(int key, int most) => [.. Spaced(rising[key].Length, most).Select(rank => rising[key][rank])];
}
