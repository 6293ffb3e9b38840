using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>Builds a scenario in code, under the same rules as a scenario file.</summary>
/// <remarks>A value for one country wins over a value for both. Otherwise the later call wins.</remarks>
/// <param name="model">The model to solve.</param>
public sealed class ScenarioBuilder(Model model)
{
    private readonly ScenarioDraft draft = new(model ?? throw new ArgumentNullException(nameof(model)));

    /// <summary>Starts the baseline from one of the model's presets, in place of its default.</summary>
    /// <exception cref="ArgumentException">The preset belongs to another model.</exception>
    public ScenarioBuilder WithPreset(Preset preset)
    {
        ArgumentNullException.ThrowIfNull(preset);
        if (!draft.Model.Presets.Contains(preset))
        {
            throw new ArgumentException($"{preset.Name} is not a preset of {draft.Model.Name}.", nameof(preset));
        }

        draft.Preset = (preset.Name, default);
        return this;
    }

    /// <summary>Sets a parameter of the baseline, in one country or by default in both.</summary>
    public ScenarioBuilder WithBaseline(Parameter parameter, double value, Country? country = null) =>
        Set(Block.Parameters, parameter, value, country);

    /// <summary>Changes a parameter for good in period 1, in one country or by default in both.</summary>
    public ScenarioBuilder WithReform(Parameter parameter, double value, Country? country = null) =>
        Set(Block.Reform, parameter, value, country);

    /// <summary>
    /// Asks for the path between the steady states, by default over a horizon long enough not to matter.
    /// </summary>
    public ScenarioBuilder WithTransition(int? periods = null)
    {
        draft.Blocks.TryAdd(Block.Transition, default);
        draft.Settings.RemoveAll(setting => setting.Block == Block.Transition);
        return periods is { } horizon && draft.Model is ITransitionModel moving
            ? Set(Block.Transition, moving.Periods, horizon, country: null)
            : this;
    }

    /// <summary>
    /// Fixes one of the model's <see cref="Model.Numerics"/>, which it would otherwise choose itself.
    /// </summary>
    public ScenarioBuilder WithNumerics(Parameter setting, double value) =>
        Set(Block.Numerics, setting, value, country: null);

    /// <summary>Sets a key of one of the model's own blocks, and so asks for that block.</summary>
    /// <exception cref="ArgumentException">No block of the model's own has this key.</exception>
    public ScenarioBuilder WithSetting(Parameter setting, double value, Country? country = null)
    {
        ArgumentNullException.ThrowIfNull(setting);
        Block block = draft.Model.OwnBlocks.FirstOrDefault(own => own.Settings(draft.Model).Contains(setting))
            ?? throw new ArgumentException($"{setting} is not in a block of {draft.Model}'s own.", nameof(setting));
        return Set(block, setting, value, country);
    }

    /// <summary>Checks the scenario.</summary>
    /// <exception cref="ScenarioException">It has mistakes.</exception>
    public Scenario Build() => ScenarioChecker.Check(draft);

    private ScenarioBuilder Set(Block block, Parameter parameter, double value, Country? country)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        if (!block.Settings(draft.Model).Contains(parameter) && block.Find(draft.Model, parameter.Key) is not null)
        {
            throw new ArgumentException($"This {parameter} is not the one of {draft.Model}.", nameof(parameter));
        }

        string key = CountryNames.InputKey(parameter.Key, country);
        draft.Settings.RemoveAll(setting => setting.Block == block && setting.Key == key);
        draft.Add(new Setting(block, key, value, default));
        return this;
    }
}
