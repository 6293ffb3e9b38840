namespace Entrepot.Modeling;

/// <summary>A calibration from a paper: a value for every parameter that applies to its economy.</summary>
public sealed class Preset
{
    /// <summary>The source of a value that the paper does not print.</summary>
    internal const string Ours = "Entrepot's own";

    /// <summary>Declares a preset of a new model. Each value holds in both countries.</summary>
    public Preset(string name, string description, params ReadOnlySpan<(Parameter Parameter, double Value)> values)
        : this(name, description, ParameterValues.Of(values))
    {
    }

    internal Preset(string name, string description, ParameterValues values) =>
        (Name, Description, Values) = (Words.Key(name), description, values);

    /// <summary>The name in scenarios.</summary>
    public string Name { get; }

    /// <summary>What sets it apart from the model's other presets.</summary>
    public string Description { get; }

    /// <summary>The parameters' values.</summary>
    public ParameterValues Values { get; }

    /// <summary>A sentence that every run of this preset is warned with; null if there is none.</summary>
    internal string? Caution { get; init; }

    /// <summary>The values that do not come from where the parameter's own source says.</summary>
    internal (string Source, Parameter[] Parameters)[] Sources { get; init; } = [];

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal string SourceOf(Parameter parameter) =>
        Array.Find(Sources, entry => entry.Parameters.Contains(parameter)).Source ?? parameter.Source;
}
