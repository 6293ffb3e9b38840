namespace Entrepot.Modeling;

/// <summary>A table of a scenario, such as <c>[reform]</c>, and the keys that a model gives it.</summary>
internal sealed class Block
{
    public static readonly Block Parameters = new("parameters", "parameter", model => model.Parameters);
    public static readonly Block Reform = new("reform", "parameter", model => model.Parameters);
    public static readonly Block Numerics = new("numerics", "numeric setting", model => model.Numerics);

    public static readonly Block Transition = new(
        "transition", "transition setting", model => model is ITransitionModel moving ? [moving.Periods] : []);

    private readonly Func<Model, IReadOnlyList<Parameter>> declared;

    /// <summary>A block of a model's own. Its settings start from their defaults, then the preset's values.</summary>
    public Block(string name, string description, params IReadOnlyList<(Parameter Key, double? Default)> settings)
        : this(name, $"[{name}] setting", _ => [.. settings.Select(setting => setting.Key)])
    {
        Description = description;
        Defaults = ParameterValues.Of(
            [.. from setting in settings where setting.Default.HasValue select (setting.Key, setting.Default!.Value)]);
    }

    private Block(string name, string noun, Func<Model, IReadOnlyList<Parameter>> declared) =>
        (Name, Noun, this.declared) = (name, noun, declared);

    public string Name { get; }

    /// <summary>What messages call one of its keys.</summary>
    public string Noun { get; }

    /// <summary>What a model's own block asks for, as a sentence.</summary>
    public string Description { get; } = "";

    /// <summary>Another block that a scenario with this one gets too, with its defaults.</summary>
    public Block? Needs { get; init; }

    private ParameterValues Defaults { get; } = ParameterValues.Empty;

    public static IReadOnlyList<Block> AllOf(Model model) =>
        [Parameters, Reform, Transition, .. model.OptionalBlocks, Numerics];

    /// <summary>"It belongs under [x]." if a key is valid in some block, and otherwise null.</summary>
    public static string? WhereItBelongs(Model model, string key)
    {
        string[] homes = [.. from block in AllOf(model) where block.Find(model, key) != null select $"[{block.Name}]"];
        return homes.Length > 0 ? $"It belongs under {Words.List(homes, "or")}." : null;
    }

    public IReadOnlyList<Parameter> Settings(Model model) => declared(model);

    /// <summary>The values of a model's own block where the user gives none.</summary>
    public ParameterValues DefaultsIn(Preset preset) => Defaults.With(preset.Values);

    /// <summary>Every way to name a parameter here: <c>x</c>, and perhaps <c>x_home</c> and <c>x_foreign</c>.</summary>
    public IEnumerable<BlockKey> Keys(Model model) =>
        from parameter in declared(model)
        from country in parameter.IsPerCountry ? new Country?[] { null, Country.Home, Country.Foreign } : [null]
        select new BlockKey(parameter, country);

    public BlockKey? Find(Model model, string key) => Keys(model).FirstOrDefault(known => known.Name == key);
}
