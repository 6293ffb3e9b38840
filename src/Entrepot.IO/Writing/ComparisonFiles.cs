using System.Text.Json;
using Entrepot.Analysis;
using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.Modeling;

namespace Entrepot.IO.Writing;

/// <summary>A comparison as JSON, and as tidy tables.</summary>
internal static class ComparisonFiles
{
    private static readonly string[] Blocks = ["baseline", "reform", "change_pct"];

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
            IReadOnlyDictionary<string, double> numbers = result.Numbers();
            foreach (string block in Blocks)
            {
                json.WriteNumbers(block, comparison.Keys.Select(key => (key, numbers.Find($"{block}.{key}"))));
            }

            WriteErrors(json, "standard_errors", result.StandardErrors, comparison.Keys);
            WriteErrors(json, "accuracy", result.Accuracy, comparison.Keys);

            json.WriteStartObject("change_pct_by_year");
            IEnumerable<int> years = Enumerable.Range(1, comparison.Years);
            foreach (string key in comparison.Keys)
            {
                if (comparison.Years > 0 && Comparison.ChangeIn(result, key, 1) is not null)
                {
                    json.WriteSeries(key, [0, .. years.Select(year => Comparison.ChangeIn(result, key, year))]);
                }
            }

            json.WriteEndObject();
            json.WriteStrings("warnings", result.Warnings);
            json.WriteStrings("notes", result.Notes);
        });
        json.WriteStrings(ResultJson.TablesKey, Tables(comparison).Select(table => table.Name));
    }

    /// <summary>Where a scenario is saved, with every value filled in.</summary>
    public static string ScenarioAt(int place) => $"scenarios/{place + 1}.toml";

    /// <summary>Scenarios go by their place, from 1, so that no file's name can be taken for a formula.</summary>
    public static IEnumerable<ResultTable> Tables(Comparison comparison)
    {
        (double Place, Result Result)[] cases =
        [
            .. comparison.Cases.Select((entry, index) => (index + 1.0, entry.Result)),
        ];

        // Errors get their columns only if some scenario has them.
        (string Suffix, Func<Result, IReadOnlyDictionary<string, double>?> Of)[] kinds =
        [
            ("", result => result.Numbers()),
            ("_error", result => result.Accuracy),
            ("_standard_error", result => result.StandardErrors),
        ];
        kinds = [.. kinds.Where(kind => cases.Any(entry => kind.Of(entry.Result) is not null))];
        yield return new ResultTable(
            "comparison",
            ["model", "quantity"],
            ["scenario", .. from kind in kinds from block in Blocks select block + kind.Suffix],
            from entry in cases
            from row in Rows(entry.Result, comparison.Keys, [.. kinds.Select(kind => kind.Of(entry.Result))])
            select new TableRow([entry.Result.Scenario.Model.Name, row.Key], [entry.Place, .. row.Values]));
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
                .. Tables(comparison).Select(ResultCsv.FileOf),
                .. comparison.Cases.Select((entry, place) =>
                    OutputFile.OfText(ScenarioAt(place), ScenarioText.Toml(entry.Result.Scenario))),
                .. ReportFiles.Of(ComparisonReport.Of(comparison)),
                new(EarlierResult.Json, stream => JsonText.Send(stream.Write, json => Write(json, comparison))),
            ]);

    private static void WriteErrors(
        Utf8JsonWriter json, string name, IReadOnlyDictionary<string, double>? errors, IReadOnlyList<string> keys)
    {
        if (errors is not null)
        {
            ResultJson.WriteNested(
                json,
                name,
                from error in errors
                let path = error.Key.Split('.')
                where path[0] == "welfare" || (Blocks.Contains(path[0]) && keys.Contains(path[1]))
                select (path, error.Value));
        }
    }

    /// <summary>For each quantity and each gain, its three blocks in each of the sets of numbers.</summary>
    private static IEnumerable<(string Key, IEnumerable<double?> Values)> Rows(
        Result result, IEnumerable<string> keys, IReadOnlyDictionary<string, double>?[] sets) =>
    [
        .. keys.Select(key => (key, from set in sets from block in Blocks select set.Find($"{block}.{key}"))),
        .. result.WelfareKeys.Select(gain =>
            ($"welfare_{gain.Key}", sets.SelectMany(set => new[] { null, null, set.Find($"welfare.{gain.Key}") }))),
        ("textbook_gain_pct", [null, null, Comparison.TextbookGain(result), .. new double?[3 * (sets.Length - 1)]]),
    ];
}
