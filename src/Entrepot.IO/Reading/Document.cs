using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>The tree of keys and values that a parser fills, and the mistakes met while filling it.</summary>
internal sealed class Document(string source, IReadOnlyList<Model> models)
{
    private int entries;

    /// <summary>The models that the text may name.</summary>
    public IReadOnlyList<Model> Models => models;

    /// <summary>Where relative paths in the text start.</summary>
    public string Folder { get; init; } = "";

    public TableNode Root { get; } = new(new Origin(source));

    public List<Mistake> Mistakes { get; } = [];

    /// <summary>False if a syntax error hid part of the text, so that a missing key may not be missing.</summary>
    public bool IsComplete { get; set; } = true;

    public Origin At(int line) => new(source, line);

    public void Report(Origin origin, string message)
    {
        ReadingLimits.CheckEntries(++entries, origin);
        Mistakes.Add(new Mistake(origin, message));
    }

    /// <summary>Sets the value at a dotted path. Only an override may replace an earlier one.</summary>
    /// <returns>The table that now stands there, if the value is a table.</returns>
    public TableNode? Set(TableNode table, IReadOnlyList<string> path, Node value)
    {
        ReadingLimits.CheckNesting(path.Count, value.Origin);
        foreach (string name in path.SkipLast(1))
        {
            table = Set(table, name, new TableNode(value.Origin) { IsImplied = true })!;
        }

        return Set(table, path[^1], value);
    }

    private TableNode? Set(TableNode table, string key, Node value)
    {
        ReadingLimits.CheckEntries(++entries, value.Origin);
        Node? earlier = table.Entries.GetValueOrDefault(key);

        // An override that gives a table whole, such as a path, replaces the file's.
        bool replaces = value is TableNode { IsImplied: false, Origin.IsOverride: true };
        if (earlier is TableNode existing && value is TableNode again && !replaces)
        {
            if (!existing.IsImplied && !again.IsImplied && !value.Origin.IsOverride)
            {
                Report(
                    value.Origin,
                    $"the block {Words.Quote(key)} is repeated: it starts on line {earlier.Origin.Line} too. "
                    + "Merge the two.");
            }

            existing.IsImplied &= again.IsImplied;
            return existing;
        }

        if (earlier is null || value.Origin.IsOverride)
        {
            table.Entries[key] = value;
        }
        else
        {
            Report(
                value.Origin,
                $"the key {Words.Quote(key)} is repeated: it is set on line {earlier.Origin.Line} too. Keep one.");
        }

        return value as TableNode;
    }
}
