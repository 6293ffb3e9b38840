namespace Entrepot.IO.Sweeps;

/// <summary>One of several parts of a sweep: every <c>Count</c>-th point, so that all are about as hard.</summary>
/// <param name="Index">The part, from 0, which is also its first point.</param>
/// <param name="Count">The number of parts.</param>
internal readonly record struct Shard(int Index, int Count)
{
    public const int Most = 10_000;

    public static Shard Whole => new(0, 1);

    public IEnumerable<int> PointsAmong(int all) =>
        Enumerable.Range(0, (all - Index + Count - 1) / Count).Select(PointAt);

    public override string ToString() => $"{Index}/{Count}";

    private int PointAt(int place) => Index + (place * Count);
}
