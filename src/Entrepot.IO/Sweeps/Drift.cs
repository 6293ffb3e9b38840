using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>How far a sweep moves one of the baseline's quantities.</summary>
/// <param name="Measure">The quantity.</param>
/// <param name="Unswept">Its value without the sweep; null if that economy has no solution.</param>
/// <param name="Spread">Its values in the sweep.</param>
internal sealed record Drift(Measure Measure, double? Unswept, Spread Spread)
{
    /// <summary>A relative change below this is of no interest, and may be a grid's.</summary>
    private const double Slight = 1e-3;

    /// <summary>A quantity this small is a zero with a solver's error.</summary>
    private const double Nil = 1e-8;

    public bool IsSlight => Size < Slight;

    /// <summary>The distance between the furthest values, relative to the largest.</summary>
    private double Size
    {
        get
        {
            double low = Math.Min(Spread.Lowest, Unswept ?? Spread.Lowest);
            double high = Math.Max(Spread.Highest, Unswept ?? Spread.Highest);
            return high - low < Nil ? 0 : (high - low) / Math.Max(Math.Abs(low), Math.Abs(high));
        }
    }

    /// <summary>The baseline's main quantities; none if the sweep leaves the baseline alone.</summary>
    public static Drift[] Of(SweepSummary summary, int threads)
    {
        if (summary.Solved == 0 || !summary.Sweep.Axes.Any(axis => axis.Key.MovesBaseline))
        {
            return [];
        }

        IReadOnlyDictionary<string, double>? unswept = Solve(summary.Scenario, threads)?.Numbers();
        return
        [
            .. from measure in Measure.OfBaseline(summary.Scenario.Model).Where(summary.Tells)
               let spread = summary.Spreads[measure.Path]
               let given = unswept?.TryGetValue(measure.Path, out double value) == true ? value : (double?)null
               where Math.Max(Math.Abs(spread.Lowest), Math.Abs(spread.Highest)) > Nil || Math.Abs(given ?? 0) > Nil
               select new Drift(measure, given, spread),
        ];
    }

    /// <summary>The drift that a reader will care about most. Shares can be held against data; levels cannot.</summary>
    public static Drift? Largest(IEnumerable<Drift> drifts) =>
        drifts.Where(drift => !drift.IsSlight).MaxBy(drift => drift.Measure.IsFraction
            ? (1, drift.Spread.Highest - drift.Spread.Lowest, drift.Size)
            : (0, 0, drift.Size));

    private static Result? Solve(Scenario swept, int threads)
    {
        try
        {
            Scenario unswept = new(swept, swept.Experiment) { Sweep = null };
            return Solver.Run(unswept.OnlyFor(swept.Calibration?.Targets ?? []).WithBaseline([]), threads);
        }
        catch (EntrepotException)
        {
            return null;
        }
    }
}
