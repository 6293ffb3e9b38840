using System.Text.RegularExpressions;
using Entrepot.Modeling;

namespace Entrepot.IO.Reading;

/// <summary>
/// Explains a syntax error by the slip that usually causes it. A parser's own message names only tokens.
/// </summary>
internal static partial class SyntaxAdvice
{
    public static string OnToml(string statement)
    {
        string line = Words.Shorten(statement.Split('\n', '#')[0].Trim());
        if (line.Split('=', 2, StringSplitOptions.TrimEntries) is not [var key, var value])
        {
            return $"cannot read {Words.Quote(line)}. Write key = value, and start a comment with #.";
        }

        string advice = OnValue(value)
            ?? (value.Length == 0 ? "The value is missing."
            : !IsBareWord(key) ? "A key is one word, such as export_fixed_cost."
            : IsBareWord(value) ? $"Text needs quotes (\"{value}\"), and a number needs digits."
            : "Write one number or one quoted text, and close every quote and bracket.");
        return $"cannot read {Words.Printable(line)}. {advice}";
    }

    public static string OnJson(string line)
    {
        string? advice = JsonValues()
            .Matches(line)
            .Select(match => OnValue(match.Groups[1].Value.TrimEnd(' ', ',')))
            .FirstOrDefault(found => found is not null);
        return $"this is not valid JSON: {Words.Printable(Words.Shorten(line.Trim()))}. "
            + (advice ?? "Look for a missing comma, quote or brace here or on the line before.");
    }

    public static bool IsBareWord(string text) =>
        text.Length > 0
        && char.IsAsciiLetter(text[0])
        && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.');

    private static string? OnValue(string value) =>
        DecimalComma().IsMatch(value)
            ? $"Write a decimal point, not a comma ({value.Replace(',', '.')}), and no separator for thousands."
        : value.EndsWith('%') ? "Write a fraction, not a percentage: 8% is 0.08."
        : BarePoint().IsMatch(value) ? "A decimal point needs a digit on each side, as in 0.5 or 5.0."
        : NotFinite().IsMatch(value) ? "The value must be a finite number."
        : value.AsSpan().ContainsAny("“”‘’„") ? "Use straight quotes (\"), not the curly ones of a word processor."
        : value.AsSpan().ContainsAny("−–") ? "Use the plain minus sign (-)."
        : value.EndsWith(';') || value.EndsWith(',') ? "Nothing follows the value but a comment, which starts with #."
        : null;

    [GeneratedRegex(@"^[+-]?\d{1,20},\d{1,20}$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[+-]?(\.\d+|\d+\.)([eE][+-]?\d+)?$")]
    private static partial Regex BarePoint();

    [GeneratedRegex(@"^[+-]?(NaN|NA|Inf|Infinity|[\d.]{1,20}[eE]\+?\d{3,})$")]
    private static partial Regex NotFinite();

    [GeneratedRegex(@":\s*([^:""{}\s][^:""{}]*)")]
    private static partial Regex JsonValues();
}
