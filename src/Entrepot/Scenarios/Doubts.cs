using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>Warnings about a scenario that is valid, but may not say what the user meant.</summary>
internal static class Doubts
{
    public static IEnumerable<string> About(Scenario scenario)
    {
        List<string> doubts = scenario.Preset.Caution is { } caution ? [caution] : [];
        foreach ((Block block, IEnumerable<(BlockKey Key, double Value)> settings) in scenario.Blocks())
        {
            foreach ((BlockKey key, double value) in settings)
            {
                if (!key.Parameter.Plausible.Contains(value))
                {
                    doubts.Add(Unusual(block, key, value));
                }
            }
        }

        foreach (Announcement news in scenario.Announcements)
        {
            AddFirstOddities(news, scenario.Baseline, doubts);
        }

        foreach ((BlockKey key, _) in scenario.Changes)
        {
            if (scenario.Model.IsPreference(key.Parameter))
            {
                doubts.Add(
                    $"The reform changes {key.Name}, which is part of the household's tastes, so the welfare figures "
                    + "do not measure a gain to one and the same household.");
            }
        }

        doubts.AddRange(IdleReform(scenario));
        return doubts;
    }

    /// <summary>For each key that is announced, the first implausible value that it is heading for.</summary>
    private static void AddFirstOddities(Announcement news, ParameterValues baseline, List<string> doubts)
    {
        foreach ((BlockKey key, PolicyPath path) in news.Moves)
        {
            foreach (double value in path.Extremes(baseline.Find(key.Parameter, key.Country ?? Country.Home) ?? 0))
            {
                if (!key.Parameter.Plausible.Contains(value))
                {
                    doubts.Add(Unusual(Block.Reform, key, value));
                    break;
                }
            }
        }
    }

    private static string Unusual(Block block, BlockKey key, double value) =>
        $"{key.Name} = {Words.Exact(value)}{(key.Parameter.IsRate ? $" ({key.Parameter.InUnits(value)})" : "")} "
        + $"under [{block.Name}] is unusual. {key.Parameter.Advice}";

    private static IEnumerable<string> IdleReform(Scenario scenario) =>
        scenario.Reform is null || scenario.Optimization is not null || !scenario.Steps.All(scenario.Baseline.IsSameAs)
            ? []
            :
            [
                "The reform changes nothing. New values go under [reform]; [parameters] describes the economy before "
                + "it.",
            ];
}
