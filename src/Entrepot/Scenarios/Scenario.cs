using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>
/// A question for a model, checked and immutable. Make one with <see cref="ScenarioBuilder"/> or from a file.
/// </summary>
public sealed class Scenario
{
    /// <summary>A copy with another experiment.</summary>
    internal Scenario(Scenario other, Experiment experiment)
        : this(other.Model, other.Preset, experiment)
    {
        (HasTransition, Periods, Calibration, Optimization) = (
            other.HasTransition, other.Periods, other.Calibration, other.Optimization);
        (Announcements, Plans, Sweep) = (other.Announcements, other.Plans, other.Sweep);
    }

    private Scenario(Model model, Preset preset, Experiment experiment) =>
        (Model, Preset, Experiment) = (model, preset, experiment);

    /// <summary>The model to solve.</summary>
    public Model Model { get; }

    /// <summary>The calibration that the baseline starts from.</summary>
    public Preset Preset { get; }

    /// <summary>Every parameter before the reform.</summary>
    public ParameterValues Baseline => Experiment.Baseline;

    /// <summary>Every parameter in the long run after the reform; null if the baseline alone is asked for.</summary>
    public ParameterValues? Reform => Experiment.Reform;

    /// <summary>Whether the path between the steady states is asked for.</summary>
    public bool HasTransition { get; internal init; }

    /// <summary>The transition's horizon; null leaves it to the solver.</summary>
    public int? Periods { get; internal init; }

    /// <summary>Whether it stands for many scenarios, which differ in the keys of its sweep.</summary>
    public bool HasSweep => Sweep is not null;

    internal Experiment Experiment { get; }

    /// <summary>If there is one, the rules that involve its keys are checked at each point, and not here.</summary>
    internal Sweep? Sweep { get; init; }

    /// <summary>
    /// The reform and then the surprises, as given. What they do not set follows a refitted baseline.
    /// </summary>
    internal IReadOnlyList<Announcement> Announcements { get; private init; } = [];

    /// <summary>What is expected after each announcement.</summary>
    internal IReadOnlyList<Plan> Plans { get; private init; } = [];

    internal CalibrationRequest? Calibration { get; init; }

    internal Optimization? Optimization { get; init; }

    /// <summary>The last period in which anything is announced, or expected to change.</summary>
    internal int LastChange =>
        Plans.Select(plan => Math.Max(plan.Period, plan.Schedule.Length)).DefaultIfEmpty(1).Max();

    internal bool HasUnequalBaseline => !Model.Parameters.All(Baseline.TreatsCountriesAlike);

    /// <summary>Whether the countries differ, before the reform or at any time after it.</summary>
    internal bool HasUnequalCountries =>
        HasUnequalBaseline || Steps.Any(values => !Model.Parameters.All(values.TreatsCountriesAlike));

    /// <summary>Every set of parameters that is ever expected after the baseline.</summary>
    internal IEnumerable<ParameterValues> Steps => Plans.SelectMany(plan => plan.Schedule.Steps);

    /// <summary>What the reform changes in the long run.</summary>
    internal IEnumerable<(BlockKey Key, double Value)> Changes =>
        Reform is null ? [] : Reform.Spell(Model.Parameters, Baseline);

    /// <summary>Where the baseline departs from its preset.</summary>
    internal IEnumerable<(BlockKey Key, double Value)> Overrides => Baseline.Spell(Model.Parameters, Preset.Values);

    /// <summary>A scenario whose rules are yet to be checked. A policy that needs a transition gets one.</summary>
    internal static Scenario Of(
        Model model,
        Preset preset,
        Experiment experiment,
        IReadOnlyList<Announcement> announcements,
        bool hasTransition,
        int? periods,
        Optimization? optimization) =>
        new Scenario(model, preset, experiment)
        {
            HasTransition = hasTransition,
            Periods = periods,
            Optimization = optimization,
        }.With(experiment.Baseline, announcements);

    /// <summary>The blocks of plain values, written in one standard way however the user wrote them.</summary>
    internal IEnumerable<(Block Block, IEnumerable<(BlockKey Key, double Value)> Settings)> Blocks()
    {
        yield return (Block.Parameters, Baseline.Spell(Model.Parameters));
        if (HasTransition)
        {
            yield return (
                Block.Transition, Periods is { } periods ? [(Block.Transition.Keys(Model).Single(), periods)] : []);
        }

        foreach (Block block in Model.OptionalBlocks.Where(Experiment.Blocks.ContainsKey))
        {
            yield return (block, Experiment.Blocks[block].Spell(block.Settings(Model)));
        }

        yield return (Block.Numerics, Experiment.Numerics.Spell(Model.Numerics));
    }

    /// <summary>This scenario with the choices that were left to the solver filled in.</summary>
    internal Scenario Settled(ParameterValues numerics, int? periods) =>
        new(this, Experiment with { Numerics = numerics }) { Periods = periods };

    /// <summary>This scenario with other values in its baseline.</summary>
    /// <exception cref="ScenarioException">They are out of range, or break a rule.</exception>
    internal Scenario WithBaseline(IEnumerable<(BlockKey Key, double Value)> settings) =>
        With(
                settings.Aggregate(Baseline, (values, setting) =>
                    values.With(setting.Key.Parameter, setting.Value, setting.Key.Country)),
                Announcements)
            .Rechecked();

    /// <summary>This scenario with another reform, and no surprises.</summary>
    /// <exception cref="ScenarioException">A value is out of range, or breaks a rule.</exception>
    internal Scenario WithReform(IReadOnlyList<(BlockKey Key, PolicyPath Path)> moves) =>
        With(Baseline, [Announcement.Of(1, Model, moves)]).Rechecked();

    /// <summary>The rules that the baseline obeys, and that the first period to break any does not.</summary>
    internal IEnumerable<BrokenRule> RulesBrokenByReform()
    {
        string[] before = [.. Model.Check(Baseline).Select(rule => rule.Message)];
        return Steps
            .Select(values => Model.Check(values).ExceptBy(before, rule => rule.Message).ToArray())
            .FirstOrDefault(rules => rules.Length > 0)
            ?? [];
    }

    /// <summary>The broken rules that tie blocks together: limits of size, and what a transition requires.</summary>
    internal IEnumerable<BrokenRule> RulesBrokenBySize()
    {
        IEnumerable<BrokenRule> rules = Model.CheckExperiment(Experiment);
        if (HasTransition && Model is ITransitionModel moving)
        {
            int? periods = LastChange > (Periods ?? 1) ? LastChange : Periods;
            rules = rules.Concat(
                Steps
                    .Select(values => moving.CheckTransition(Experiment with { Reform = values }, periods).ToArray())
                    .FirstOrDefault(broken => broken.Length > 0)
                    ?? []);
        }

        return rules;
    }

    /// <summary>This scenario without the parts that these targets do not depend on.</summary>
    internal Scenario OnlyFor(IEnumerable<Target> targets)
    {
        ResultKey[] keys = [.. targets.Select(target => ResultKeys.Find(Model, target.Path)!)];
        bool isOwn = targets.Any(target => Model.Sections.Any(section => section.Key == target.BlockName));
        bool needsReform = keys.Any(key => key.NeedsReform);
        return isOwn
            ? this
            : new Scenario(
                this,
                Experiment with
                {
                    Reform = needsReform ? Reform : null,
                    Blocks = Experiment
                        .Blocks.Where(block =>
                            keys.Any(key => key.NeedsBlock == block.Key || key.NeedsBlock?.Needs == block.Key))
                        .ToDictionary(),
                })
            {
                HasTransition =
                    keys.Any(key => key.NeedsTransition)
                    || (needsReform && LastChange > 1)
                    || (needsReform && NeedsTransition(Experiment)),
                Optimization = needsReform ? Optimization : null,
                Announcements = needsReform ? Announcements : [],
                Plans = needsReform ? Plans : [],
            };
    }

    private bool NeedsTransition(Experiment experiment) =>
        experiment.Reform is not null && (Model as ITransitionModel)?.NeedsTransition(experiment) == true;

    private Scenario With(ParameterValues baseline, IReadOnlyList<Announcement> announcements)
    {
        IReadOnlyList<Plan> plans = Timeline.Plans(baseline, announcements);
        Experiment experiment = Experiment with
        {
            Baseline = baseline,
            Reform = plans.Count > 0 ? plans[^1].Schedule.Final : null,
            Interim =
            [
                .. from plan in plans
                   from step in plan.Schedule.Steps
                   where !step.IsSameAs(plans[^1].Schedule.Final)
                   select step,
            ],
        };
        return new Scenario(this, experiment)
        {
            Announcements = announcements,
            Plans = plans,
            HasTransition =
                HasTransition || plans.Count > 1 || plans is [{ Schedule.Length: > 1 }] || NeedsTransition(experiment),
        };
    }

    /// <exception cref="ScenarioException">A value is out of range, or breaks a rule.</exception>
    private Scenario Rechecked()
    {
        IEnumerable<string> ranges =
            from values in Steps.Prepend(Baseline)
            from parameter in Model.Parameters
            from country in CountryNames.Both
            let rule = values.Find(parameter, country) is { } value ? parameter.RuleBrokenBy(value) : null
            where rule is not null
            select $"{parameter} {rule}.";
        string? problem = ranges.FirstOrDefault()
            ?? Model
                .Check(Baseline)
                .Concat(RulesBrokenByReform())
                .Concat(RulesBrokenBySize())
                .FirstOrDefault()
                ?.Message;
        return problem is null ? this : throw new ScenarioException(new Mistake(default, problem));
    }
}
