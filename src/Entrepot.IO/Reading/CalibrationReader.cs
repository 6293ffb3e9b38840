using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>Reads <c>[calibrate]</c> and the blocks inside it.</summary>
internal sealed class CalibrationReader(ScenarioDraft scenario, CalibrationDraft draft)
{
    public const string Parameters = "parameters";
    public const string Targets = "targets";
    public const string Weights = "weights";
    public const string Covariance = "covariance";
    public const string Tolerance = "tolerance";
    public const string Warnings = "warnings";
    public const string Panel = "panel";

    /// <param name="table">The block.</param>
    /// <param name="scenario">Receives it, and its mistakes.</param>
    /// <param name="folder">Where a relative path starts.</param>
    public static void Read(TableNode table, ScenarioDraft scenario, string folder)
    {
        CalibrationDraft draft = scenario.Calibration = new CalibrationDraft(table.Origin);
        CalibrationReader reader = new(scenario, draft);
        int before = scenario.Mistakes.Count;
        foreach ((string key, Node node) in table.Entries.Where(entry => entry.Key != Panel))
        {
            reader.ReadEntry(key, node);
        }

        if (table.Entries.GetValueOrDefault(Panel) is { } panel && reader.Types.Table(Panel, panel) is { } settings)
        {
            PanelTargets.Read(settings, scenario, draft, folder);
        }

        draft.IsComplete &= scenario.Mistakes.Count == before && !table.Entries.Values.OfType<UnreadableNode>().Any();
    }

    private NodeTypes Types { get; } = new(scenario.Mistakes);

    /// <summary>An unquoted path is a nest of tables in TOML, and means the same as the quoted one.</summary>
    private static IEnumerable<(string Key, Node Node)> Flatten(TableNode? table) =>
        table?.Entries.SelectMany(entry => entry.Value is TableNode { Entries.Count: > 0 } inner
            ? Flatten(inner).Select(deeper => ($"{entry.Key}.{deeper.Key}", deeper.Node))
            : [(entry.Key, entry.Value)]) ?? [];

    private void ReadEntry(string key, Node node)
    {
        switch (key)
        {
            case Parameters:
                draft.Parameters.AddRange(Types.Texts(key, node).Select(text => (text.Value, text.Origin)));
                break;
            case Targets or Weights:
                (key == Targets ? draft.Targets : draft.Weights).AddRange(Flatten(Types.Table(key, node))
                    .Select(entry => (entry.Key, Types.Number(entry.Key, entry.Node), entry.Node.Origin)));
                break;
            case Covariance:
                draft.Covariance.AddRange(Flatten(Types.Table(key, node))
                    .Select(entry => (entry.Key, Types.Numbers(entry.Key, entry.Node), entry.Node.Origin)));
                break;
            case Tolerance:
                draft.Tolerance = Types.Number(key, node) is { } tolerance ? (tolerance, node.Origin) : null;
                break;
            case Warnings:
                draft.Warnings.AddRange(Types.Texts(key, node).Select(text => Words.Printable(text.Value)));
                break;
            default:
                string advice = ResultKeys.Find(scenario.Model, ResultKeys.PathOf(key)) is null
                    ? Spelling.Advice(key, [Parameters, Targets, Panel, Weights, Covariance, Tolerance])
                    : "It belongs under [calibrate.targets].";
                Types.Report(node, $"unknown key {Words.Quote(key)} under [calibrate]. {advice}");
                break;
        }
    }
}
