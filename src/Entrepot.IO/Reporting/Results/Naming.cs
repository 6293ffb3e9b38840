using System.Text;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reporting.Results;

/// <summary>A model's keys as print names them.</summary>
internal static class Naming
{
    public const string NotPoints = "A share's change is in percent of the share, not in points.";

    public const string Gain = "the lasting rise in the baseline's consumption that is worth as much as the reform";

    public static (string Name, string Key)[] WelfareMeasures =>
        [("Counting the transition", "transition_pct"), ("Comparing steady states", "steady_state_pct")];

    /// <summary>The first entries of a report's question.</summary>
    public static (string Name, string Text)[] Economy(Scenario scenario) =>
    [
        ("Model", $"{scenario.Model.Description} ({scenario.Model.Name})"),
        ("Preset", $"{scenario.Preset.Description} ({scenario.Preset.Name})"),
    ];

    /// <summary>One of our sentences for the screen, with its keys in words.</summary>
    public static string InPrint(string text) => Lettering.Numerals(new StringBuilder(text)
        .Replace("->", "→")
        .Replace("_home", " (home)")
        .Replace("_foreign", " (foreign)")
        .Replace('_', ' ')
        .ToString());

    /// <summary>A description, without the hint on how to type a rate.</summary>
    public static string Meaning(Parameter parameter) =>
        parameter.IsRate ? parameter.Description.Split(';')[0] : parameter.Description;

    /// <summary>A key that is another's and one more word, like firms_tradable, becomes "Firms (tradable)".</summary>
    /// <remarks>Ghironi and Melitz's data-consistent series must not be taken for data.</remarks>
    public static string Of(Quantity quantity, Model model)
    {
        string[] words = quantity.Key.Split('_');
        string stem = string.Join('_', words[..^1]);
        return words is [_, .., "data"] ? $"{Lettering.Label(stem)} (as measured)"
            : model.Quantities.Any(other => other.Key == stem) ? $"{Lettering.Label(stem)} ({words[^1]})"
            : words is [.., [>= '0' and <= '9', ..], [>= '0' and <= '9', ..]] ? $"{Lettering.Label(stem)}/{words[^1]}"
            : Lettering.Label(quantity.Key);
    }

    /// <summary>A sentence for each quantity whose description says more than its name.</summary>
    public static string Meanings(IEnumerable<Quantity> quantities, Model model) => string.Join(
        ' ',
        from quantity in quantities
        let name = Of(quantity, model)
        where quantity.Description != name
        select Defined(name, quantity.Description));

    public static string Defined(string name, string meaning) => meaning.TrimEnd('.') switch
    {
        var text when text.StartsWith(name, StringComparison.OrdinalIgnoreCase) => $"{text}.",
        [var first, >= 'a' or ' ', ..] and var text => $"{name}: {char.ToLowerInvariant(first)}{text[1..]}.",
        var text => $"{name}: {text}.",
    };

    /// <summary>A catalog's model goes by its paper.</summary>
    public static string Of(Model model) => Models.Catalog.All.Contains(model) ? model.Presentation.Paper : model.Name;
}
