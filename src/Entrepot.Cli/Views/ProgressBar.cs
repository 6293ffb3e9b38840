using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>How many points of a sweep are done, and how long the rest will take.</summary>
/// <param name="all">The number of points.</param>
/// <param name="count">The number that are done. Those done at the start say nothing about the speed.</param>
internal sealed class ProgressBar(int all, Func<int> count)
{
    private const int Cells = 24;

    private readonly int before = count();

    /// <summary>When work was first seen to be done. Time in a cluster's queue says nothing either.</summary>
    private (TimeSpan Time, int Done)? first;

    public string Line(TimeSpan elapsed)
    {
        int done = count(), full = Cells * done / Math.Max(all, 1);
        first ??= done > before ? (elapsed, done) : null;
        string left = first is var (time, start) && done > start && done < all
            ? $", {InWords((elapsed - time) * (all - done) / (done - start))} left"
            : "";
        return $"{new string('█', full)}{new string('░', Cells - full)} "
            + $"{Words.Count(done)} of {Words.Count(all)} points{left}";
    }

    private static string InWords(TimeSpan time) => time.TotalSeconds switch
    {
        < 100 => $"{Math.Ceiling(time.TotalSeconds)} s",
        < 6000 => $"{Math.Round(time.TotalMinutes)} min",
        _ => $"{(long)time.TotalHours} h {time.Minutes} min",
    };
}
