using System.Text.Json;
using Entrepot.Analysis;
using Entrepot.Modeling;

namespace Entrepot.IO.Writing;

/// <summary>A comparison as JSON, and as tidy tables.</summary>
internal static class ComparisonFiles
{
    public static void Write(Utf8JsonWriter json, Comparison comparison)
    {
        json.WriteNumber("format", 1);
        json.WriteSeries("years", [.. Enumerable.Range(0, comparison.Years + 1).Select(year => (double?)year)]);
        json.WriteObjects("scenarios", comparison.Cases, entry =>
        {
            Result result = entry.Result;
            json.WriteString("name", entry.Name);
            json.WriteString("model", result.Scenario.Model.Name);
            json.WriteString("preset", result.Scenario.Preset.Name);
            json.WriteBoolean("steady_states_only", result.Transition is null);
            json.WriteNumbers(
                "textbook",
                ("imports_over_gdp", Comparison.Openness(result)),
                ("gain_pct", Comparison.TextbookGain(result)));
            json.WriteNumbers("welfare", result.WelfareKeys);
            foreach ((string name, QuantityValues? values) in SteadyStates(result))
            {
                json.WriteNumbers(name, comparison.Keys.Select(key => (key, Find(values, key))));
            }

            json.WriteStartObject("change_pct_by_year");
            foreach (
                string key in comparison.Keys.Where(key =>
                    comparison.Years > 0 && Comparison.ChangeIn(result, key, 1) is not null))
            {
                json.WriteSeries(
                    key,
                    [0, .. Enumerable.Range(1, comparison.Years).Select(year => Comparison.ChangeIn(result, key, year))]
                );
            }

            json.WriteEndObject();
            json.WriteStrings("warnings", result.Warnings);
            json.WriteStrings("notes", result.Notes);
        });
        json.WriteStrings(ResultJson.TablesKey, Tables(comparison).Select(table => table.Name));
    }

    /// <summary>Scenarios go by their place, from 1, so that no file's name can be taken for a formula.</summary>
    public static IEnumerable<ResultTable> Tables(Comparison comparison)
    {
        (double Place, Result Result)[] cases =
        [
            .. comparison.Cases.Select((entry, index) => (index + 1.0, entry.Result)),
        ];
        yield return new ResultTable(
            "comparison",
            ["model", "quantity"],
            ["scenario", "baseline", "reform", "change_pct"],
            cases.SelectMany(entry =>
                comparison
                    .Keys.Select(key =>
                        (Key: key, Values: SteadyStates(entry.Result).Select(part => Find(part.Values, key))))
                    .Concat(
                        entry
                            .Result.WelfareKeys.Select(gain => ($"welfare_{gain.Key}", gain.Value))
                            .Append(("textbook_gain_pct", Comparison.TextbookGain(entry.Result)))
                            .Select(gain => (Key: gain.Item1, Values: new[] { null, null, gain.Item2 }.AsEnumerable())))
                    .Select(row => new TableRow(
                        [entry.Result.Scenario.Model.Name, row.Key], [entry.Place, .. row.Values]))));
        if (comparison.Years > 0)
        {
            yield return new ResultTable(
                "comparison_by_year",
                ["model", "quantity"],
                ["scenario", "year", "change_pct"],
                from entry in cases
                from key in comparison.Keys
                from year in Enumerable.Range(1, comparison.Years)
                let change = Comparison.ChangeIn(entry.Result, key, year)
                where change is not null
                select new TableRow([entry.Result.Scenario.Model.Name, key], entry.Place, year, change));
        }
    }

    /// <exception cref="IOException">The folder cannot be written, or holds other files by these names.</exception>
    public static void Save(Comparison comparison, string folder) =>
        OutputFolder.Replace(
            folder,
            [
                .. Tables(comparison)
                    .Select(table => new OutputFile(EarlierResult.FileOf(table.Name), stream =>
                        ResultCsv.WriteTable(table, stream))),
                new(EarlierResult.Json, stream => JsonText.Send(stream.Write, json => Write(json, comparison))),
            ]);

    private static (string Name, QuantityValues? Values)[] SteadyStates(Result result) =>
        [("baseline", result.Baseline), ("reform", result.Reform), ("change_pct", result.ChangePercent)];

    private static double? Find(QuantityValues? values, string key) =>
        values?.ByKey.TryGetValue(key, out double value) == true ? value : null;
}
