namespace Entrepot.Modeling;

/// <summary>
/// A number that a scenario can set. The one declaration drives checking, <c>entrepot models</c>,
/// <c>entrepot new</c> and the tables in the docs.
/// </summary>
public sealed class Parameter
{
    /// <summary>Declares a parameter of a new model.</summary>
    /// <param name="key">The name in scenarios: lower-case words joined by underscores.</param>
    /// <param name="symbol">The paper's symbol; may be empty.</param>
    /// <param name="range">The values that it may take.</param>
    /// <param name="description">What the number means.</param>
    public Parameter(string key, string symbol, Interval range, string description) =>
        (Key, Symbol, Range, Description) = (Words.Key(key), symbol, range, description);

    /// <summary>The name in scenarios and results.</summary>
    public string Key { get; }

    /// <summary>The paper's symbol; empty if it has none.</summary>
    public string Symbol { get; }

    /// <summary>What the number means.</summary>
    public string Description { get; }

    /// <summary>Whether each country can have its own value.</summary>
    public bool IsPerCountry { get; init; }

    internal Interval Range { get; }

    /// <summary>Where in the paper the presets' values stand.</summary>
    internal string Source { get; init; } = "";

    /// <summary>Whether it takes only whole numbers, like a switch that is 0 or 1.</summary>
    public bool IsWhole { get; init; }

    /// <summary>
    /// The words that a scenario chooses among, if it takes no number. Its value is the word's index.
    /// </summary>
    internal IReadOnlyList<string> Choices { get; private init; } = [];

    /// <summary>Whether it may change from period to period, and in a surprise.</summary>
    internal bool CanVary { get; init; }

    /// <summary>Whether <c>[reform]</c> may set it.</summary>
    public bool CanBeReformed { get; init; } = true;

    /// <summary>
    /// Whether it may be set though the preset has no value for it. Otherwise a preset that leaves it out describes an
    /// economy to which it does not apply.
    /// </summary>
    internal bool IsOptional { get; init; }

    /// <summary>Whether any value but zero makes the countries differ, as a surplus does.</summary>
    internal bool SetsCountriesApart { get; init; }

    /// <summary>Whether sentences give it in percent, as with a tariff.</summary>
    internal bool IsRate { get; init; }

    /// <summary>
    /// Whether it is part of the household's tastes, so that a reform of it clouds the welfare figures.
    /// </summary>
    internal bool IsPreference { get; init; }

    /// <summary>A value outside this range is allowed, but is more likely a slip than meant.</summary>
    internal Interval Plausible { get; init; } = Interval.Any;

    /// <summary>A sentence on units or limits, added to the message about a wrong or implausible value.</summary>
    internal string Advice { get; init; } = "";

    /// <summary>
    /// For a numeric setting, the next finer value, which error estimates try. Null if results do not depend on it.
    /// </summary>
    internal Func<double, double>? Finer { get; init; }

    /// <summary>The values that it may take, for tables.</summary>
    internal string Allowed => Choices.Count > 0 ? string.Join(", ", Choices)
        : IsWhole && Range is { Low: 0, High: 1 } ? "0, 1"
        : Range.ToString();

    /// <summary>The key.</summary>
    public override string ToString() => Key;

    /// <summary>A setting that takes one of a few words.</summary>
    internal static Parameter OneOf(string key, string description, IReadOnlyList<string> choices) =>
        new(key, "", Interval.AtLeast(0).AndBelow(choices.Count), description) { IsWhole = true, Choices = choices };

    internal string InUnits(double value, int digits = 12) =>
        IsRate ? Words.Percent(value, digits) : Words.Rounded(value, digits);

    /// <summary>The rule that a value breaks, as the end of a sentence; null if it breaks none.</summary>
    internal string? RuleBrokenBy(double value) => !double.IsFinite(value) ? "must be a finite number"
        : !Range.Contains(value) ? $"must be {Range.InWords()}"
        : IsWhole && !double.IsInteger(value) ? "must be a whole number"
        : null;
}
