using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>
/// Reads a document's tree as a scenario: which model, which blocks, and whether each value has its type.
/// </summary>
internal sealed class DraftReader
{
    public const string ModelKey = "model";
    public const string PresetKey = "preset";

    /// <summary>Where a JSON file tells its editor which schema it follows.</summary>
    public const string SchemaKey = "$schema";

    private readonly ScenarioDraft draft;
    private readonly Document document;
    private readonly NodeTypes types;

    private DraftReader(ScenarioDraft draft, Document document) =>
        (this.draft, this.document, types) = (draft, document, new NodeTypes(draft.Mistakes));

    public static ScenarioDraft Read(Document document)
    {
        ScenarioDraft draft = new(FindModel(document));
        draft.Mistakes.AddRange(document.Mistakes);
        DraftReader reader = new(draft, document);
        foreach ((string key, Node node) in document.Root.Entries.Where(entry => entry.Key != ModelKey))
        {
            reader.ReadTopLevel(key, node);
        }

        // Last, since its panel may add to [survey].
        if (document.Root.Entries.GetValueOrDefault(CalibrationRequest.BlockName) is TableNode calibration)
        {
            CalibrationReader.Read(calibration, draft, document.Folder);
        }

        return draft;
    }

    /// <summary>
    /// The model that is named, or else the one that was likely meant, so that the rest can be checked.
    /// </summary>
    private static Model FindModel(Document document)
    {
        string[] names = [.. document.Models.Select(model => model.Name)];
        Model? Find(string? name) => document.Models.FirstOrDefault(model => model.Name == name);

        Node? node = document.Root.Entries.GetValueOrDefault(ModelKey);
        if (node is TextNode text && Find(text.Value) is { } named)
        {
            return named;
        }

        string example = $"model = \"{names[0]}\"";
        string? problem = node switch
        {
            TextNode unknown =>
                $"unknown model {Words.Quote(unknown.Value)}. {Spelling.Advice(unknown.Value, names)}",
            null when document.IsComplete =>
                $"no model is named. Add a first line such as {example}; `entrepot models` lists them.",
            null or UnreadableNode => null,
            _ => $"model must be a name in quotes, as in {example}, not {node.Description}.",
        };
        if (problem is not null)
        {
            document.Report(node?.Origin ?? document.At(1), problem);
        }

        Model? likely = node is TextNode typed
            ? Find(Spelling.Likely(typed.Value, names))
            : document.Models.MaxBy(model => document.Root.Entries.Values.OfType<TableNode>()
                .Sum(table => table.Entries.Keys.Count(key => Block.WhereItBelongs(model, key) is not null)));
        return likely ?? throw new ScenarioException([.. document.Mistakes.OrderBy(mistake => mistake.Origin.Order)]);
    }

    private void ReadTopLevel(string key, Node node)
    {
        string[] blocks =
        [
            .. Block.AllOf(draft.Model).Select(block => block.Name),
            CalibrationRequest.BlockName,
            Optimization.BlockName,
            PolicyReader.Surprise,
            Sweep.BlockName,
        ];
        string? likely = blocks.Contains(key) ? key : Spelling.Likely(key, blocks);
        Block? block = Block.AllOf(draft.Model).FirstOrDefault(known => known.Name == likely);
        if (key == PresetKey)
        {
            ReadPreset(node);
        }
        else if (key == SchemaKey)
        {
            types.Text(key, node);
        }
        else if (key == CalibrationRequest.BlockName)
        {
            types.Table(key, node);
        }
        else if (key == PolicyReader.Surprise)
        {
            new PolicyReader(draft).ReadSurprises(node, (name, value, news) =>
                ReadSetting(Block.Reform, name, value, news));
        }
        else if (key == Optimization.BlockName)
        {
            new PolicyReader(draft).ReadOptimization(node);
        }
        else if (key == Sweep.BlockName)
        {
            new SweepReader(draft, document.IsComplete).Read(node);
        }
        else if (block?.Name != key && node is TableNode)
        {
            Model? owner = document.Models.FirstOrDefault(model => model.OptionalBlocks.Any(own => own.Name == key));
            string advice = owner is null ? Spelling.Advice(key, blocks)
                : draft.Model is EquationModel && owner is EquationModel ? $"{draft.Model} has no ShockedParameters."
                : $"It is for {owner}, not {draft.Model}.";
            Report(node, $"unknown block {Words.Quote(key)}. {advice}");
        }
        else if (block?.Name != key)
        {
            string advice = Block.WhereItBelongs(draft.Model, key)
                ?? Spelling.Advice(key, [ModelKey, PresetKey, .. blocks]);
            Report(node, $"unknown key {Words.Quote(key)} outside any block. {advice}");
        }
        else if (node is not (TableNode or UnreadableNode))
        {
            Report(
                node,
                $"{key} must be a block, not {node.Description}. Write [{key}] on a line of its own (in JSON, "
                + $"\"{key}\": {{}}).");
        }

        if (block is not null && node is TableNode table)
        {
            ReadBlock(block, table);
        }
    }

    private void ReadPreset(Node node)
    {
        if (node is not (TextNode or UnreadableNode))
        {
            Report(
                node,
                $"preset must be a name in quotes, such as \"{draft.Model.Presets[0].Name}\", not {node.Description}.");
        }

        draft.Preset = ((node as TextNode)?.Value, node.Origin);
    }

    private void ReadBlock(Block block, TableNode table)
    {
        draft.Blocks.TryAdd(block, table.Origin);
        foreach ((string key, Node node) in table.Entries)
        {
            if (key is ModelKey or PresetKey)
            {
                Report(node, $"{key} stands under [{block.Name}]. Move it to the top, before any block.");
                continue;
            }

            ReadSetting(block, key, node, news: 0);
        }
    }

    private void ReadSetting(Block block, string key, Node node, int news)
    {
        Parameter? parameter = block.Find(draft.Model, key)?.Parameter;
        bool isPath = parameter is not null && block == Block.Reform && node is ListNode or TableNode;
        double? value = parameter is null || isPath ? null
            : parameter.Choices.Count > 0 ? types.Choice(key, node, parameter.Choices)
            : ReadNumber(key, node, block);
        draft.Add(new Setting(block, key, value, node.Origin)
        {
            Path = isPath ? new PolicyReader(draft).ReadPath(key, node) : null,
            News = news,
        });
    }

    private double? ReadNumber(string key, Node node, Block block)
    {
        if (node is not (NumberNode or UnreadableNode))
        {
            string advice = node switch
            {
                TextNode => " Write the number without quotes or units.",
                ListNode or TableNode when block == Block.Parameters => " A path over time goes under [reform].",
                OtherNode { Description: "true" or "false" } => " A switch is 1 for on and 0 for off.",
                _ => "",
            };
            Report(node, $"{key} must be a number, not {node.Description}.{advice}");
        }

        return (node as NumberNode)?.Value;
    }

    private void Report(Node node, string message) => types.Report(node, message);
}
