using System.Globalization;

namespace Entrepot.IO.Panels;

/// <summary>Finds the year in a written date. Whether the day or the month comes first does not matter.</summary>
internal sealed class YearText
{
    private const int MostRemembered = 100_000;

    /// <summary>What the invariant culture does not read unasked: days first, and Stata's 31dec1981.</summary>
    private static readonly string[] OtherFormats =
    [
        .. from date in new[] { "d/M/yyyy", "d.M.yyyy", "d-M-yyyy", "d. M. yyyy", "dMMMyyyy" }
           from time in new[] { "", " H:mm", " H:mm:ss" }
           select date + time,
    ];

    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> known =
        new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>A whole number as a year: itself, or the year of a date such as 19811231.</summary>
    public static int? OfNumber(double number) =>
        !double.IsInteger(number) ? null
        : Math.Abs(number) <= Entrepot.Panels.Panel.LargestYear ? (int)number
        : number is > 1e7 and < 3e7 && (int)number / 100 % 100 is >= 1 and <= 12 && number % 100 is >= 1 and <= 31
            ? (int)number / 10_000
        : null;

    /// <summary>Null unless the text is a date that spells out its year: 01/02/03 could be any of three.</summary>
    public int? OfDate(ReadOnlySpan<char> text)
    {
        if (known.TryGetValue(text, out int year))
        {
            return year;
        }

        CultureInfo culture = CultureInfo.InvariantCulture;
        const DateTimeStyles Style = DateTimeStyles.AssumeUniversal;
        bool isDate = DateTimeOffset.TryParse(text, culture, Style, out DateTimeOffset date)
            || DateTimeOffset.TryParseExact(text, OtherFormats, culture, Style, out date);
        if (!isDate || !text.Contains(date.Year.ToString("D4", culture), StringComparison.Ordinal))
        {
            return null;
        }

        if (known.Dictionary.Count < MostRemembered)
        {
            known[text] = date.Year;
        }

        return date.Year;
    }
}
