using Entrepot.Modeling;
using MathNet.Numerics.LinearAlgebra;

namespace Entrepot.Scenarios;

/// <summary>
/// Checks a <c>[calibrate]</c> block against the rest of its scenario, and adds to that one's mistakes.
/// </summary>
internal sealed class CalibrationChecker(CalibrationDraft draft, Scenario scenario, List<Mistake> mistakes)
{
    private const double DefaultTolerance = 1e-6;

    public static readonly Interval Tolerances = Interval.AtLeast(1e-10).AndAtMost(0.1);

    private readonly Model model = scenario.Model;

    public CalibrationRequest Check()
    {
        BlockKey[] parameters = [.. draft.Parameters.Select(Identify).OfType<BlockKey>()];
        Target[] targets = [.. draft.Targets.Select(Identify).OfType<Target>()];
        CheckCounts();
        CheckCovariance();
        string[] keys = [.. draft.Targets.Select(target => target.Key)];
        foreach ((string key, Origin origin) in draft.Weights.Select(weight => (weight.Key, weight.Origin))
            .Concat(draft.Covariance.Select(row => (row.Key, row.Origin))))
        {
            Require(keys.Contains(key), origin, () =>
                $"{Words.Quote(key)} is not a target. {Spelling.Advice(key, keys)}");
        }

        foreach ((string key, double? weight, Origin origin) in draft.Weights)
        {
            Require(Interval.Above(0).Contains(weight ?? 1), origin, () =>
                $"the weight of {Words.Quote(key)} must be above 0.");
        }

        (double tolerance, Origin place) = draft.Tolerance ?? (DefaultTolerance, default);
        Require(Tolerances.Contains(tolerance), place, () => $"tolerance must be {Tolerances.InWords()}.");
        return new CalibrationRequest(parameters, targets, tolerance, [.. draft.Warnings]);
    }

    private BlockKey? Identify((string Key, Origin Origin) given, int position)
    {
        (string name, Origin origin) = given;
        if (Block.Parameters.Find(model, name) is not { } key)
        {
            string advice = Spelling.Advice(name, Block.Parameters.Keys(model).Select(known => known.Name));
            mistakes.Add(new Mistake(origin, $"unknown parameter {Words.Quote(name)}. {advice}"));
            return null;
        }

        bool overlaps = draft
            .Parameters.Take(position)
            .Select(earlier => Block.Parameters.Find(model, earlier.Key))
            .Any(earlier =>
                earlier?.Parameter == key.Parameter
                && (earlier.Country ?? key.Country) == (key.Country ?? earlier.Country));
        string? problem = overlaps ? "is listed twice. Keep one."
            : key.Parameter.IsWhole ? "takes only whole numbers, so it cannot be calibrated. Set it under [parameters]."
            : scenario.Baseline.At(key) is null
                ? key.Parameter.IsOptional
                    ? "has no value to start from. Give it one under [parameters]."
                    : $"does not apply to the preset {Words.Quote(scenario.Preset.Name)}. Remove it."
            : key.Country is null && !scenario.Baseline.IsCommon(key.Parameter)
                ? $"differs between the countries. List {name}_home, {name}_foreign or both."
            : null;
        return Require(problem is null, origin, () => $"{name} {problem}") ? key : null;
    }

    private Target? Identify((string Key, double? Value, Origin Origin) given, int position)
    {
        (string key, double? value, Origin origin) = given;
        string path = ResultKeys.PathOf(key);
        if (ResultKeys.Find(model, path) is not { } known)
        {
            string advice = Spelling.Advice(
                key, ResultKeys.All(model).Select(other => ResultKeys.ShortForm(other.Path)));
            mistakes.Add(new Mistake(origin, $"unknown target {Words.Quote(key)}. {advice}"));
            return null;
        }

        string? block = known.NeedsTransition && !scenario.HasTransition ? Block.Transition.Name
            : known.NeedsReform && scenario.Reform is null ? Block.Reform.Name
            : known.NeedsBlock is { } own && !scenario.Experiment.Blocks.ContainsKey(own) ? own.Name
            : null;
        string? problem = block is not null ? $"needs [{block}]. Add that block."
            : draft.Targets.Take(position).Any(earlier => ResultKeys.PathOf(earlier.Key) == path)
                ? "is given twice. Keep one."
            : !double.IsFinite(value ?? 0) ? "must be a finite number."
            : known.IsShare && value <= 0 ? "must be above 0, which a share only nears without end."
            : known.IsShare && value > 1.5
                ? $"is a fraction: {Words.Exact(value.Value)}% is {Words.Rounded(value.Value / 100, 12)}."
            : null;
        double weight = draft.Weights.LastOrDefault(entry => entry.Key == key).Value ?? 1;
        Dictionary<string, double>? covariance = draft.Covariance.LastOrDefault(row => row.Key == key).Row is { } cells
            ? draft
                .Covariance.Zip(cells)
                .DistinctBy(cell => cell.First.Key)
                .ToDictionary(cell => cell.First.Key, cell => cell.Second)
            : null;
        return Require(problem is null, origin, () => $"the target {key} {problem}") && value is { } number
            ? new Target(key, path, number, weight, covariance)
            : null;
    }

    private void CheckCounts()
    {
        (int parameters, int targets) = (draft.Parameters.Count, draft.Targets.Count);
        string? problem = !draft.IsComplete ? null
            : parameters == 0 ? $"names no parameter. Add a line such as parameters = [\"{model.Parameters[^1].Key}\"]."
            : targets == 0 ? "has no targets. Add [calibrate.targets] or [calibrate.panel]."
            : targets < parameters
                ? $"has {parameters} parameters and only {targets} of the targets that they need. Add a target, or "
                    + "drop a parameter."
            : null;
        Require(problem is null, draft.Origin, () => $"[calibrate] {problem}");
    }

    private void CheckCovariance()
    {
        int size = draft.Covariance.Count;
        bool areWhole = draft.Covariance.All(entry => Require(
            entry.Row.Length == size && Array.TrueForAll(entry.Row, double.IsFinite),
            entry.Origin,
            () => $"each row of the covariance must have {size} finite numbers, one for each row."));
        if (size > 0 && areWhole)
        {
            // As correlations, so that the test does not depend on the targets' units.
            double[] scales =
            [
                .. draft.Covariance.Select((entry, row) => Math.Sqrt(Math.Max(Math.Abs(entry.Row[row]), 1e-300))),
            ];
            Matrix<double> matrix = CreateMatrix.Dense(size, size, (row, column) =>
                draft.Covariance[row].Row[column] / scales[row] / scales[column]);
            Require(
                matrix.Diagonal().All(variance => variance >= 0)
                    && (matrix - matrix.Transpose()).InfinityNorm() < 1e-6
                    && matrix.InfinityNorm() < 2 * size
                    && matrix.Evd(Symmetricity.Symmetric).EigenValues.All(root => root.Real > -1e-6),
                draft.Covariance[0].Origin,
                () =>
                    "the covariance must be symmetric and positive semidefinite. Its columns are in the order of its "
                    + "rows.");
        }
    }

    private bool Require(bool isSo, Origin origin, Func<string> message)
    {
        if (!isSo)
        {
            mistakes.Add(new Mistake(origin, message()));
        }

        return isSo;
    }
}
