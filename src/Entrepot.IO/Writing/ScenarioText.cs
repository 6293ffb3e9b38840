using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Writing;

/// <summary>A scenario as TOML, so complete that it repeats a run.</summary>
internal static class ScenarioText
{
    /// <summary>
    /// The first line of a written scenario. It tells ours from a user's own, which is never overwritten.
    /// </summary>
    public const string Mark = "# Written by Entrepot, with every value filled in.";

    public static string Toml(Scenario scenario)
    {
        List<string> lines = [Mark, .. Opening(scenario)];
        foreach ((Block block, IEnumerable<(BlockKey Key, double Value)> settings) in scenario.Blocks())
        {
            lines.AddRange([
                "",
                $"[{block.Name}]",
                .. settings.Select(setting => Pair(setting.Key.Parameter, setting.Key.Name, setting.Value)),
                .. block == Block.Parameters ? PolicyText.Lines(scenario) : [],
            ]);
        }

        lines.AddRange(scenario.Calibration is { } request ? CalibrationText.Lines(request) : []);
        lines.AddRange(scenario.Sweep is { } sweep ? SweepText.Lines(sweep) : []);
        return string.Join('\n', lines) + "\n";
    }

    public static string[] Opening(Scenario scenario) =>
        [$"model = \"{scenario.Model.Name}\"", $"preset = \"{scenario.Preset.Name}\""];

    public static string Pair(Parameter parameter, string key, double value) =>
        $"{key} = {TomlValues.Setting(parameter, value)}";
}
