using System.Globalization;

namespace Entrepot.IO.Panels;

/// <summary>Numbers and missing values as statistical programs and spreadsheets write them.</summary>
internal static class NumberText
{
    private const int LongestNumber = 400;
    private const string GroupMarks = ",. \u00A0\u202F\u2009'’";

    /// <summary>Up to this many digits make a whole number that a double holds exactly.</summary>
    private const int ExactDigits = 15;

    private static readonly string[] MissingIds = ["NA", "N/A", "#N/A", "<NA>", "NaN", "nan", "NULL", "null", "\\N"];

    private static readonly string[] MissingNumbers =
        [.. MissingIds, "n.a.", "#NA", "None", "missing", "#NULL!", "..", "inf", "infinity", "∞"];

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Stricter than for numbers, since a plant may well be called INF or None.</summary>
    public static bool IsMissingId(ReadOnlySpan<char> text) =>
        text.Length <= 4 && (IsStataMissing(text) || (text[0] is 'N' or 'n' or '#' or '<' or '\\'
            && IsAmong(text, MissingIds, StringComparison.Ordinal)));

    public static bool IsMissingNumber(ReadOnlySpan<char> text) =>
        IsStataMissing(text)
        || IsAmong(text[0] is '+' or '-' ? text[1..] : text, MissingNumbers, StringComparison.OrdinalIgnoreCase);

    public static bool IsAmong(ReadOnlySpan<char> text, string[] words, StringComparison comparison)
    {
        foreach (string word in words)
        {
            if (text.Equals(word, comparison))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Reads the usual number, a few digits with perhaps a sign and a decimal mark. The quotient of two exact doubles
    /// is correctly rounded, so this gives what <see cref="double.Parse(string)"/> does.
    /// </summary>
    public static bool TryPlain(ReadOnlySpan<char> text, char mark, out double value, out bool hasMark)
    {
        (long digits, int count, int beforeMark, value) = (0, 0, -1, 0);
        bool isNegative = text is ['-', ..];
        foreach (char letter in isNegative ? text[1..] : text)
        {
            if (char.IsAsciiDigit(letter))
            {
                (digits, count) = (unchecked((10 * digits) + (letter - '0')), count + 1);
            }
            else if (letter == mark && beforeMark < 0)
            {
                beforeMark = count;
            }
            else
            {
                return hasMark = false;
            }
        }

        hasMark = beforeMark >= 0;
        if (count is 0 or > ExactDigits)
        {
            return false;
        }

        value = (isNegative ? -digits : digits) / PowersOfTen[hasMark ? count - beforeMark : 0];
        return true;
    }

    /// <summary>Reads any number with this decimal mark. Digits before it may be grouped in thousands.</summary>
    public static double? Parse(ReadOnlySpan<char> text, char mark)
    {
        if (text.Length > LongestNumber)
        {
            return null;
        }

        Span<char> plain = stackalloc char[text.Length];
        int length = 0;
        if (text is ['-' or '+' or '−', .. var unsigned])
        {
            plain[length++] = text[0] == '+' ? '+' : '-';
            text = unsigned;
        }

        int wholeLength = text.IndexOfAny(mark, 'e', 'E') is >= 0 and var end ? end : text.Length;
        if (!IsWellGrouped(text[..wholeLength]))
        {
            return null;
        }

        for (int index = 0; index < text.Length; index++)
        {
            if (index >= wholeLength || char.IsAsciiDigit(text[index]))
            {
                plain[length++] = text[index] == mark ? '.' : text[index] == '.' ? ',' : text[index];
            }
        }

        const NumberStyles Style =
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return !plain[..length].Contains('\0')
            && double.TryParse(plain[..length], Style, CultureInfo.InvariantCulture, out double value)
                ? value
                : null;
    }

    private static bool IsStataMissing(ReadOnlySpan<char> text) => text is [] or ['.'] or ['.', >= 'a' and <= 'z'];

    /// <summary>Digits alone, or as in 1,234,567 or India's 12,34,567, with one kind of mark throughout.</summary>
    private static bool IsWellGrouped(ReadOnlySpan<char> whole)
    {
        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first < 0)
        {
            return true;
        }

        char mark = whole[first];
        if (first is 0 or > 3 || whole[0] == '0' || !GroupMarks.Contains(mark, StringComparison.Ordinal))
        {
            return false;
        }

        ReadOnlySpan<char> rest = whole[(first + 1)..];
        foreach (Range range in rest.Split(mark))
        {
            ReadOnlySpan<char> group = rest[range];
            bool mayBeShort = mark == ',' && range.End.GetOffset(rest.Length) < rest.Length;
            if (group.ContainsAnyExceptInRange('0', '9') || !(group.Length == 3 || (group.Length == 2 && mayBeShort)))
            {
                return false;
            }
        }

        return true;
    }
}
