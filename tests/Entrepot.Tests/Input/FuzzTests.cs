using System.Text.Json.Nodes;
using CsCheck;
using Entrepot.IO;
using Entrepot.Scenarios;

namespace Entrepot.Tests.Input;

/// <summary>Any text is refused with its mistakes, or means the same in every syntax and when written back.</summary>
public class FuzzTests
{
    private const int Cases = 400;
    private const string Model = "model = \"alessandria-choi\"\n";

    private static readonly Gen<string> Value = Among(
        "0", "-0.0", "0.1", "0.95", "2", "3", "-1", "1e308", "5e-324", "2147483648", "999999999", "true", "\"\"",
        "\"nash\"", "[]", "{}", "[[]]", "[{}]", "[0.1]", "[0, 0.2]", "[\"tariff\"]", "{\"to\": 0.1}",
        "{\"times\": 1e308}", "{\"to\": 0, \"start\": 3, \"over\": 2}", "{\"to\": 0, \"over\": 999999999}",
        "[{\"period\": 3, \"tariff\": 0.2}]", "{\"from\": 0, \"to\": 0.2, \"count\": 3}");

    private static readonly Gen<string> Key = Among(
        "preset", "parameters.tariff", "parameters.elasticity", "parameters.labor_home", "reform.tariff",
        "reform.tariff_home", "reform.iceberg.times", "moments", "transition.periods", "surprise", "survey.years",
        "numerics.tolerance", "optimize.game", "optimize.bounds", "calibrate.parameters", "calibrate.targets.wage",
        "sweep.samples", "sweep.reform.export_fixed_cost", "sweep.parameters.risk_aversion");

    private static readonly Gen<string> Noise = Among(
    [
        "", "\"\"\"", "[[", "inf", "nan", "0x", "1e999", "99999999999999999999", "null", "\\ud800", "\u2028", "/*",
        .. "[]{}\"'=,.#:\n\r\\ -+_e09\0".Select(letter => $"{letter}"),
    ]);

    [Fact]
    public void Toml_json_and_overrides_agree() => Gen.Select(Key, Value).Array[1, 3]
        .Select(pairs => pairs.DistinctBy(pair => pair.Item1).ToArray())
        .Check(Cases, pairs =>
        {
            string[] lines = [.. pairs.Select(pair => $"{pair.Item1} = {pair.Item2.Replace(':', '=')}")];
            JsonNode json = new JsonObject { ["model"] = "alessandria-choi" };
            foreach ((string key, string value) in pairs)
            {
                string[] path = key.Split('.');
                path[..^1].Aggregate(json, (table, name) => table[name] ??= new JsonObject())[path[^1]] =
                    JsonNode.Parse(value);
            }

            string? meaning = Meaning(Model + string.Join('\n', lines));
            Assert.Equal(meaning, Meaning(json.ToJsonString()));
            Assert.Equal(meaning, Meaning(Model, lines));
        });

    [Fact]
    public void Mangled_text_is_read_or_refused()
    {
        string[] texts =
        [
            .. Repository.Files("examples", "*.toml").Select(Repository.Read),
            Command.Run("new", "alessandria-choi", "--json").Output,
            Command.Run("new", "ghironi-melitz", "--json").Output,
        ];
        Among(texts).SelectMany(Mangled).Check(Cases, text => Meaning(text));
    }

    [Fact]
    public void A_mangled_override_is_read_or_refused() => Gen
        .Select(Key, Value, (key, value) => $"{key}={value.Replace(':', '=')}")
        .SelectMany(Mangled)
        .Check(Cases, setting => Meaning(Model, setting));

    private static Gen<string> Among(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(at => texts[at]);

    private static Gen<string> Mangled(string whole) =>
        Gen.Select(Gen.Int[0, whole.Length], Gen.Int[0, 3], Noise).Array[1, 3].Select(edits =>
            edits.Aggregate(whole, (text, edit) =>
                string.Concat(text.Take(edit.Item1)) + edit.Item3 + string.Concat(text.Skip(edit.Item1 + edit.Item2))));

    /// <summary>The scenario written out, which must read back as itself; null if it is refused.</summary>
    private static string? Meaning(string text, params string[] overrides)
    {
        string written;
        try
        {
            written = ScenarioFile.ToToml(ScenarioFile.Parse(text, overrides));
        }
        catch (ScenarioException refusal)
        {
            Assert.NotEmpty(refusal.Mistakes);
            Assert.DoesNotContain(refusal.Message, letter => char.IsControl(letter) && letter != '\n');
            return null;
        }

        Assert.Equal(written, ScenarioFile.ToToml(ScenarioFile.Parse(written)));
        return written;
    }
}
