using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reporting.Results;

/// <summary>A reform and its surprises in words and units, so that the reader sees what was known when.</summary>
internal static class PolicyWords
{
    private const int MostStretches = 6;

    /// <summary>A title and its text for each announcement.</summary>
    public static IEnumerable<string[]> Rows(Scenario scenario, string periodName)
    {
        foreach ((Announcement news, Plan plan) in scenario.Announcements.Zip(scenario.Plans))
        {
            string[] moves =
            [
                .. from move in news.Moves
                let parameter = move.Key.Parameter
                let areAlike = plan.Schedule.Steps.Append(scenario.Baseline).All(values => values.IsCommon(parameter))
                from country in move.Key.Country is null && !areAlike
                    ? [Country.Home, Country.Foreign]
                    : new[] { move.Key.Country }
                let text = Describe(scenario.Baseline, plan, parameter, country ?? Country.Home, periodName)
                where text is not null
                select $"{CountryNames.InputKey(parameter.Key, country)} {text}",
            ];
            yield return
            [
                plan.Period == 1 ? "Reform" : $"News in {periodName} {plan.Period}",
                moves.Length > 0 ? string.Join('\n', moves) : "none",
            ];
        }
    }

    private static string? Describe(
        ParameterValues baseline, Plan plan, Parameter parameter, Country country, string periodName)
    {
        double? ValueIn(int period) => (period == 0 ? baseline : plan.Schedule[period]).Find(parameter, country);
        string Shown(int period) => ValueIn(period) is { } value ? parameter.InUnits(value, digits: 6) : "unset";

        int[] changes =
        [
            .. Enumerable
                .Range(plan.Period, Math.Max(1, plan.Schedule.Length - plan.Period + 1))
                .Where(period => ValueIn(period) != ValueIn(period - 1)),
        ];
        if (changes.Length == 0)
        {
            return plan.Period == 1 ? null : $"stays at {Shown(plan.Period)}";
        }

        // Equal steps in a row are one stretch.
        List<(int First, int Last)> stretches = [];
        foreach (int period in changes)
        {
            bool goesOn = stretches.Count > 0 && stretches[^1].Last == period - 1
                && Math.Abs(
                    ((ValueIn(period) - ValueIn(period - 1)) / (ValueIn(period - 1) - ValueIn(period - 2)) ?? 0) - 1
                ) < 1e-6;
            stretches.Add((goesOn ? stretches[^1].First : period, period));
            stretches.RemoveRange(stretches.Count - (goesOn ? 2 : 1), goesOn ? 1 : 0);
        }

        IEnumerable<string> moves = stretches.Select(stretch => $"-> {Shown(stretch.Last)}"
            + (stretch.Last > stretch.First ? $" over {periodName}s {stretch.First}-{stretch.Last}"
            : stretch.First == plan.Period && stretches.Count == 1 ? ""
            : $" in {periodName} {stretch.First}"));
        return $"{Shown(plan.Period - 1)} "
            + string.Join(
                " ", stretches.Count > MostStretches ? [.. moves.Take(MostStretches - 1), "...", moves.Last()] : moves);
    }
}
