using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>A value in a scenario, whichever syntax it was written in.</summary>
/// <param name="Origin">Where it stands.</param>
/// <param name="Description">What it is, for a message that says it should be something else.</param>
internal abstract record Node(Origin Origin, string Description);

internal sealed record NumberNode(Origin Origin, double Value) : Node(Origin, $"the number {Words.Exact(Value)}");

internal sealed record TextNode(Origin Origin, string Value) : Node(Origin, $"the text {Words.Quote(Value)}");

internal sealed record ListNode(Origin Origin) : Node(Origin, "a list")
{
    public List<Node> Items { get; init; } = [];
}

/// <summary>A kind of value that no key takes: a date, a truth value or null.</summary>
internal sealed record OtherNode(Origin Origin, string Description) : Node(Origin, Description);

/// <summary>A value whose syntax error has been reported. Its key is still checked.</summary>
internal sealed record UnreadableNode(Origin Origin) : Node(Origin, "unreadable");

internal sealed record TableNode(Origin Origin) : Node(Origin, "a table")
{
    public OrderedDictionary<string, Node> Entries { get; } = [];

    /// <summary>True while it exists only because a longer key passes through it.</summary>
    public bool IsImplied { get; set; }
}
