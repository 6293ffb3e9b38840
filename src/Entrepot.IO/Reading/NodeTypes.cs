using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>Takes values of a given type from nodes. One of another type is reported, and gives nothing.</summary>
internal sealed class NodeTypes(List<Mistake> mistakes)
{
    public double? Number(string key, Node node) => As<NumberNode>(key, node, "a number")?.Value;

    public string? Text(string key, Node node) => As<TextNode>(key, node, "text in quotes")?.Value;

    public TableNode? Table(string key, Node node) => As<TableNode>(key, node, "a block");

    /// <summary>One name stands for a list of one.</summary>
    public TextNode[] Texts(string key, Node node) =>
        node is TextNode only
            ? [only]
            : Items<TextNode>(key, node, "a list of names in quotes, such as [\"a\", \"b\"]");

    public double[] Numbers(string key, Node node) =>
        [.. Items<NumberNode>(key, node, "a list of numbers").Select(item => item.Value)];

    /// <summary>The index of the word that was chosen.</summary>
    public int? Choice(string key, Node node, IReadOnlyList<string> words)
    {
        int index = node is TextNode text ? words.ToList().IndexOf(text.Value) : -1;
        if (index < 0 && node is not UnreadableNode)
        {
            Report(node, $"{key} must be {Words.List(words.Select(Words.Quote), "or")}, not {node.Description}.");
        }

        return index < 0 ? null : index;
    }

    public void Report(Node node, string message) => mistakes.Add(new Mistake(node.Origin, message));

    public void ReportUnknown(TableNode table, string[] known, string place)
    {
        foreach ((string key, Node node) in table.Entries.Where(entry => !known.Contains(entry.Key)))
        {
            Report(node, $"unknown key {Words.Quote(key)} {place}. {Spelling.Advice(key, known)}");
        }
    }

    private T[] Items<T>(string key, Node node, string kind)
        where T : Node =>
        [.. As<ListNode>(key, node, kind)?.Items.Select(item => As<T>(key, item, kind)).OfType<T>() ?? []];

    public T? As<T>(string key, Node node, string kind)
        where T : Node
    {
        if (node is not (T or UnreadableNode))
        {
            Report(node, $"{Words.Printable(Words.Shorten(key))} must be {kind}, not {node.Description}.");
        }

        return node as T;
    }
}
