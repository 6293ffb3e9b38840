using System.Diagnostics;
using Entrepot.Analysis.Sweeping;
using Entrepot.Modeling;
using Entrepot.Numerics;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>This process's work on a sweep.</summary>
internal sealed class SweepJob(Scenario scenario, bool verifies, int threads)
{
    /// <summary>Enough that one slow point seldom keeps a thread waiting.</summary>
    private const int AheadPerThread = 16;

    /// <summary>A point that is saved takes no memory while it waits.</summary>
    private const int SavedAheadPerThread = 256;

    private readonly Stopwatch clock = new();
    private int solved;

    public Scenario Scenario => scenario;

    public Sweep Sweep { get; } = scenario.Sweep!;

    public bool Verifies => verifies;

    public int Threads => threads;

    /// <summary>The points that this process has solved so far. Any thread may ask.</summary>
    public int Solved => Volatile.Read(ref solved);

    public TimeSpan SolveTime => clock.Elapsed;

    /// <summary>Solves all points as they are read, and saves none.</summary>
    public IEnumerable<PointRecord> Solve() =>
        Solve(Enumerable.Range(0, Sweep.Count), AheadPerThread, json => new PointRecord(json, Sweep));

    /// <summary>Solves the points that are missing, and saves each as soon as it is done.</summary>
    /// <exception cref="IOException">A point cannot be saved.</exception>
    public SavedPoints Complete(SavedPoints saved)
    {
        if (!saved.Missing.Any())
        {
            return saved;
        }

        try
        {
            using PointFile file = saved.Folder.NewFile(saved.Shard);
            _ = Solve(saved.Missing, SavedAheadPerThread, json =>
            {
                file.Append(json);
                return true;
            }).Count();
            file.Flush();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException(
                $"Cannot save a point in \"{Words.Printable(saved.Folder.Location)}\": "
                + $"{Words.Printable(failure.Message).TrimEnd('.')}.\nThe points saved so far are kept. Once there is "
                + "room to write, the same command computes the rest.",
                failure);
        }

        return saved.Refresh();
    }

    /// <summary>The saved points in order.</summary>
    public IEnumerable<PointRecord> Read(SavedPoints saved) =>
        Workers.Stream(saved.Read(), threads, AheadPerThread, json => new PointRecord(json, Sweep));

    private IEnumerable<T> Solve<T>(IEnumerable<int> points, int ahead, Func<byte[], T> finish)
    {
        PointSolver solver = new(Sweep, verifies, Math.Max(1, threads / points.Take(threads).Count()));
        clock.Start();
        foreach (T each in Workers.Stream(points, threads, ahead, point =>
        {
            T done = finish(PointRecord.JsonOf(solver.Solve(point), Sweep));
            Interlocked.Increment(ref solved);
            return done;
        }))
        {
            yield return each;
        }

        clock.Stop();
    }
}
