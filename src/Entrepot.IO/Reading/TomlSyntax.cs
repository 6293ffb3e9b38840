using Entrepot.Modeling;
using Entrepot.Scenarios;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Entrepot.IO.Reading;

/// <summary>Reads TOML, and overrides written as one line of it, into a <see cref="Document"/>.</summary>
internal static class TomlSyntax
{
    public static void Read(string text, Document document)
    {
        TableNode table = document.Root;
        foreach ((string statement, Origin origin) in TomlStatements.Split(text, document.At))
        {
            if (statement.TrimStart().StartsWith('['))
            {
                table = ReadHeader(statement, origin, document);
            }
            else
            {
                ReadPair(statement, origin, table, document);
            }
        }
    }

    /// <summary>Reads <c>KEY=VALUE</c>. A shell takes quotes away, so a bare word counts as text.</summary>
    public static void ReadOverride(string setting, Document document)
    {
        Origin origin = new($"--set {Words.Shorten(setting)}", IsOverride: true);
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, var value]
            || setting.Contains('\n'))
        {
            document.Report(origin, "write KEY=VALUE, as in --set reform.tariff=0.25.");
            return;
        }

        bool isWord = SyntaxAdvice.IsBareWord(value) && Parse($"{key} = {value}", origin) is null;
        ReadPair(isWord ? $"{key} = \"{value}\"" : $"{key} = {value}", origin, document.Root, document);
    }

    private static TableNode ReadHeader(string statement, Origin origin, Document document)
    {
        TableSyntaxBase? header = Parse(statement, origin)?.Tables.FirstOrDefault();
        if (header is TableArraySyntax)
        {
            TableNode item = new(origin);
            if (PathOf(header.Name) is [var name] && document.Root.Entries.GetValueOrDefault(name) is ListNode earlier)
            {
                ReadingLimits.CheckEntries(earlier.Items.Count, origin);
                earlier.Items.Add(item);
            }
            else
            {
                document.Set(document.Root, PathOf(header.Name), new ListNode(origin) { Items = [item] });
            }

            return item;
        }

        if (header is not null)
        {
            // [surprise.tariff] belongs to the last [[surprise]]. Libraries write a surprise's path in this way.
            string[] path = PathOf(header.Name);
            return path is [var list, _, ..]
                && document.Root.Entries.GetValueOrDefault(list) is ListNode { Items: [.., TableNode last] }
                    ? document.Set(last, path[1..], new TableNode(origin))!
                    : document.Set(document.Root, path, new TableNode(origin))!;
        }

        document.Report(
            origin,
            $"cannot read {Words.Quote(statement.Trim())}. A block's name stands alone in brackets, as in [reform].");
        string likely = string.Concat(statement.TrimStart().TrimStart('[', ' ').TakeWhile(IsInName));
        return document.Models.SelectMany(Block.AllOf).Any(block => block.Name == likely)
            ? document.Set(document.Root, [likely], new TableNode(origin) { IsImplied = true })!
            : new TableNode(origin);
    }

    private static bool IsInName(char letter) => char.IsAsciiLetter(letter) || letter == '_';

    private static void ReadPair(string statement, Origin origin, TableNode table, Document document)
    {
        if (Parse(statement, origin)?.KeyValues.ToArray() is [var pair])
        {
            Add(pair, origin, table, document);
            return;
        }

        document.Report(origin, SyntaxAdvice.OnToml(statement));
        if (statement.Split('=', 2) is [var key, _]
            && Parse($"{key} = 0", origin)?.KeyValues.ToArray() is [var readable])
        {
            document.Set(table, PathOf(readable.Key), new UnreadableNode(origin));
        }
        else
        {
            document.IsComplete = false;
        }
    }

    private static void Add(KeyValueSyntax pair, Origin statement, TableNode table, Document document)
    {
        Origin origin = statement with { Line = statement.Line + pair.Span.Start.Line };
        Node node = NodeOf(pair.Value, origin);
        Fill(document.Set(table, PathOf(pair.Key), node) ?? node, pair.Value, statement, document);
    }

    /// <summary>Reads the keys of an inline table, or of those in a list.</summary>
    private static void Fill(Node node, ValueSyntax? value, Origin statement, Document document)
    {
        if (node is TableNode inner && value is InlineTableSyntax inline)
        {
            foreach (KeyValueSyntax item in inline.Items.Select(item => item.KeyValue).OfType<KeyValueSyntax>())
            {
                Add(item, statement, inner, document);
            }
        }
        else if (node is ListNode list && value is ArraySyntax array)
        {
            foreach ((Node item, ArrayItemSyntax given) in list.Items.Zip(array.Items))
            {
                Fill(item, given.Value, statement, document);
            }
        }
    }

    private static Node NodeOf(ValueSyntax? value, Origin origin) => value switch
    {
        IntegerValueSyntax whole => new NumberNode(origin, whole.Value),
        FloatValueSyntax number => new NumberNode(origin, number.Value),
        StringValueSyntax text => new TextNode(origin, text.Value ?? ""),
        InlineTableSyntax => new TableNode(origin),
        ArraySyntax list => new ListNode(origin)
        {
            Items = [.. list.Items.Select(item =>
                NodeOf(item.Value, origin with { Line = origin.Line + item.Span.Start.Line - list.Span.Start.Line }))],
        },
        BooleanValueSyntax truth => new OtherNode(origin, truth.Value ? "true" : "false"),
        _ => new OtherNode(origin, "a date or time"),
    };

    /// <returns>Null if the statement is not valid TOML.</returns>
    private static DocumentSyntax? Parse(string statement, Origin origin) =>
        TomlStatements.EndOfValue(statement, 0, origin) is not null
        && SyntaxParser.Parse(statement + "\n", "", validate: false) is { HasErrors: false } parsed
            ? parsed
            : null;

    private static string[] PathOf(KeySyntax? key) =>
        [NameOf(key?.Key), .. key?.DotKeys.Select(part => NameOf(part.Key)) ?? []];

    private static string NameOf(BareKeyOrStringValueSyntax? name) =>
        ((name as BareKeySyntax)?.Key?.Text ?? (name as StringValueSyntax)?.Value) ?? "";
}
