using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>Warnings about a scenario that is valid, but may not say what the user meant.</summary>
internal static class Doubts
{
    public static IEnumerable<string> About(Scenario scenario) =>
        [
            .. DoubtfulPreset(scenario),
            .. ImplausibleValues(scenario),
            .. ChangedTastes(scenario),
            .. IdleReform(scenario),
        ];

    private static IEnumerable<string> DoubtfulPreset(Scenario scenario) =>
        scenario.Preset.Caution is { } caution ? [caution] : [];

    private static IEnumerable<string> ImplausibleValues(Scenario scenario) =>
        from block in scenario.Blocks()
        from setting in block.Settings
        let parameter = setting.Key.Parameter
        where !parameter.Plausible.Contains(setting.Value)
        let units = parameter.IsRate ? $" ({parameter.InUnits(setting.Value)})" : ""
        select $"{setting.Key.Name} = {Words.Exact(setting.Value)}{units} under [{block.Block.Name}] is unusual. "
            + $"{parameter.Advice}";

    private static IEnumerable<string> ChangedTastes(Scenario scenario) =>
        from change in scenario.Changes
        where scenario.Model.IsPreference(change.Key.Parameter)
        select $"The reform changes {change.Key.Name}, which is part of the household's tastes, so the welfare figures "
            + "do not measure a gain to one and the same household.";

    private static IEnumerable<string> IdleReform(Scenario scenario) =>
        scenario.Reform is null || scenario.Changes.Any()
            ? []
            :
            [
                "The reform changes nothing. New values go under [reform]; [parameters] describes the economy before "
                + "it.",
            ];
}
