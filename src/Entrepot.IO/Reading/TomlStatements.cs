using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>Cuts TOML into statements, each a header or a key with its value.</summary>
/// <remarks>
/// Each is then parsed alone. That way a syntax error never hides the mistakes after it or invents new ones, and deep
/// nesting is refused before a recursive parser meets it.
/// </remarks>
internal static class TomlStatements
{
    public static IEnumerable<(string Text, Origin Origin)> Split(string text, Func<int, Origin> at)
    {
        for (int start = 0, line = 1; start < text.Length;)
        {
            int end = EndOfLine(text, start);
            ReadOnlySpan<char> first = text.AsSpan(start..end).TrimStart();
            if (first is not ([] or ['#', ..]))
            {
                // A bracket or a quote that never closes spoils its own line only.
                end = first[0] == '[' ? end : EndOfValue(text, start, at(line)) ?? end;
                yield return (text[start..end], at(line));
            }

            line += text.AsSpan(start..end).Count('\n') + 1;
            start = end + 1;
        }
    }

    /// <summary>The first line end outside brackets and strings; null if there is none.</summary>
    public static int? EndOfValue(string text, int start, Origin origin)
    {
        int depth = 0;
        for (int index = start; index < text.Length; index++)
        {
            switch (text[index])
            {
                case '\n' when depth <= 0:
                    return index;
                case '#':
                    index = EndOfLine(text, index) - 1;
                    break;
                case '[' or '{':
                    ReadingLimits.CheckNesting(++depth, origin);
                    break;
                case ']' or '}':
                    depth = Math.Max(0, depth - 1);
                    break;
                case '"' or '\'' when EndOfString(text, index) is { } closing:
                    index = closing;
                    break;
                case '"' or '\'':
                    return null;
            }
        }

        return depth <= 0 ? text.Length : null;
    }

    /// <summary>The index of the last closing quote; null if the string never closes.</summary>
    private static int? EndOfString(string text, int start)
    {
        string triple = new(text[start], 3);
        string quotes = text.AsSpan(start).StartsWith(triple) ? triple : triple[..1];
        bool spansLines = quotes == triple;
        for (int index = start + quotes.Length; index < text.Length && (spansLines || text[index] != '\n'); index++)
        {
            if (text.AsSpan(index).StartsWith(quotes))
            {
                return index + quotes.Length - 1;
            }

            index += text[start] == '"' && text[index] == '\\' ? 1 : 0;
        }

        return null;
    }

    private static int EndOfLine(string text, int from) =>
        text.IndexOf('\n', from) is >= 0 and var end ? end : text.Length;
}
