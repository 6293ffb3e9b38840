using System.Text.Json;
using Entrepot.IO.Reading;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Writing;

/// <summary>A scenario's reform, surprises and optimization: as TOML, and as they appear in a result.</summary>
internal static class PolicyText
{
    public static IEnumerable<string> Lines(Scenario scenario) => scenario.Optimization is { } request
        ?
        [
            "",
            $"[{Optimization.BlockName}]",
            $"instrument = \"{request.Instrument}\"",
            $"game = \"{Optimization.Games[(int)request.Game]}\"",
            $"objective = \"{Optimization.Objectives[(int)request.Objective]}\"",
            $"bounds = [{TomlValues.Number(request.Low)}, {TomlValues.Number(request.High)}]",
        ]
        : scenario.Announcements.SelectMany(Lines);

    /// <summary>
    /// What was known when: for each announcement, the expected path of every parameter that ever moves.
    /// </summary>
    public static void WritePlans(Utf8JsonWriter json, Scenario scenario)
    {
        Parameter[] moving =
        [
            .. scenario.Announcements.SelectMany(news => news.Moves).Select(move => move.Key.Parameter).Distinct(),
        ];
        json.WriteObjects("policy", scenario.Plans, plan =>
        {
            json.WriteNumber("known_from", plan.Period);
            json.WriteStartObject("paths");
            foreach (Parameter parameter in moving)
            {
                foreach (Country country in parameter.IsPerCountry ? CountryNames.Both : [Country.Home])
                {
                    json.WriteSeries(
                        CountryNames.ResultKey(parameter.Key, country),
                        [
                            scenario.Baseline.Find(parameter, country),
                            .. Enumerable
                                .Range(1, plan.Schedule.Length)
                                .Select(period => plan.Schedule[period].Find(parameter, country)),
                        ]);
                }
            }

            json.WriteEndObject();
        });
    }

    private static IEnumerable<string> Lines(Announcement news) =>
        [
            "",
            .. news.Period == 1
                ? [$"[{Block.Reform.Name}]"]
                : new[] { $"[[{PolicyReader.Surprise}]]", $"{PolicyReader.Period} = {news.Period}" },
            .. news.Moves.Select(move => $"{move.Key.Name} = {move.Path.ToToml(TomlValues.Number)}"),
        ];
}
