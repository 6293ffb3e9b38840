using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>What becomes known in one period: the reform in period 1, or a surprise.</summary>
/// <param name="Period">The period.</param>
/// <param name="Moves">The new paths. No two set the same parameter in the same country.</param>
internal sealed record Announcement(int Period, IReadOnlyList<(BlockKey Key, PolicyPath Path)> Moves)
{
    /// <summary>The fewest keys that say the same as some settings, of which the later win.</summary>
    public static Announcement Of(int period, Model model, IReadOnlyList<(BlockKey Key, PolicyPath Path)> settings)
    {
        PolicyPath? Last(Parameter parameter, Country country) =>
            settings
                .LastOrDefault(setting =>
                    setting.Key.Parameter == parameter && (setting.Key.Country ?? country) == country)
                .Path;

        List<(BlockKey, PolicyPath)> moves = [];
        foreach (Parameter parameter in model.Parameters)
        {
            bool isCommon = Last(parameter, Country.Home)?.IsLike(Last(parameter, Country.Foreign)) == true;
            foreach (BlockKey key in BlockKey.Of(parameter, isCommon))
            {
                if (Last(parameter, key.Country ?? Country.Home) is { } path)
                {
                    moves.Add((key, path));
                }
            }
        }

        return new Announcement(period, moves);
    }
}

/// <summary>What everyone expects from one announcement until the next.</summary>
/// <param name="Period">The period of the announcement.</param>
/// <param name="Schedule">The parameters from period 1 on: as they were up to then, and as expected afterwards.</param>
internal sealed record Plan(int Period, Schedule Schedule);

/// <summary>Turns announcements into the parameters of each period.</summary>
internal static class Timeline
{
    public static IReadOnlyList<Plan> Plans(ParameterValues baseline, IEnumerable<Announcement> announcements)
    {
        List<Plan> plans = [];
        Schedule expected = new([baseline]);
        foreach (Announcement news in announcements)
        {
            plans.Add(new Plan(news.Period, expected = Revise(expected, news, baseline)));
        }

        return plans;
    }

    private static Schedule Revise(Schedule expected, Announcement news, ParameterValues baseline)
    {
        ParameterValues before = news.Period > 1 ? expected[news.Period - 1] : baseline;
        long last = news.Moves.Select(move => move.Path.LastChange(news.Period)).Append(expected.Length).Max();
        List<ParameterValues> periods = [];
        for (int period = 1; period <= last; period++)
        {
            ParameterValues values = expected[period];
            foreach ((BlockKey key, PolicyPath path) in period >= news.Period ? news.Moves : [])
            {
                foreach (Country country in key.Countries)
                {
                    double Of(ParameterValues known) => known.Find(key.Parameter, country) ?? double.NaN;
                    values = values.With(
                        key.Parameter, path.At(period, news.Period, Of(baseline), Of(before)), country);
                }
            }

            periods.Add(period > 1 && values.IsSameAs(periods[^1]) ? periods[^1] : values);
        }

        while (periods.Count > 1 && periods[^1] == periods[^2])
        {
            periods.RemoveAt(periods.Count - 1);
        }

        return new Schedule(periods);
    }
}
