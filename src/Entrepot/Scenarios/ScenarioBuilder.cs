using Entrepot.Modeling;
using Entrepot.Modeling.Equations;

namespace Entrepot.Scenarios;

/// <summary>Builds a scenario in code, under the same rules as a scenario file.</summary>
/// <remarks>A value for one country wins over a value for both. Otherwise the later call wins.</remarks>
/// <param name="model">The model to solve.</param>
public sealed class ScenarioBuilder(Model model)
{
    private readonly ScenarioDraft draft = new(model ?? throw new ArgumentNullException(nameof(model)));

    private CalibrationDraft Calibration => draft.Calibration ??= new CalibrationDraft(default);

    private SweepDraft Sweep => draft.Sweep ??= new SweepDraft(default);

    private FirstOrderBlocks FirstOrder =>
        (draft.Model as EquationModel)?.FirstOrder ?? throw new NotSupportedException($"{draft.Model} has no shocks.");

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

    /// <summary>Announces a parameter's path in period 1, in one country or by default in both.</summary>
    public ScenarioBuilder WithReformPath(Parameter parameter, PolicyPath path, Country? country = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Set(Block.Reform, parameter, value: null, country, path);
    }

    /// <summary>
    /// Announces a parameter's path in a later period, to everyone's surprise. Add surprises in order.
    /// </summary>
    public ScenarioBuilder WithSurprise(int period, Parameter parameter, PolicyPath path, Country? country = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (draft.Surprises.Count == 0 || draft.Surprises[^1].Period != period)
        {
            draft.Surprises.Add((period, default));
        }

        return Set(Block.Reform, parameter, value: null, country, path, news: draft.Surprises.Count);
    }

    /// <summary>Lets the countries choose a parameter, once and for all, in place of a reform.</summary>
    /// <param name="instrument">A parameter that each country sets for itself.</param>
    /// <param name="game">Who chooses.</param>
    /// <param name="objective">What they maximise.</param>
    /// <param name="bounds">The range to search; for a tariff, by default -0.3 to 1.5.</param>
    public ScenarioBuilder WithOptimal(
        Parameter instrument,
        Game game = Game.BestResponse,
        Objective objective = Objective.Transition,
        (double Low, double High)? bounds = null)
    {
        ArgumentNullException.ThrowIfNull(instrument);
        draft.Optimization = new OptimizationDraft(default(Origin))
        {
            Instrument = (instrument.Key, default),
            Game = game,
            Objective = objective,
            Bounds = bounds is var (low, high) ? ([low, high], default) : null,
        };
        return this;
    }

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
        Block block = draft.Model.OptionalBlocks.FirstOrDefault(own => own.Settings(draft.Model).Contains(setting))
            ?? throw new ArgumentException($"{setting} is not in a block of {draft.Model}'s own.", nameof(setting));
        return Set(block, setting, value, country);
    }

    /// <summary>
    /// Chooses the parameter that shocks move. <see cref="WithSetting"/> takes the other <see cref="Shocks"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The model cannot shock this parameter.</exception>
    public ScenarioBuilder WithShocksTo(Parameter parameter)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        int index = FirstOrder.Variable.Choices.ToList().IndexOf(parameter.Key);
        return index >= 0
            ? WithSetting(FirstOrder.Variable, index)
            : throw new ArgumentException($"{draft.Model} has no shocks to {parameter}.", nameof(parameter));
    }

    /// <summary>
    /// Asks for the first-order response to an innovation in one country, or in both if that is null.
    /// </summary>
    /// <exception cref="NotSupportedException">The model has no shocks.</exception>
    public ScenarioBuilder WithImpulseResponse(double size = 0.01, Country? country = Country.Home, int periods = 100)
    {
        if (FirstOrder.Count == 2)
        {
            WithSetting(FirstOrderBlocks.Origin, (int?)country ?? FirstOrderBlocks.Both);
        }
        else if (country == Country.Foreign)
        {
            throw new ArgumentException($"{draft.Model} has one shock, not one for each country.", nameof(country));
        }

        return WithSetting(FirstOrderBlocks.Size, size).WithSetting(FirstOrderBlocks.Periods, periods);
    }

    /// <summary>Asks for second moments, by default with the filter's usual smoothing: 1600 for quarters.</summary>
    /// <exception cref="NotSupportedException">The model has no shocks.</exception>
    public ScenarioBuilder WithMoments(double? hpLambda = null)
    {
        draft.Blocks.TryAdd(FirstOrder.Moments, default);
        draft.Settings.RemoveAll(setting => setting.Block == FirstOrder.Moments);
        return hpLambda is { } smoothing ? WithSetting(FirstOrderBlocks.Smoothing, smoothing) : this;
    }

    /// <summary>Fits a parameter of the baseline to the targets, starting from its value there.</summary>
    public ScenarioBuilder WithCalibrated(Parameter parameter, Country? country = null)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        Calibration.Parameters.Add((CountryNames.InputKey(parameter.Key, country), default));
        return this;
    }

    /// <summary>Adds a target for a quantity of the baseline.</summary>
    public ScenarioBuilder WithTarget(Quantity quantity, double value, Country country = Country.Home)
    {
        ArgumentNullException.ThrowIfNull(quantity);
        return WithTarget(quantity.KeyFor(country), value);
    }

    /// <summary>Adds a target for any number of the result, by a path such as <c>change_pct.trade_share</c>.</summary>
    public ScenarioBuilder WithTarget(string path, double value)
    {
        ArgumentNullException.ThrowIfNull(path);
        Calibration.Targets.RemoveAll(target => target.Key == path);
        Calibration.Targets.Add((path, value, default));
        return this;
    }

    /// <summary>
    /// Sweeps a key such as <c>reform.tariff</c> over some values. The key that is added last varies fastest.
    /// </summary>
    public ScenarioBuilder WithSweep(string key, params IEnumerable<double> values) =>
        Add(new AxisDraft(key, default) { List = [.. values] });

    /// <summary>Sweeps a key over evenly spaced values, ends included. In a sample, a range has no count.</summary>
    public ScenarioBuilder WithSweepRange(string key, double from, double to, int? count = null) =>
        Add(new AxisDraft(key, default) { Range = (from, to, count) });

    /// <summary>Makes the sweep a quasi-random sample of its ranges, in place of every combination.</summary>
    public ScenarioBuilder WithSweepSamples(int samples)
    {
        Sweep.Samples = (samples, default);
        return this;
    }

    /// <summary>Checks the scenario.</summary>
    /// <exception cref="ScenarioException">It has mistakes.</exception>
    public Scenario Build() => ScenarioChecker.Check(draft);

    private ScenarioBuilder Add(AxisDraft axis)
    {
        ArgumentNullException.ThrowIfNull(axis.Key, "key");
        Sweep.Axes.RemoveAll(earlier => earlier.Key == axis.Key);
        Sweep.Axes.Add(axis);
        return this;
    }

    private ScenarioBuilder Set(
        Block block, Parameter parameter, double? value, Country? country, PolicyPath? path = null, int news = 0)
    {
        ArgumentNullException.ThrowIfNull(parameter);
        if (!block.Settings(draft.Model).Contains(parameter) && block.Find(draft.Model, parameter.Key) is not null)
        {
            throw new ArgumentException($"This {parameter} is not the one of {draft.Model}.", nameof(parameter));
        }

        string key = CountryNames.InputKey(parameter.Key, country);
        draft.Settings.RemoveAll(setting => setting.Block == block && setting.Key == key && setting.News == news);
        draft.Add(new Setting(block, key, value, default) { Path = path, News = news });
        return this;
    }
}
