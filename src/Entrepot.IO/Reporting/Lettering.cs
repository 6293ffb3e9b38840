using System.Text;
using Entrepot.Modeling;
using OxyPlot;

namespace Entrepot.IO.Reporting;

/// <summary>How text is set in print, and how much room it takes. Widths are in ems of Helvetica.</summary>
internal static class Lettering
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>A letter beyond ASCII counts as wide as in any font, since the reader's or LaTeX's decide.</summary>
    public static double Width(string line)
    {
        StandardFonts.Helvetica.RegularFont.Measure(
            string.Concat(line.Where(char.IsAscii)), fontSize: 1, out double width, out _);
        return width + line.Where(letter => !char.IsAscii(letter)).Sum(letter => letter switch
        {
            '¹' or '²' or '³' or (>= '⁰' and <= '⁹') => 0.45,
            '⁻' or '–' => 0.65,
            '−' or < '\u0500' => 0.8,
            _ => 1.05,
        });
    }

    /// <summary>Breaks a text at spaces. A word that is too wide has a line of its own.</summary>
    public static List<string> Wrap(string text, double width)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' '))
        {
            if (lines.Count > 0 && Width($"{lines[^1]} {word}") <= width)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    /// <summary>At most this many lines of this width. What does not fit gives way to an ellipsis.</summary>
    public static string[] Fit(string text, double width, int mostLines)
    {
        List<string> lines = Wrap(Printable(text), width);
        return [.. lines.Take(mostLines - 1).Append(string.Join(' ', lines.Skip(mostLines - 1)))
            .Take(lines.Count)
            .Select(line => Width(line) <= width ? line : Shorten(line, width))];
    }

    /// <summary>Text without the characters that a page would hide or XML refuse.</summary>
    public static string Printable(string text) => string.Concat(Words.Printable(text).EnumerateRunes()
        .Select(letter => letter.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : letter));

    /// <summary>A key as the start of a sentence.</summary>
    public static string Label(string key) =>
        Capital(string.Join(' ', key.Split('_').Select(word => word is "sd" or "hp" ? word.ToUpperInvariant() : word)));

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Numbers with true minus signs and powers of ten. Other words stay as they are.</summary>
    public static string Numerals(string text) =>
        text == "-" ? "–" : string.Join(' ', text.Split(' ').Select(Numeral));

    /// <summary>A number's whole part, and the tail from its point on. The tail is null if it is no number.</summary>
    public static (string Whole, string? Tail) SplitAtPoint(string cell)
    {
        string digits = cell.TrimStart('(', '+', '−');
        string tail = digits.TrimStart("0123456789,".ToCharArray());
        return tail.Length < digits.Length ? (cell[..^tail.Length], tail) : (cell, cell == "–" ? "" : null);
    }

    private static string Numeral(string word)
    {
        if (word.TrimStart('(', '-', '+') is not [>= '0' and <= '9', ..]
            || !word.All(letter => char.IsAsciiDigit(letter) || "()+-.,e%".Contains(letter)))
        {
            return word;
        }

        if (word.Split('e') is [var mantissa, var tail])
        {
            string power = tail.TrimEnd(')', '%', ',', '.');
            string raised = string.Concat(power.Select(letter =>
                char.IsAsciiDigit(letter) ? Superscripts[letter - '0'] : letter == '-' ? '⁻' : letter));
            word = $"{mantissa}×10{raised}{tail[power.Length..]}";
        }

        return word.Replace('-', word.TrimStart('(').StartsWith('-') ? '−' : '–');
    }

    private static string Shorten(string line, double width)
    {
        double used = Width("…");
        return string.Concat(line.EnumerateRunes().TakeWhile(letter => (used += Width($"{letter}")) <= width)) + "…";
    }
}
