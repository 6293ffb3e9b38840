using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>Warnings about a scenario that is valid, but may not say what the user meant.</summary>
internal static class Doubts
{
    public const string Idle =
        "The reform changes nothing. New values go under [reform]; [parameters] describes the economy before it.";

    /// <summary>The keys of a sweep that take the place of more than one number.</summary>
    public static IEnumerable<string> AboutSweep(Scenario scenario) =>
        from key in scenario.Sweep!.Axes.Select(axis => axis.Key).OfType<SweepKey.SettingKey>()
        let loss = key is SweepKey.PathKey ? null : LossTo(key, scenario)
        where loss is not null
        select $"The sweep of {key.Name} {loss}";

    public static IEnumerable<string> About(Scenario scenario)
    {
        List<string> doubts = scenario.Preset.Caution is { } caution ? [caution] : [];
        foreach ((Block block, IEnumerable<(BlockKey Key, double Value)> settings) in scenario.Blocks())
        {
            foreach ((BlockKey key, double value) in settings)
            {
                if (!key.Parameter.Plausible.Contains(value))
                {
                    doubts.Add(Unusual(key, value, $"under [{block.Name}]"));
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
            foreach (double value in path.Extremes(baseline.At(key) ?? 0))
            {
                if (!key.Parameter.Plausible.Contains(value))
                {
                    string place = news.Period == 1 ? "under [reform]" : $"in the surprise of period {news.Period}";
                    doubts.Add(Unusual(key, value, place));
                    break;
                }
            }
        }
    }

    private static string Unusual(BlockKey key, double value, string place) =>
        $"{key.Name} = {Words.Exact(value)}{(key.Parameter.IsRate ? $" ({key.Parameter.InUnits(value)})" : "")} "
        + $"{place} is unusual. {key.Parameter.Advice}";

    private static IEnumerable<string> IdleReform(Scenario scenario) =>
        scenario.Reform is null || scenario.Optimization is not null || !scenario.Steps.All(scenario.Baseline.IsSameAs)
            ? []
            : [Idle];

    private static string? LossTo(SweepKey.SettingKey swept, Scenario scenario)
    {
        (BlockKey Key, PolicyPath Path)[] moves = swept.Block == Block.Reform
            ? [.. scenario.Announcements[swept.News].Moves.Where(move => swept.Covers(move.Key))]
            : [];
        bool areApart = swept.Block == Block.Parameters
            ? !scenario.Baseline.IsCommon(swept.Parameter)
            : moves.Any(move => move.Key.Country is not null);
        return moves.Any(move => move.Path.IsTimed)
                ? $"replaces the path of {swept.Key.Name} by a change at once. To keep it, sweep {swept.Name}.to."
            : swept.Key.Country is null && areApart
                ? $"sets both countries, though the scenario tells them apart. For one, sweep {swept.Name}_home."
            : null;
    }
}
