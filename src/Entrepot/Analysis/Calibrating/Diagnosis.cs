using Entrepot.Modeling;
using Entrepot.Numerics.Linear;
using Entrepot.Scenarios;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Entrepot.Analysis.Calibrating;

/// <summary>Says why a calibration has no answer, in terms of its parameters and targets.</summary>
internal static class Diagnosis
{
    /// <summary>
    /// Slopes come from differences, so a combination that moves the targets less than this may move nothing.
    /// </summary>
    private const double Collinear = 2e-6;

    /// <summary>A coordinate this far from the start has run toward an end of its range.</summary>
    private const double FarOut = 6;

    /// <exception cref="CalibrationException">No target responds to one of the parameters.</exception>
    public static void ThrowIfIdle(FitProblem problem, Trial trial)
    {
        // Wide moves, since a parameter may matter only beyond a corner.
        double[] moves = [0.3, -2, 2, -Calibrator.WideSpread, Calibrator.WideSpread];
        string[] idle =
        [
            .. from index in Enumerable.Range(0, problem.Count)
            let others = moves
                .Select(move => problem.Try(problem.Moved(trial.Values, axis => axis == index ? move : 0)))
                .OfType<Trial>()
            where
                others
                    .Select(other => (other.Errors - trial.Errors).Largest)
                    .DefaultIfEmpty(1)
                    .All(change => change < 1e-9)
            select problem.Request.Parameters[index].Name,
        ];
        if (idle.Length > 0)
        {
            throw Idle(idle);
        }
    }

    /// <exception cref="CalibrationException">Other values of the parameters would fit as well.</exception>
    public static void ThrowIfUndetermined(FitProblem problem, SmallMatrix slopes)
    {
        IReadOnlyList<BlockKey> keys = problem.Request.Parameters;
        string[] idle =
        [
            .. Enumerable.Range(0, keys.Count).Except(slopes.ColumnsInUse()).Select(index => keys[index].Name),
        ];
        if (idle.Length > 0)
        {
            throw Idle(idle);
        }

        Svd<double> parts = CreateMatrix
            .Dense(slopes.Rows, slopes.Columns, (row, column) => slopes[row, column])
            .NormalizeColumns(2)
            .Svd();
        if (parts.S[^1] < Collinear)
        {
            IEnumerable<string> tied = keys.Where((_, index) => Math.Abs(parts.VT[keys.Count - 1, index]) > 0.01)
                .Select(key => key.Name);
            throw new CalibrationException(
                $"The targets cannot tell {Words.List(tied, "and")} apart: moving them together leaves the fit as it "
                + "is. Drop one of them, or add a target that separates them.");
        }
    }

    public static CalibrationException OfFailure(FitProblem problem, Trial best)
    {
        CalibrationRequest request = problem.Request;
        IEnumerable<string> misses =
            from entry in request.Targets.Index()
            let error = best.Errors[entry.Index, 0]
            where Math.Abs(error) >= 0.1 * best.Errors.Largest
            orderby Math.Abs(error) descending
            let reached = entry.Item.Value + (error * problem.Scales[entry.Index])
            select $"{entry.Item.Key} = {Words.Rounded(entry.Item.Value, 7)} (the nearest was "
                + $"{Words.Rounded(reached, 7)})";
        string place = Words.List(
            request.Parameters.Zip(best.Values, (key, value) => $"{key.Name} = {Words.Rounded(value, 4)}"), "and");
        string[] edges =
        [
            .. request
                .Parameters.Where(
                    (_, index) =>
                        Math.Abs(
                            problem.RangeOf(index).Coordinate(best.Values[index])
                                - problem.RangeOf(index).Coordinate(problem.Start[index])) > FarOut)
                .Select(key => key.Name),
        ];
        string advice =
            edges.Length > 0
                ? $"The search ran to the end of the range of {Words.List(edges, "and")}. Change the targets, or fit "
                    + "other parameters."
            : best.Errors.Largest < 0.05 && request.Targets.Count == problem.Count
                ? $"If that is near enough, set tolerance = {Words.Rounded(1.1 * best.Errors.Largest, 2)} under "
                    + "[calibrate]."
            : "Change the targets, fit other parameters, or give other starting values under [parameters].";
        string failure =
            request.Targets.Count == problem.Count
                ? "cannot reach"
                : "found no best fit within the parameters' ranges. It misses";
        return new CalibrationException(
            $"The calibration {failure} {Words.List(misses, "and")}, with {place}.\n{advice}");
    }

    private static CalibrationException Idle(string[] names) =>
        new(
            $"No target responds to {Words.List(names, "or")}, so it cannot be calibrated. Drop it from [calibrate], "
            + "or add a target that depends on it.");
}
