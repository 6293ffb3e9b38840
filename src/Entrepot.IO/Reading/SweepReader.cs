using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>Reads <c>[sweep]</c>.</summary>
/// <remarks>
/// A key means the same in quotes and as a nest of tables: a shell takes the quotes from <c>--set</c>, and MATLAB has
/// no dots in its field names.
/// </remarks>
/// <param name="draft">Receives the block, and its mistakes.</param>
/// <param name="isComplete">False if a syntax error hid part of the text.</param>
internal sealed class SweepReader(ScenarioDraft draft, bool isComplete)
{
    public const string From = "from";
    public const string To = "to";
    public const string Count = "count";

    private static readonly string[] RangeKeys = [From, To, Count];

    private readonly NodeTypes types = new(draft.Mistakes);

    /// <summary>Each key's values, and the line that decides its place among the keys.</summary>
    private readonly OrderedDictionary<string, (Node Node, int Line)> axes = [];

    public void Read(Node node)
    {
        if (types.Table(Sweep.BlockName, node) is not { } table)
        {
            return;
        }

        SweepDraft sweep = draft.Sweep = new SweepDraft(table.Origin);
        foreach ((string key, Node value) in table.Entries)
        {
            if (key == Sweep.SamplesKey)
            {
                sweep.Samples = (types.Number(key, value), value.Origin);
            }
            else
            {
                Collect(key, value);
            }
        }

        sweep.Axes.AddRange(axes.OrderBy(axis => axis.Value.Line).Select((axis, place) =>
            place < Sweep.MostKeys ? ReadAxis(axis.Key, axis.Value.Node) : new AxisDraft(axis.Key, table.Origin)));
    }

    private void Collect(string key, Node node)
    {
        // A path has a "to" as well, but that one is swept over a list or a range.
        static bool IsOfRange(KeyValuePair<string, Node> entry) =>
            entry.Value is not (ListNode or TableNode) && RangeKeys.Contains(entry.Key);

        if (node is TableNode { Entries.Count: > 0 } nest && !nest.Entries.Any(IsOfRange))
        {
            foreach ((string name, Node inner) in nest.Entries)
            {
                Collect($"{key}.{name}", inner);
            }
        }
        else if (!axes.TryGetValue(key, out (Node Node, int Line) earlier))
        {
            axes[key] = (node, node.Origin.Line ?? axes.Values.LastOrDefault().Line);
        }
        else if (node.Origin.IsOverride || earlier.Node.Origin.IsOverride)
        {
            axes[key] = node.Origin.IsOverride
                ? (Overridden(earlier.Node, node), earlier.Line)
                : (Overridden(node, earlier.Node), node.Origin.Line ?? 0);
        }
        else
        {
            types.Report(node, $"{Words.Quote(key)} is swept on line {earlier.Line} too. Keep one.");
        }
    }

    /// <summary>An override of one number of a range keeps the others.</summary>
    private static Node Overridden(Node given, Node change)
    {
        if (given is TableNode range && change is TableNode { IsImplied: true } part)
        {
            foreach ((string key, Node value) in range.Entries)
            {
                part.Entries.TryAdd(key, value);
            }
        }

        return change;
    }

    private AxisDraft ReadAxis(string key, Node node)
    {
        AxisDraft refused = new(key, node.Origin);
        if (SweepKey.Find(draft.Model, key)?.Parameter is not { } parameter || node is UnreadableNode)
        {
            return refused;
        }

        int before = draft.Mistakes.Count;
        string name = Words.Quote(key);
        double? Value(Node item) =>
            parameter.Choices.Count > 0 ? types.Choice(name, item, parameter.Choices)
            : types.As<NumberNode>(name, item, "a list of numbers, or a range { from, to, count }")?.Value;

        // One value stands for a list of one, which is how R and MATLAB write that.
        AxisDraft axis = node is TableNode range && parameter.Choices.Count == 0
            ? refused with { Range = ReadRange(name, range) }
            : refused with { List = [.. ((node as ListNode)?.Items ?? [node]).Select(Value).OfType<double>()] };
        return draft.Mistakes.Count == before ? axis : refused;
    }

    private (double From, double To, double? Count)? ReadRange(string name, TableNode table)
    {
        int before = draft.Mistakes.Count;
        types.ReportUnknown(table, RangeKeys, $"in the range of {name}");
        double? Number(string key) => table.Entries.TryGetValue(key, out Node? node) ? types.Number(key, node) : null;

        (double? from, double? to, double? count) = (Number(From), Number(To), Number(Count));
        if (!isComplete || table.Entries.Values.OfType<UnreadableNode>().Any())
        {
            return null;
        }

        if ((from is null || to is null) && draft.Mistakes.Count == before)
        {
            types.Report(table, $"the range of {name} needs both ends, as in {{ from = 0, to = 1, count = 11 }}.");
        }

        return from is { } first && to is { } last ? (first, last, count) : null;
    }
}
