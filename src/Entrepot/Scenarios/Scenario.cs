using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>
/// A question for a model, checked and immutable. Make one with <see cref="ScenarioBuilder"/> or from a file.
/// </summary>
public sealed class Scenario
{
    internal Scenario(Model model, Preset preset, Experiment experiment) =>
        (Model, Preset, Experiment) = (model, preset, experiment);

    /// <summary>A copy with another experiment.</summary>
    internal Scenario(Scenario other, Experiment experiment)
        : this(other.Model, other.Preset, experiment) =>
        (HasTransition, Periods, ReformSettings, Calibration) = (
            other.HasTransition, other.Periods, other.ReformSettings, other.Calibration);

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

    internal Experiment Experiment { get; }

    /// <summary>The values that the reform sets itself. The rest follow the baseline when that is refitted.</summary>
    internal ParameterValues ReformSettings { get; init; } = ParameterValues.Empty;

    internal CalibrationRequest? Calibration { get; init; }

    /// <summary>Whether the countries differ, before the reform or after it.</summary>
    internal bool HasUnequalCountries => !Model.Parameters.All(parameter =>
        Baseline.TreatsCountriesAlike(parameter) && Reform?.TreatsCountriesAlike(parameter) != false);

    /// <summary>What the reform changes.</summary>
    internal IEnumerable<(BlockKey Key, double Value)> Changes =>
        Reform is null ? [] : Spell(Model.Parameters, Reform, Baseline);

    /// <summary>Where the baseline departs from its preset.</summary>
    internal IEnumerable<(BlockKey Key, double Value)> Overrides => Spell(Model.Parameters, Baseline, Preset.Values);

    /// <summary>The scenario written out in one standard way, however the user wrote it.</summary>
    internal IEnumerable<(Block Block, IEnumerable<(BlockKey Key, double Value)> Settings)> Blocks()
    {
        yield return (Block.Parameters, Spell(Model.Parameters, Baseline));
        if (Reform is not null)
        {
            yield return (Block.Reform, Calibration is null ? Changes : Spell(Model.Parameters, ReformSettings));
        }

        if (HasTransition)
        {
            yield return (
                Block.Transition, Periods is { } periods ? [(Block.Transition.Keys(Model).Single(), periods)] : []);
        }

        foreach (Block block in Model.OptionalBlocks.Where(Experiment.Blocks.ContainsKey))
        {
            yield return (block, Spell(block.Settings(Model), Experiment.Blocks[block]));
        }

        yield return (Block.Numerics, Spell(Model.Numerics, Experiment.Numerics));
    }

    /// <summary>This scenario with the choices that were left to the solver filled in.</summary>
    internal Scenario Settled(ParameterValues numerics, int? periods) =>
        new(this, Experiment with { Numerics = numerics }) { Periods = periods };

    /// <summary>This scenario with other values in its baseline.</summary>
    /// <exception cref="ScenarioException">They are out of range, or break a rule.</exception>
    internal Scenario WithBaseline(IEnumerable<(BlockKey Key, double Value)> settings)
    {
        ParameterValues baseline = Baseline;
        List<string> problems = [];
        foreach ((BlockKey key, double value) in settings)
        {
            baseline = baseline.With(key.Parameter, value, key.Country);
            problems.AddRange(
                key.Parameter.Range.Contains(value) ? [] : [$"{key.Name} must be {key.Parameter.Range.InWords()}."]);
        }

        Experiment experiment = Experiment with
        {
            Baseline = baseline,
            Reform = Reform is null ? null : baseline.With(ReformSettings),
        };
        if (problems.Count == 0)
        {
            problems.AddRange(
                from rule in Model.Check(baseline)
                    .Concat(Model.Check(experiment.Reform ?? baseline))
                    .Concat(Model.CheckExperiment(experiment))
                    .Concat(HasTransition ? ((ITransitionModel)Model).CheckTransition(experiment, Periods) : [])
                select rule.Message);
        }

        return problems.Count == 0
            ? new Scenario(this, experiment)
            : throw new ScenarioException(new Mistake(default, problems[0]));
    }

    /// <summary>This scenario without the parts that these targets do not depend on.</summary>
    internal Scenario OnlyFor(IEnumerable<Target> targets)
    {
        ResultKey[] keys = [.. targets.Select(target => ResultKeys.Find(Model, target.Path)!)];
        bool isOwn = targets.Any(target => Model.Sections.Any(section => section.Key == target.BlockName));
        return isOwn ? this : new Scenario(this, Experiment with
        {
            Reform = keys.Any(key => key.NeedsReform) ? Reform : null,
            Blocks = Experiment.Blocks
                .Where(block => keys.Any(key => key.NeedsBlock == block.Key || key.NeedsBlock?.Needs == block.Key))
                .ToDictionary(),
        })
        {
            HasTransition = keys.Any(key => key.NeedsTransition),
        };
    }

    /// <summary>The fewest keys that give these values, leaving out what is already so.</summary>
    private static IEnumerable<(BlockKey Key, double Value)> Spell(
        IEnumerable<Parameter> parameters, ParameterValues values, ParameterValues? already = null)
    {
        foreach (Parameter parameter in parameters)
        {
            bool isCommon = values.IsCommon(parameter) && already?.IsCommon(parameter) != false;
            foreach (Country? country in isCommon ? [null] : new Country?[] { Country.Home, Country.Foreign })
            {
                Country where = country ?? Country.Home;
                if (values.Find(parameter, where) is { } value && value != already?.Find(parameter, where))
                {
                    yield return (new BlockKey(parameter, country), value);
                }
            }
        }
    }
}
