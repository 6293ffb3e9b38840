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

    /// <summary>The results of any number of jobs, in order, computed while they are read.</summary>
    /// <param name="jobs">The jobs.</param>
    /// <param name="threads">The most that run at once. A single one runs on the reader's thread.</param>
    /// <param name="ahead">The most results, for each thread, that wait to be read.</param>
    /// <param name="work">Does a job. If it throws, so does the reading, once no job runs any more.</param>
    public static IEnumerable<T> Stream<TJob, T>(IEnumerable<TJob> jobs, int threads, int ahead, Func<TJob, T> work) =>
        threads == 1 ? jobs.Select(work) : StreamOnMany(jobs, threads, (long)threads * ahead, work);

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

    private static IEnumerable<T> StreamOnMany<TJob, T>(
        IEnumerable<TJob> jobs, int threads, long window, Func<TJob, T> work)
    {
        ConcurrentExclusiveSchedulerPair pool = new(TaskScheduler.Default, threads);
        using CancellationTokenSource unwanted = new();
        TaskFactory factory = new(unwanted.Token, default, default, pool.ConcurrentScheduler);
        Queue<Task<T>> pending = [];
        try
        {
            foreach (TJob job in jobs)
            {
                pending.Enqueue(factory.StartNew(() => work(job)));
                if (pending.Count >= window)
                {
                    yield return pending.Dequeue().GetAwaiter().GetResult();
                }
            }

            while (pending.TryDequeue(out Task<T>? next))
            {
                yield return next.GetAwaiter().GetResult();
            }
        }
        finally
        {
            unwanted.Cancel();
            pool.Complete();
            pool.Completion.Wait();
        }
    }
}
