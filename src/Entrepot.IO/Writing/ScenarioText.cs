using System.Text;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Writing;

/// <summary>Scenarios as text: complete ones that repeat a run, and commented ones to start from.</summary>
internal static class ScenarioText
{
    /// <summary>The first line of a written scenario. It tells ours from a user's own, which is never overwritten.</summary>
    public const string Mark = "# Written by Entrepot, with every value filled in.";

    public static string Toml(Scenario scenario)
    {
        List<string> lines = [Mark, .. Opening(scenario)];
        foreach ((Block block, IEnumerable<(BlockKey Key, double Value)> settings) in scenario.Blocks())
        {
            lines.AddRange(["", $"[{block.Name}]", .. settings.Select(setting => Pair(setting.Key.Parameter, setting.Key.Name, setting.Value))]);
        }

        return string.Join('\n', lines) + "\n";
    }

    public static string Json(Scenario scenario) => Encoding.UTF8.GetString(JsonText.Object(json =>
    {
        json.WriteString("model", scenario.Model.Name);
        json.WriteString("preset", scenario.Preset.Name);
        foreach ((Block block, IEnumerable<(BlockKey Key, double Value)> settings) in scenario.Blocks())
        {
            json.WriteNumbers(block.Name, settings.Select(setting => (setting.Key.Name, (double?)setting.Value)));
        }
    }));

    /// <summary>A scenario that runs as it is, and shows in comments what else can be set.</summary>
    public static string Template(Scenario scenario)
    {
        Model model = scenario.Model;
        string perCountry = Words.List(model.Parameters.Where(parameter => parameter.IsPerCountry).Select(parameter => parameter.Key), "and");
        List<string> lines =
        [
            $"# {model.Presentation.Paper}. Solve it with: entrepot run FILE",
            .. Opening(scenario),
            "",
            "# The economy before the reform. These are the preset's values: to change one,",
            "# remove the # in front of it. Nothing else is refitted.",
            .. perCountry.Length > 0 ? [$"# For one country, add _home or _foreign to {perCountry}."] : Array.Empty<string>(),
            "[parameters]",
            .. model.Parameters.Select(parameter =>
                $"# {Pair(parameter, parameter.Key, scenario.Baseline[parameter]),-28} # {parameter.Description}"),
            "",
            "# What changes, for good and without warning. It takes the same keys.",
            "[reform]",
            .. scenario.Changes.Select(change => Pair(change.Key.Parameter, change.Key.Name, change.Value)),
        ];
        if (model is ITransitionModel moving)
        {
            lines.AddRange(
            [
                "",
                "# Asks for the path between the steady states, and for welfare along it.",
                "[transition]",
                $"# {Pair(moving.Periods, moving.Periods.Key, moving.DefaultPeriods),-28} # By default, long enough not to matter",
            ]);
        }

        return string.Join('\n', lines) + "\n";
    }

    private static string[] Opening(Scenario scenario) =>
        [$"model = \"{scenario.Model.Name}\"", $"preset = \"{scenario.Preset.Name}\""];

    /// <summary>Without a point, TOML would read a large number as an integer, which can overflow.</summary>
    private static string Pair(Parameter parameter, string key, double value)
    {
        string number = Words.Exact(value);
        return $"{key} = {number}{(parameter.IsWhole || number.AsSpan().ContainsAny('.', 'e') ? "" : ".0")}";
    }
}
