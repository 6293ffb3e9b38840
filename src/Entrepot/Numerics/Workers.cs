using System.Runtime.ExceptionServices;

namespace Entrepot.Numerics;

/// <summary>Runs parts of a job side by side.</summary>
internal static class Workers
{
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
