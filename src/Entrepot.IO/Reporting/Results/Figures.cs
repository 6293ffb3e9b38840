using System.Globalization;
using Entrepot.Modeling;

namespace Entrepot.IO.Reporting.Results;

/// <summary>Numbers as people are shown them. JSON and CSV have full precision.</summary>
internal static class Figures
{
    private const string Missing = "-";

    /// <summary>A change in percent below this is the solver's own error.</summary>
    private const double NoChange = 1e-9;

    public static bool IsNoChange(double percent) => Math.Abs(percent) < NoChange;

    /// <summary>Four significant digits; a share is shown in percent.</summary>
    public static string Level(Quantity quantity, double? value, double? error = null) =>
        value is not null && quantity.Is(QuantityTraits.Share)
            ? Number(100 * value, 100 * error) + "%"
            : Number(value, error);

    public static string Number(double? value, double? error = null) => (value, error) switch
    {
        (null, _) => Missing,
        ({ } known, { } bound) => Within(known, bound),
        ({ } known, _) => Significant(known),
    };

    /// <summary>A change in percent, signed, in at most six characters unless it is vast.</summary>
    public static string Change(double? percent, double? error = null) => percent switch
    {
        null => Missing,
        { } value when IsNoChange(value) => IsNoChange(error ?? 0) ? "0" : Number(0, error),
        { } value when error is not null => (value < 0 ? "-" : "+") + Number(Math.Abs(value), error),
        { } value => (value < 0 ? "-" : "+") + Math.Abs(value) switch
        {
            < 0.0005 or >= 99_999.5 => Words.Rounded(Math.Abs(value), digits: 1),
            < 0.0995 => Fixed(Math.Abs(value), 3),
            < 9.995 => Fixed(Math.Abs(value), 2),
            < 999.95 => Fixed(Math.Abs(value), 1),
            _ => Fixed(Math.Abs(value), 0),
        },
    };

    /// <summary>A standard deviation in percent.</summary>
    public static string Size(double percent, double? error = null) => Change(percent, error).TrimStart('+');

    /// <summary>A standard error, in two digits.</summary>
    public static string Sampling(double? error) => error is { } known ? Words.Rounded(known, digits: 2) : Missing;

    public static string Correlation(double? value) => value is { } known ? Fixed(known, 2) : Missing;

    /// <summary>The size of a change in percent, as one would say it: 0.85%, 1.04%, 92%.</summary>
    public static string Spoken(double percent, double? error = null) => Math.Abs(percent) switch
    {
        var size when error is not null => Number(size, error),
        (< 0.1 or >= 1e6) and var size => Words.Rounded(size, digits: 2),
        < 10 and var size => Fixed(size, 2),
        var size => Fixed(size, size is > 99 and < 100 ? 1 : 0),
    } + "%";

    private static string Significant(double value) =>
        IsPlain(value) ? Fixed(value, Math.Max(0, 3 - Magnitude(value))) : Words.Rounded(value, digits: 4);

    /// <summary>
    /// "1.036 ± 0.001": up to four digits, the last of which is the error's first. The error is rounded up, and
    /// covers the rounding of the value too.
    /// </summary>
    private static string Within(double value, double error)
    {
        if (value == 0 && error == 0)
        {
            return "0";
        }

        double size = Math.Max(Math.Abs(value), error);
        int last = Math.Max(Magnitude(size) - 3, error > 0 ? Magnitude(error) : int.MinValue);
        last = IsPlain(size) ? Math.Min(last, 0) : last;
        double unit = Math.Pow(10, last), shown = (Math.Round(value / unit) * unit) + 0.0;
        double bound = Math.Ceiling((error + Math.Abs(shown - value)) / unit) * unit;
        return IsPlain(size)
            ? $"{Fixed(shown, -last)} ± {Fixed(bound, -last)}"
            : $"{Words.Rounded(shown, digits: 5)} ± {Words.Rounded(bound, digits: 2)}";
    }

    private static bool IsPlain(double value) => Math.Abs(value) is >= 1e-3 and < 1e6;

    private static int Magnitude(double value) => (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-9);

    private static string Fixed(double value, int decimals) =>
        value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
}
