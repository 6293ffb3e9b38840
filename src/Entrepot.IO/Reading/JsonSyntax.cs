using System.Text;
using System.Text.Json;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>Reads JSON into a <see cref="Document"/>, as far as the first syntax error.</summary>
internal sealed class JsonSyntax(byte[] bytes, Document document)
{
    private static readonly JsonReaderOptions Options = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private int line = 1;
    private int counted;

    /// <summary>No TOML document starts with a brace or a slash.</summary>
    public static bool Recognizes(string text) => text.AsSpan().TrimStart() is ['{', ..] or ['/', '/' or '*', ..];

    public static void Read(string text, Document document)
    {
        JsonSyntax syntax = new(Encoding.UTF8.GetBytes(text), document);
        try
        {
            syntax.ReadRoot();
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            // The second kind is a string with half a surrogate pair.
            string[] lines = text.TrimEnd().Split('\n');
            int line = (int)Math.Min(lines.Length, (failure as JsonException)?.LineNumber + 1 ?? syntax.line);
            document.IsComplete = false;
            document.Report(document.At(line), SyntaxAdvice.OnJson(lines[line - 1]));
        }
    }

    private void ReadRoot()
    {
        Utf8JsonReader reader = new(bytes, Options);
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
        {
            throw new JsonException();
        }

        ReadMembers(ref reader, document.Root);

        // Throws if anything follows the object.
        reader.Read();
    }

    private void ReadMembers(ref Utf8JsonReader reader, TableNode table)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            Origin origin = Locate(reader);
            string key = reader.GetString()!;
            reader.Read();
            Node node = NodeAt(reader, origin);
            ReadContent(ref reader, document.Set(table, [key], node) ?? node);
        }
    }

    private void ReadContent(ref Utf8JsonReader reader, Node node)
    {
        if (node is TableNode table)
        {
            ReadMembers(ref reader, table);
        }

        while (node is ListNode list && reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            list.Items.Add(NodeAt(reader, Locate(reader)));
            ReadContent(ref reader, list.Items[^1]);
        }
    }

    private static Node NodeAt(in Utf8JsonReader reader, Origin origin) =>
        reader.TokenType switch
        {
            JsonTokenType.Number => new NumberNode(
                origin, reader.TryGetDouble(out double value) ? value : double.PositiveInfinity),
            JsonTokenType.String => new TextNode(origin, reader.GetString()!),
            JsonTokenType.StartObject => new TableNode(origin),
            JsonTokenType.StartArray => new ListNode(origin),
            _ => new OtherNode(origin, Encoding.UTF8.GetString(reader.ValueSpan)),
        };

    /// <summary>The line of the current token, once its depth is known to be within the limit.</summary>
    private Origin Locate(in Utf8JsonReader reader)
    {
        line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
        counted = (int)reader.TokenStartIndex;
        ReadingLimits.CheckNesting(reader.CurrentDepth, document.At(line));
        return document.At(line);
    }
}
