using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>
/// A question for a model, checked and immutable. Make one with <see cref="ScenarioBuilder"/> or from a file.
/// </summary>
public sealed class Scenario
{
    internal Scenario(Model model, Preset preset, Experiment experiment) =>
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

    internal Experiment Experiment { get; }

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
            yield return (Block.Reform, Changes);
        }

        if (HasTransition)
        {
            yield return (
                Block.Transition, Periods is { } periods ? [(Block.Transition.Keys(Model).Single(), periods)] : []);
        }

        foreach (Block block in Model.OwnBlocks.Where(Experiment.Blocks.ContainsKey))
        {
            yield return (block, Spell(block.Settings(Model), Experiment.Blocks[block]));
        }

        yield return (Block.Numerics, Spell(Model.Numerics, Experiment.Numerics));
    }

    /// <summary>This scenario with the choices that were left to the solver filled in.</summary>
    internal Scenario Settled(ParameterValues numerics, int? periods) =>
        new(Model, Preset, Experiment with { Numerics = numerics })
        {
            HasTransition = HasTransition,
            Periods = periods,
        };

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
