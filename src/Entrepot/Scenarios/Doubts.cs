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
        from block in scenario.Blocks().Append((Block: Block.Reform, Settings: FirstOddities(scenario)))
        from setting in block.Settings
        let parameter = setting.Key.Parameter
        where !parameter.Plausible.Contains(setting.Value)
        let units = parameter.IsRate ? $" ({parameter.InUnits(setting.Value)})" : ""
        select $"{setting.Key.Name} = {Words.Exact(setting.Value)}{units} under [{block.Block.Name}] is unusual. "
            + $"{parameter.Advice}";

    /// <summary>For each key that is announced, the first implausible value that it is heading for.</summary>
    private static IEnumerable<(BlockKey Key, double Value)> FirstOddities(Scenario scenario) =>
        from news in scenario.Announcements
        from move in news.Moves
        let parameter = move.Key.Parameter
        from value in move.Path.Extremes(scenario.Baseline.Find(parameter, move.Key.Country ?? Country.Home) ?? 0)
            .Where(value => !parameter.Plausible.Contains(value)).Take(1)
        select (move.Key, value);

    private static IEnumerable<string> ChangedTastes(Scenario scenario) =>
        from change in scenario.Changes
        where scenario.Model.IsPreference(change.Key.Parameter)
        select $"The reform changes {change.Key.Name}, which is part of the household's tastes, so the welfare figures "
            + "do not measure a gain to one and the same household.";

    private static IEnumerable<string> IdleReform(Scenario scenario) =>
        scenario.Reform is null || scenario.Optimization is not null || !scenario.Steps.All(scenario.Baseline.IsSameAs)
            ? []
            :
            [
                "The reform changes nothing. New values go under [reform]; [parameters] describes the economy before "
                + "it.",
            ];
}
