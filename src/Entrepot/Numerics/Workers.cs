using System.Runtime.ExceptionServices;

namespace Entrepot.Numerics;

/// <summary>Runs parts of a job side by side.</summary>
internal static class Workers
{
    /// <summary>The results of some jobs, in order, whichever thread ran them.</summary>
    /// <remarks>If several fail, the first in order is thrown, whichever thread got there first.</remarks>
    public static T[] Map<T>(int jobs, int threads, Func<int, T> job)
    {
        T[] results = new T[jobs];
        var failures = new ExceptionDispatchInfo?[jobs];
        int taken = -1;
        Run(Math.Clamp(jobs, 1, threads), _ =>
        {
            for (int next; (next = Interlocked.Increment(ref taken)) < jobs;)
            {
                try
                {
                    results[next] = job(next);
                }
                catch (Exception failure)
                {
                    // All earlier jobs are under way, and no later one is needed.
                    failures[next] = ExceptionDispatchInfo.Capture(failure);
                    Interlocked.Exchange(ref taken, jobs);
                }
            }
        });
        Array.ForEach(failures, failure => failure?.Throw());
        return results;
    }

    /// <summary>Calls <paramref name="work"/> once for each worker. A single worker starts no thread.</summary>
    public static void Run(int count, Action<int> work)
    {
        if (count == 1)
        {
            work(0);
            return;
        }

        try
        {
            Parallel.For(0, count, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
