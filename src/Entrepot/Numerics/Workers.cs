using System.Runtime.ExceptionServices;

namespace Entrepot.Numerics;

/// <summary>Runs parts of a job side by side.</summary>
internal static class Workers
{
    /// <summary>The results of some jobs, in order, whichever thread ran them.</summary>
    public static T[] Map<T>(int jobs, int threads, Func<int, T> job)
    {
        T[] results = new T[jobs];
        int taken = -1;
        Run(Math.Clamp(jobs, 1, threads), _ =>
        {
            for (int next; (next = Interlocked.Increment(ref taken)) < jobs;)
            {
                results[next] = job(next);
            }
        });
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
