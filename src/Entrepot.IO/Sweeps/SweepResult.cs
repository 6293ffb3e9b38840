using Entrepot.Analysis.Sweeping;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>The findings of a sweep, or of one shard, apart from the points themselves.</summary>
internal sealed class SweepResult
{
    /// <param name="job">The sweep.</param>
    /// <param name="summary">Its points, all of which have been added.</param>
    /// <param name="saved">Where they came from; null if they were not saved.</param>
    public SweepResult(SweepJob job, SweepSummary summary, SavedPoints? saved)
    {
        (Job, Summary, Shard) = (job, summary, saved?.Shard ?? Shard.Whole);
        Drifts = Shard == Shard.Whole ? Drift.Of(summary, job.Threads) : [];
        Warnings =
        [
            .. Unsolved(),
            .. Drifting(),
            .. Doubts.AboutSweep(job.Scenario),
            .. Releases([.. saved?.Versions ?? []]),
            .. OfPoints(),
        ];
    }

    public SweepJob Job { get; }

    public SweepSummary Summary { get; }

    public Shard Shard { get; }

    public IReadOnlyList<Drift> Drifts { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Reads a folder's points, none of which may be missing. Without a folder, it solves them.</summary>
    public static SweepResult Of(SweepJob job, SavedPoints? saved)
    {
        SweepSummary summary = new(job.Scenario);
        foreach (PointRecord point in saved is null ? job.Solve() : job.Read(saved))
        {
            summary.Add(point);
        }

        return new SweepResult(job, summary, saved);
    }

    public static string Points(int count) => count == 1 ? "1 point" : $"{Words.Count(count)} points";

    private static IEnumerable<string> Releases(string[] versions) => versions.All(Product.Version.Equals) ? [] :
    [
        $"The saved points come from Entrepot {Words.List(versions.Select(Words.Printable), "and")}, and this is "
        + $"{Product.Version}. Numbers can differ between releases; to compute all anew, use another folder.",
    ];

    private IEnumerable<string> Unsolved()
    {
        int none = Summary.Counts[(int)PointStatus.NoEquilibrium], failed = Summary.Counts[(int)PointStatus.Failed];
        string[] kinds =
        [
            .. none > 0 ? [$"{Words.Count(none)} had no equilibrium"] : Array.Empty<string>(),
            .. failed > 0 ? [$"{Words.Count(failed)} failed"] : Array.Empty<string>(),
        ];
        return kinds.Length == 0 ? [] :
            [$"Of {Points(Summary.Count)}, {Words.List(kinds, "and")}. Ranges and means leave those out."];
    }

    private IEnumerable<string> Drifting()
    {
        if (Job.Scenario.Calibration is null && Drift.Largest(Drifts) is var (measure, unswept, spread))
        {
            string keys = Words.List(from axis in Job.Sweep.Axes where axis.Key.MovesBaseline select axis.Name, "and");
            (string low, string high) = (measure.InWords(spread.Lowest), measure.InWords(spread.Highest));
            yield return $"The baseline drifts: with no [calibrate], each value of {keys} is another economy. Before "
                + $"any reform its {measure.Header} {(low == high ? $"is {low}" : $"runs from {low} to {high}")}"
                + (unswept is null ? "" : $", against {measure.InWords(unswept)} without the sweep")
                + ". Add [calibrate] to refit each point to the same targets.";
        }
    }

    /// <summary>That a reform changes nothing is no slip where a sweep merely passes through the baseline.</summary>
    private IEnumerable<string> OfPoints() =>
    [
        .. from entry in Summary.Warnings
           let count = entry.Value.Count
           where entry.Key != Doubts.Idle || count == Job.Sweep.Count
           select count == Summary.Solved && count > 1 ? entry.Key
               : count > 1 ? $"At point {entry.Value.First} and {Words.Count(count - 1)} more: {entry.Key}"
               : $"At point {entry.Value.First}: {entry.Key}",
        .. Summary.OtherwiseWarned == 0 ? Array.Empty<string>()
            : [$"There are other warnings at {Points(Summary.OtherwiseWarned)}. The JSON and the CSV have all."],
    ];
}
