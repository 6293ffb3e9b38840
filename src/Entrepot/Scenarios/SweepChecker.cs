using Entrepot.Modeling;
using static Entrepot.Scenarios.SweepKey;

namespace Entrepot.Scenarios;

/// <summary>Checks a scenario that has a <c>[sweep]</c>.</summary>
/// <remarks>
/// A value that is wrong whatever the other keys are is a mistake. A rule that ties a swept key to others is left to
/// each point, since finding where it breaks is one use of a sweep.
/// </remarks>
internal sealed class SweepChecker(ScenarioDraft given, SweepDraft sweep)
{
    private readonly Model model = given.Model;
    private readonly ScenarioDraft rest = given.WithoutSweep();
    private readonly List<Mistake> mistakes = [];
    private readonly List<SweepKey> keys = [];

    private static string CountRule => $"must be a whole number from 1 to {Words.Count(Sweep.MostPoints)}.";

    /// <exception cref="ScenarioException">The draft has mistakes.</exception>
    public Scenario Check()
    {
        (SweepAxis Axis, Origin Origin)[] axes =
            [.. sweep.Axes.Take(Sweep.MostKeys).SelectMany(Identify).OrderBy(entry => entry.Axis.Key.Rank)];
        CheckSize(axes.Select(entry => entry.Axis));
        axes = [.. axes.Where(entry => Prepare(entry.Axis, entry.Origin))];

        (Scenario? scenario, IReadOnlyList<Mistake> common) = Try(rest, rule => rule.Involved.Any(IsSwept));
        mistakes.AddRange(common);
        foreach ((SweepAxis axis, Origin origin) in axes)
        {
            mistakes.AddRange(MistakesAt(axis, axis.Lowest).Concat(MistakesAt(axis, axis.Highest))
                .ExceptBy(common.Select(mistake => mistake.Message), mistake => mistake.Message)
                .Select(mistake => new Mistake(origin, mistake.Message)));
        }

        if (scenario is null || mistakes.Count > 0)
        {
            throw new ScenarioException([.. mistakes.OrderBy(mistake => mistake.Origin.Order)]);
        }

        // A transition that the file only implies is written out with it, so it must hold at every point.
        if (scenario.HasTransition)
        {
            rest.Blocks.TryAdd(Block.Transition, default);
        }

        SweepAxis[] inOrder = [.. axes.Select(entry => entry.Axis).OrderBy(axis => keys.IndexOf(axis.Key))];
        return new Scenario(scenario, scenario.Experiment)
        {
            Sweep = new Sweep(rest, inOrder, (int?)sweep.Samples?.Value),
        };
    }

    private static (Scenario? Scenario, IReadOnlyList<Mistake> Mistakes) Try(
        ScenarioDraft draft, Predicate<BrokenRule> isExcused)
    {
        try
        {
            return (ScenarioChecker.Check(draft, isExcused), []);
        }
        catch (ScenarioException failure)
        {
            return (null, failure.Mistakes);
        }
    }

    private IReadOnlyList<Mistake> MistakesAt(SweepAxis axis, double value)
    {
        ScenarioDraft trial = rest.WithoutSweep();
        axis.Key.Set(trial, value, Origin.Strongest);
        return Try(trial, _ => true).Mistakes;
    }

    private bool IsSwept(Parameter parameter) => keys.OfType<SettingKey>().Any(key => key.Key.Parameter == parameter);

    private IEnumerable<(SweepAxis Axis, Origin Origin)> Identify(AxisDraft draft)
    {
        if (Find(model, draft.Key) is not { } key)
        {
            mistakes.Add(
                new(draft.Origin, $"unknown key {Words.Quote(draft.Key)} under [sweep]. {AdviceOn(draft.Key)}"));
            return [];
        }

        bool isValid = Allow(key, draft.Origin, keys.Contains(key) ? "is swept twice. Keep one." : ProblemOf(draft));
        keys.Add(key);
        SweepAxis? axis = !isValid ? null
            : draft.List is { } list ? new SweepAxis(key, list, list[0], list[^1], list.Count)
            : draft.Range is var (from, to, count) ? new SweepAxis(key, null, from, to, (int?)count)
            : null;
        if (axis is not null && Allow(key, draft.Origin, ProblemOf(axis)))
        {
            return [(axis, draft.Origin)];
        }

        rest.Calibration?.IsComplete &= key is not TargetKey;
        return [];
    }

    private string AdviceOn(string unknown)
    {
        string[] names = [.. Around(model, unknown).Select(key => key.Name)];
        string[] places = [.. names.Where(name => name.Split('.', 2)[1] == unknown).Select(Words.Quote)];
        return places.Length > 0 ? $"Name its block too: {Words.List(places, "or")}."
            : Spelling.Advice(unknown, [Sweep.SamplesKey, .. names]);
    }

    private string? ProblemOf(AxisDraft draft) => draft switch
    {
        { List.Count: 0 } => "has no values. List some, as in [4, 5, 6].",
        { List.Count: > Sweep.MostListed } =>
            $"lists more than the limit of {Words.Count(Sweep.MostListed)} values. Give a range.",
        { Range: (_, _, null) } when sweep.Samples is null =>
            "needs a count, as in { from = 0, to = 1, count = 11 }, unless [sweep] has samples = N.",
        { Range: (_, _, not null) } when sweep.Samples is not null =>
            "has a count, but [sweep] has samples. Remove every count for a sample, or samples for a grid.",
        { Range: (_, _, { } count) } when !IsCount(count) =>
            $"has count = {Words.Exact(count)}, which {CountRule}",
        { Range: (var from, var to, 1) } when from != to => "has count = 1, but two ends. Raise it, or list one value.",
        { Range: (var from, var to, not 1) } when from == to => "has a range with equal ends. List the one value.",
        _ => null,
    };

    private static string? ProblemOf(SweepAxis axis)
    {
        Parameter parameter = axis.Key.Parameter;
        IEnumerable<double> between =
            Enumerable.Range(0, parameter.IsWhole ? axis.Count ?? 0 : 0).Select(place => axis[place]);
        return (
            from value in axis.List ?? between.Prepend(axis.To).Prepend(axis.From)
            let rule = parameter.RuleBrokenBy(value)
            where rule is not null
            select $"{(double.IsFinite(value) ? $"reaches {Words.Exact(value)}, but " : "")}{rule}. {parameter.Advice}"
        ).FirstOrDefault()?.TrimEnd();
    }

    private static bool IsCount(double number) => double.IsInteger(number) && number is >= 1 and <= Sweep.MostPoints;

    private void CheckSize(IEnumerable<SweepAxis> axes)
    {
        double points = axes.Aggregate(1.0, (count, axis) => count * (axis.Count ?? 1));
        string? problem = sweep.Axes.Count == 0
                ? $"names no key. Add a line such as \"parameters.{model.Parameters[0]}\" = [...], or remove it."
            : sweep.Axes.Count > Sweep.MostKeys ? $"has {sweep.Axes.Count} keys; the limit is {Sweep.MostKeys}."
            : sweep.Samples is null && points > Sweep.MostPoints
                ? $"has {(points < 1e15 ? Words.Count((long)points) : Words.Rounded(points))} points; the limit is "
                    + $"{Words.Count(Sweep.MostPoints)}. Use fewer values, or samples = N and ranges with no count."
            : null;
        mistakes.AddRange(problem is null ? [] : [new Mistake(sweep.Origin, $"[sweep] {problem}")]);
        if (sweep.Samples is ({ } samples, var origin) && !IsCount(samples))
        {
            mistakes.Add(new(origin, $"samples = {Words.Exact(samples)} {CountRule}"));
        }
    }

    /// <summary>Adds what a key implies to the other blocks, if it can be swept beside them.</summary>
    private bool Prepare(SweepAxis axis, Origin origin)
    {
        SweepKey key = axis.Key;
        if (!Allow(key, origin, ConflictOf(key)))
        {
            return false;
        }

        if (key is SettingKey setting)
        {
            rest.Blocks.TryAdd(setting.Block, origin);
        }

        if (key is PathKey { IsTiming: true } && model is ITransitionModel)
        {
            rest.Blocks.TryAdd(Block.Transition, origin);
        }

        // The baseline is left as it was given, to measure its drift from.
        if ((key is SettingKey move && move.Block == Block.Reform && !move.Given(rest).Any())
            || (key is TargetKey target && target.IndexIn(rest.Calibration!) < 0))
        {
            key.Set(rest, axis.From, origin);
        }

        return true;
    }

    private string? ConflictOf(SweepKey key) => key switch
    {
        TargetKey when rest.Calibration is null => "needs [calibrate]. Add that block, with the parameters to fit.",
        _ when ((key as PeriodKey)?.News ?? (key as SettingKey)?.News) > rest.Surprises.Count =>
            "is in a [[surprise]] that the scenario does not have. They count from 1.",
        PathKey path when path.Given(rest).Any(entry => entry.Setting.Path?.Values?.Count > 1) =>
            $"is not part of a list of values. Write {path.Key.Name} as {{ to = ..., over = ... }}.",
        PathKey { IsTiming: true } path when !path.Given(rest).Any() =>
            $"is the timing of a change in {path.Key.Name}, but there is none. Set or sweep its new value.",
        PathKey { IsTiming: false } path when keys.OfType<SettingKey>().FirstOrDefault(other =>
                other is not PathKey { IsTiming: true } && other.Rank <= path.Rank && other != path
                && (other.Block, other.News, other.Key) == (path.Block, path.News, path.Key)) is { } twin =>
            $"sets the same value as \"{twin.Name}\". Keep one.",
        SettingKey setting and not PathKey when given.Settings.Find(other =>
                other.Origin.IsOverride && setting.Covers(other)) is { } lost =>
            $"is swept, so {Words.Printable(lost.Origin.Source!)} would do nothing. "
                + $"Write --set sweep.{key.Name}=VALUE.",
        SettingKey setting when setting.Block == Block.Parameters && IsFitted(setting.Key) =>
            "is fitted by [calibrate], which would undo the sweep. Sweep a target, or fit another parameter.",
        _ => null,
    };

    private bool IsFitted(BlockKey key) => (rest.Calibration?.Parameters ?? []).Any(entry =>
        Block.Parameters.Find(model, entry.Key) is { } fitted
        && fitted.Parameter == key.Parameter
        && (fitted.Country ?? key.Country) == (key.Country ?? fitted.Country));

    private bool Allow(SweepKey key, Origin origin, string? problem)
    {
        mistakes.AddRange(problem is null ? [] : [new Mistake(origin, $"\"{key.Name}\" {problem}")]);
        return problem is null;
    }
}
