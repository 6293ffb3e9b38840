using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>The one door from a user's input to a <see cref="Scenario"/>. It reports every mistake at once.</summary>
internal sealed class ScenarioChecker
{
    private readonly ScenarioDraft draft;
    private readonly Model model;
    private readonly List<Mistake> mistakes;
    private readonly Predicate<BrokenRule> isExcused;

    /// <summary>Null if the draft names none that exists.</summary>
    private readonly Preset? preset;

    /// <summary>The settings whose keys are known, weakest first, with no value where it was refused.</summary>
    private readonly List<(Setting Setting, BlockKey Key)> known;

    private ScenarioChecker(ScenarioDraft draft, Predicate<BrokenRule> isExcused)
    {
        (this.draft, model, mistakes, this.isExcused) = (draft, draft.Model, [.. draft.Mistakes], isExcused);
        model.CheckDeclarations();
        preset = FindPreset();

        // An override beats the file; otherwise x_home beats x.
        known = [.. draft.Settings.SelectMany(Identify)
            .OrderBy(entry => (entry.Setting.Origin.IsOverride ? 2 : 0) + (entry.Key.Country is null ? 0 : 1))];
    }

    /// <exception cref="ScenarioException">The draft has mistakes.</exception>
    public static Scenario Check(ScenarioDraft draft) =>
        draft.Sweep is { } sweep ? new SweepChecker(draft, sweep).Check() : Check(draft, isExcused: _ => false);

    /// <summary>Checks all but the sweep, and lets some of the model's rules be broken.</summary>
    /// <exception cref="ScenarioException">The draft has mistakes.</exception>
    public static Scenario Check(ScenarioDraft draft, Predicate<BrokenRule> isExcused) =>
        new ScenarioChecker(draft, isExcused).Check();

    private Scenario Check()
    {
        Preset start = preset ?? model.Presets[0];
        ParameterValues baseline = Apply(Block.Parameters, start.Values);
        Optimization? optimization = draft.Optimization?.Check(draft, baseline, mistakes);
        bool hasTransition = draft.Blocks.ContainsKey(Block.Transition)
            || (optimization is not null && model is ITransitionModel { HasUnequalPaths: true });
        bool hasReform =
            hasTransition
            || draft.Blocks.ContainsKey(Block.Reform)
            || draft.Surprises.Count > 0
            || optimization is not null;
        IReadOnlyList<Announcement> announcements = hasReform
            ? new PolicyChecker(draft, baseline, mistakes).Check([
                .. known.Where(entry => entry.Setting.Block == Block.Reform),
            ])
            : [];
        Experiment experiment = new(baseline, Reform: null, Apply(Block.Numerics, ParameterValues.Empty))
        {
            Blocks = model
                .OptionalBlocks.Where(block => draft.Blocks.Keys.Any(given => given == block || given.Needs == block))
                .ToDictionary(block => block, block => Apply(block, block.DefaultsIn(start))),
        };
        int? periods = (int?)known.LastOrDefault(entry => entry.Setting.Block == Block.Transition).Setting?.Value;

        Scenario scenario = Scenario.Of(model, start, experiment, announcements, hasTransition, periods, optimization);
        if (preset is not null)
        {
            CheckRules(scenario);
        }

        CalibrationRequest? request =
            draft.Calibration is { } given ? new CalibrationChecker(given, scenario, mistakes).Check() : null;
        return preset is null || mistakes.Count > 0
            ? throw new ScenarioException([.. mistakes.OrderBy(mistake => mistake.Origin.Order)])
            : new Scenario(scenario, scenario.Experiment) { Calibration = request };
    }

    private Preset? FindPreset()
    {
        (string? name, Origin origin) = draft.Preset ?? (model.Presets[0].Name, default);
        Preset? found = model.Presets.FirstOrDefault(offered => offered.Name == name);
        if (found is null && name is not null)
        {
            string advice = Spelling.Advice(name, model.Presets.Select(offered => offered.Name));
            mistakes.Add(new Mistake(origin, $"unknown preset {Words.Quote(name)}. {advice}"));
        }

        return found;
    }

    private IEnumerable<(Setting Setting, BlockKey Key)> Identify(Setting setting)
    {
        if (setting.Block.Find(model, setting.Key) is { } key)
        {
            bool isValid = Applies(setting, key.Parameter)
                && (setting.Value is not { } value || IsInRange(setting, key.Parameter, value));
            return [(isValid ? setting : setting with { Value = null, Path = null }, key)];
        }

        mistakes.Add(
            new(setting.Origin, $"unknown {setting.Block.Noun} {Words.Quote(setting.Key)}. {AdviceOn(setting)}"));
        return [];
    }

    private string AdviceOn(Setting unknown)
    {
        BlockKey[] keys = [.. unknown.Block.Keys(model)];
        BlockKey? common = keys.FirstOrDefault(key => key.Country is null
            && CountryNames.Both.Any(country => CountryNames.InputKey(key.Name, country) == unknown.Key));
        BlockKey? symbol = keys.FirstOrDefault(key =>
            key.Parameter.Symbol.Length > 0 && key.Parameter.Symbol == unknown.Key);
        return common is not null ? $"Both countries share one value: write \"{common.Name}\"."
            : Block.WhereItBelongs(model, unknown.Key)
                ?? Spelling.Advice(symbol?.Name ?? unknown.Key, keys.Select(key => key.Name));
    }

    private bool Applies(Setting setting, Parameter parameter)
    {
        bool isEconomy = setting.Block == Block.Parameters || setting.Block == Block.Reform;
        string? problem = null;
        if (isEconomy && preset?.Values.Has(parameter) == false && !parameter.IsOptional)
        {
            string others = Words.List(
                from other in model.Presets where other.Values.Has(parameter) select Words.Quote(other.Name), "or");
            problem = $"does not apply to the preset {Words.Quote(preset.Name)}. Remove it, or use {others}.";
        }
        else if (setting.Block == Block.Reform && !parameter.CanBeReformed)
        {
            problem = "cannot be reformed. Set it under [parameters], where it holds before the reform and after it.";
        }

        if (problem is not null)
        {
            mistakes.Add(new Mistake(setting.Origin, $"{setting.Key} {problem}"));
        }

        return problem is null;
    }

    private bool IsInRange(Setting setting, Parameter parameter, double value)
    {
        string? rule = parameter.RuleBrokenBy(value);
        if (rule is not null)
        {
            string message = $"{setting.Key} = {Words.Exact(value)} {rule}. {parameter.Advice}";
            mistakes.Add(new Mistake(setting.Origin, message.TrimEnd()));
        }

        return rule is null;
    }

    private ParameterValues Apply(Block block, ParameterValues values)
    {
        foreach ((Setting setting, BlockKey key) in known)
        {
            if (setting.Block == block && setting.Value is { } value)
            {
                values = values.With(key.Parameter, value, key.Country);
            }
        }

        return values;
    }

    private void CheckRules(Scenario scenario)
    {
        Report(model.Check(scenario.Baseline), Block.Parameters);
        Report(scenario.RulesBrokenByReform(), Block.Reform, Block.Parameters);
        Report(
            scenario.RulesBrokenBySize(),
            [Block.Transition, .. model.OptionalBlocks, Block.Numerics, Block.Reform, Block.Parameters]);
        if (draft.Blocks.TryGetValue(Block.Transition, out Origin origin) && model is not ITransitionModel)
        {
            mistakes.Add(new Mistake(origin, $"{model.Name} compares steady states only. Remove [transition]."));
        }
    }

    /// <summary>
    /// Blames each rule on the last setting that it involves, in the first of these blocks to have one.
    /// </summary>
    private void Report(IEnumerable<BrokenRule> rules, params Block[] blocks)
    {
        foreach (BrokenRule rule in rules.Where(rule => !isExcused(rule)))
        {
            Setting[] involved = [.. known
                .Where(entry => blocks.Contains(entry.Setting.Block) && rule.Involved.Contains(entry.Key.Parameter))
                .Select(entry => entry.Setting)
                .OrderBy(setting => Array.IndexOf(blocks, setting.Block))
                .ThenByDescending(setting => setting.Origin.Order)];

            // A rule that was tested on the stand-in for a refused value says nothing about the user's scenario.
            if (!involved.Any(setting => setting.IsRefused))
            {
                mistakes.Add(new Mistake(involved.FirstOrDefault()?.Origin ?? default, rule.Message)
                {
                    RulesOutEquilibrium = rule.RulesOutEquilibrium,
                });
            }
        }
    }
}
