using System.Text;

namespace Entrepot.IO.Reporting;

/// <summary>Text that pdfLaTeX prints as it is, with no package.</summary>
internal static class LatexText
{
    /// <summary>A longer word, such as a file's name, may break anywhere.</summary>
    private const int LongestWord = 18;

    /// <summary>The Latin letters that the default font encoding can neither show nor put together.</summary>
    private const string LackingLetters = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

    private const string MathLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ±×≤≥≈→∞·";

    private const string MathNames =
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi "
        + "chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega pm times leq geq approx rightarrow "
        + "infty cdot";

    /// <summary>Accents that follow their letter, as in macOS's file names, and LaTeX's command for each.</summary>
    private const string Accents = "\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327", AccentNames = "`'^~\"rvc";

    /// <summary>A letter that has no glyph becomes its code point.</summary>
    public static string Of(string text) => string.Join(' ', text.Split(' ', '\n')
        .Select(word => string.Join('-', word.Split('-').Select(Word))))
        .Replace(@"}\)\(^{", "", StringComparison.Ordinal)
        .Replace(" = ", "~=~", StringComparison.Ordinal)
        .Replace("--", "-{}-{}", StringComparison.Ordinal)
        .Replace("''", "'{}'{}", StringComparison.Ordinal)
        .Replace("–", "--", StringComparison.Ordinal);

    /// <summary>The same, with a new paragraph for each line.</summary>
    public static string Lines(string text) => string.Join(@"\par ", text.Split('\n').Select(Of));

    private static string Word(string word)
    {
        List<string> letters = [];
        foreach (Rune letter in word.EnumerateRunes())
        {
            int accent = Accents.IndexOf($"{letter}", StringComparison.Ordinal);
            if (accent >= 0 && letters is [.., [var before]] && char.IsAsciiLetter(before))
            {
                letters[^1] = $@"\{AccentNames[accent]}{{{before}}}";
            }
            else
            {
                letters.Add(Letter(letter));
            }
        }

        bool isLong = letters.Count > LongestWord || letters.Any(letter => letter is ['(', 'U', ..]);
        return string.Join(isLong ? @"\allowbreak{}" : "", letters);
    }

    private static string Letter(Rune letter) => letter.Value switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '"' => "\\texttt{\"}",
        '`' => @"\textasciigrave{}",

        // At the start of a row, these would be taken for arguments of the row before.
        '[' or ']' or '*' => $"{{{letter}}}",
        '−' => @"\(-\)",
        '⁻' => @"\(^{-}\)",
        '¹' or '²' or '³' or '⁰' or (>= '⁴' and <= '⁹') => $@"\(^{{{(int)Rune.GetNumericValue(letter)}}}\)",
        >= '₀' and <= '₉' => $@"\(_{{{(int)Rune.GetNumericValue(letter)}}}\)",
        >= 'À' and <= 'ž' and not '×' when !LackingLetters.Contains((char)letter.Value) => $"{letter}",
        (>= ' ' and <= '~') or '–' or '—' or '‘' or '’' or '“' or '”' or '…' => $"{letter}",
        _ when MathLetters.IndexOf($"{letter}", StringComparison.Ordinal) is >= 0 and var place =>
            $@"\(\{MathNames.Split(' ')[place]}\)",
        _ => $"(U+{letter.Value:X4})",
    };
}
