using Entrepot.Modeling;
using Entrepot.Numerics;
using Entrepot.Numerics.Linear;
using Entrepot.Scenarios;

namespace Entrepot.Analysis.Calibrating;

/// <summary>A scenario solved at some values of the fitted parameters.</summary>
/// <param name="Values">The parameters.</param>
/// <param name="Result">The solution.</param>
/// <param name="Errors">Each target's weighted error, in one column.</param>
internal sealed record Trial(double[] Values, Result Result, SmallMatrix Errors)
{
    public double Size { get; } = System.Numerics.Tensors.TensorPrimitives.Norm(Errors.Entries);
}

/// <summary>A calibration as a function from parameters to errors, in coordinates that have no bounds.</summary>
internal sealed class FitProblem
{
    /// <summary>Wide enough to see past the solvers' own error.</summary>
    private const double Nudge = 1e-3;

    /// <summary>For a model on a lattice, where a small change may move nothing.</summary>
    private const double Shove = 0.1;

    /// <summary>Errors that move by less than this have not responded.</summary>
    private const double Still = 1e-11;

    private readonly Scenario scenario;
    private readonly int threads;

    /// <param name="scenario">What is solved in each trial.</param>
    /// <param name="request">The parameters and targets.</param>
    /// <param name="threads">The most threads to use.</param>
    public FitProblem(Scenario scenario, CalibrationRequest request, int threads)
    {
        (this.scenario, Request, this.threads, Scales) = (scenario, request, threads, ScalesOf(request));
    }

    public CalibrationRequest Request { get; }

    /// <summary>What each target's error is divided by.</summary>
    public double[] Scales { get; }

    public int Count => Request.Parameters.Count;

    public double[] Start =>
        [.. Request.Parameters.Select(key => scenario.Baseline.At(key)!.Value)];

    /// <summary>The same problem on the grid and horizon that a trial chose, so that its errors are smooth.</summary>
    public FitProblem PinnedTo(Trial trial) =>
        new(
            scenario.Settled(trial.Result.Scenario.Experiment.Numerics, trial.Result.Scenario.Periods),
            Request,
            threads);

    /// <exception cref="EntrepotException">The model has no solution here, or it lacks a target.</exception>
    public Trial Solve(double[] values, int workers)
    {
        Result result = Solver.RunUncalibrated(scenario.WithBaseline(Request.Parameters.Zip(values)), workers);
        IReadOnlyDictionary<string, double> numbers = result.Numbers();
        return new Trial(
            values,
            result,
            new SmallMatrix(Scales.Length, 1, (row, _) =>
                numbers.TryGetValue(Request.Targets[row].Path, out double found)
                    ? (found - Request.Targets[row].Value) / Scales[row]
                    : throw new CalibrationException(
                        $"The target {Request.Targets[row].Key} does not exist in this economy.")));
    }

    /// <summary>The trial at some values; null if the model cannot be solved there.</summary>
    public Trial? Try(double[] values, int? workers = null)
    {
        try
        {
            return Solve(values, workers ?? threads);
        }
        catch (EntrepotException)
        {
            return null;
        }
    }

    /// <summary>
    /// The size of the errors at each point. The solutions are let go, since each can take megabytes.
    /// </summary>
    public double?[] Screen(IReadOnlyList<double[]> points) =>
        Workers.Map(points.Count, threads, index => Try(points[index], workers: 1)?.Size);

    public double[] Moved(double[] values, Func<int, double> step) =>
        [
            .. values.Select(
                (value, index) => step(index) is var length and not 0 ? RangeOf(index).Moved(value, length) : value),
        ];

    /// <summary>
    /// For each parameter, two trials that differ only in it. One is the centre if the other side fails.
    /// </summary>
    public (Trial Low, Trial High)[] Neighbours(Trial centre, bool onBothSides, double nudge = Nudge)
    {
        FitProblem pinned = PinnedTo(centre);
        return Workers.Map(Count, threads, index =>
        {
            (Trial Low, Trial High) Pair(double length)
            {
                Trial? At(double step) =>
                    pinned.Try(Moved(centre.Values, other => other == index ? step : 0), workers: 1);
                Trial? high = At(length);
                return ((onBothSides || high is null ? At(-length) : null) ?? centre, high ?? centre);
            }

            (Trial low, Trial high) = Pair(nudge);
            return (high.Errors - low.Errors).Largest > Still ? (low, high) : Pair(Math.Max(Shove, nudge));
        });
    }

    /// <summary>The slope of each error in each coordinate.</summary>
    public SmallMatrix Slopes((Trial Low, Trial High)[] neighbours) => new(Scales.Length, Count, (row, column) =>
        {
            (Trial low, Trial high) = neighbours[column];
            double rise = high.Errors[row, 0] - low.Errors[row, 0];
            return Math.Abs(rise) > Still
                ? rise
                    / (RangeOf(column).Coordinate(high.Values[column]) - RangeOf(column).Coordinate(low.Values[column]))
                : 0;
        });

    public Interval RangeOf(int index) => Request.Parameters[index].Parameter.Range;

    private static double[] ScalesOf(CalibrationRequest request)
    {
        IReadOnlyList<Target> targets = request.Targets;
        if (targets.Count == request.Parameters.Count)
        {
            return [.. targets.Select(target => target.Size)];
        }

        // Sampling errors are the natural units when all targets have one and they cannot all be met.
        bool inErrors = targets.All(target => target.StandardError > 0);
        double Unit(Target target) => (inErrors ? target.StandardError!.Value : target.Size) / Math.Sqrt(target.Weight);

        // Only the ratios of the units matter. With no error smaller than its relative error, small weights cannot
        // pass for a met target.
        double common = targets.Min(target => target.Size / Unit(target));
        return [.. targets.Select(target => common * Unit(target))];
    }
}
