using Entrepot.Numerics;
using Entrepot.Scenarios;

namespace Entrepot.Analysis.Sweeping;

/// <summary>Solves scenarios that have a sweep.</summary>
public static class Sweeper
{
    /// <summary>Whole results are large, so few may wait for their turn.</summary>
    private const int AheadPerThread = 8;

    /// <summary>The points in order. They are solved as they are read, so memory does not grow with them.</summary>
    /// <param name="scenario">The question.</param>
    /// <param name="threads">
    /// The most threads to use; by default the process's cores. Results never depend on it.
    /// </param>
    /// <param name="verify">Whether to estimate the numerical error of each point's result.</param>
    /// <exception cref="ArgumentException">The scenario has no sweep.</exception>
    public static IEnumerable<SweepPoint> Run(Scenario scenario, int? threads = null, bool verify = false)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        Sweep sweep = scenario.Sweep
            ?? throw new ArgumentException("The scenario has no sweep. Solve it with Solver.Run.", nameof(scenario));
        int allowed = threads ?? Environment.ProcessorCount;
        ArgumentOutOfRangeException.ThrowIfLessThan(allowed, 1, nameof(threads));

        PointSolver solver = new(sweep, verify, threadsEach: Math.Max(1, allowed / sweep.Count));
        return Workers.Stream(Enumerable.Range(0, sweep.Count), allowed, AheadPerThread, solver.Solve);
    }
}
