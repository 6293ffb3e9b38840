using System.Globalization;

namespace Entrepot.Modeling;

/// <summary>Numbers, lists and users' text as they appear in messages, the same in every culture.</summary>
internal static class Words
{
    private const int LongestQuote = 60;
    private const int MostRuns = 6;

    /// <summary>The shortest digits that read back as the same number.</summary>
    public static string Exact(double value) => Tidy(value.ToString("R", CultureInfo.InvariantCulture));

    public static string Rounded(double value, int digits = 3) =>
        Exact(
            double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    public static string Percent(double fraction, int digits = 3) => Rounded(100 * fraction, digits) + "%";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>"a, b or c", with the given last word.</summary>
    public static string List(IEnumerable<string> items, string conjunction)
    {
        string[] all = [.. items];
        return all.Length < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>A name that is safe as it stands in every file that Entrepot reads or writes.</summary>
    /// <exception cref="ArgumentException">It is not.</exception>
    public static string Key(string key)
    {
        ArgumentException.ThrowIfNullOrEmpty(key);
        foreach (char letter in key)
        {
            if (!char.IsAsciiLetter(key[0]) || !(char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-'))
            {
                throw new ArgumentException(
                    $"{Quote(key)} must start with a letter, and have only letters, digits, _ and -.", nameof(key));
            }
        }

        return key;
    }

    /// <summary>Rising whole numbers, with neighbours joined: "1-4, 7 and 9-12". A long list is cut short.</summary>
    public static string Runs(IReadOnlyList<int> numbers)
    {
        string[] runs = [.. EachRun(numbers)];
        return List(runs.Length > MostRuns ? [.. runs[..MostRuns], $"others up to {numbers[^1]}"] : runs, "and");
    }

    /// <summary>Each stretch of neighbours among rising whole numbers: "1-4", "7", "9-12".</summary>
    public static IEnumerable<string> EachRun(IEnumerable<int> numbers) => numbers.Index()
        .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
        .Select(run => run.Count() > 1 ? $"{run.First()}-{run.Last()}" : $"{run.First()}");

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quote(string text) => $"\"{Printable(Shorten(text))}\"";

    public static string Shorten(string text) => text.Length > LongestQuote ? text[..LongestQuote] + "..." : text;

    /// <summary>Spells out the characters that a terminal would obey or hide.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter =>
        char.IsControl(letter) || char.GetUnicodeCategory(letter) == UnicodeCategory.Format
            ? $"\\u{(int)letter:X4}"
            : letter.ToString()));

    private static string Tidy(string number) => number
        .Replace("E-0", "e-", StringComparison.Ordinal)
        .Replace("E+", "e", StringComparison.Ordinal)
        .Replace('E', 'e');
}
