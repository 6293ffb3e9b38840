using System.Globalization;
using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>Numbers and series as the screen shows them. The files have full precision.</summary>
internal static class Figures
{
    private const string Missing = "-";
    private const string Bars = "▁▂▃▄▅▆▇█";

    /// <summary>A change in percent below this is the solver's own error.</summary>
    private const double NoChange = 1e-9;

    public static bool IsNoChange(double percent) => Math.Abs(percent) < NoChange;

    /// <summary>Four significant digits; a share is shown in percent.</summary>
    public static string Level(Quantity quantity, double? value) => value switch
    {
        null => Missing,
        { } share when quantity.Is(QuantityTraits.Share) => Significant(100 * share) + "%",
        { } level => Significant(level),
    };

    public static string Number(double? value) => value is { } known ? Significant(known) : Missing;

    /// <summary>A change in percent, signed, in at most six characters unless it is vast.</summary>
    public static string Change(double? percent) => percent switch
    {
        null => Missing,
        { } value when IsNoChange(value) => "0",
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
    public static string Size(double percent) => Change(percent).TrimStart('+');

    public static string Correlation(double? value) => value is { } known ? Fixed(known, 2) : Missing;

    /// <summary>The size of a change in percent, as one would say it: 0.85%, 1.04%, 92%.</summary>
    public static string Spoken(double percent) => Math.Abs(percent) switch
    {
        (< 0.1 or >= 1e6) and var size => Words.Rounded(size, digits: 2),
        < 10 and var size => Fixed(size, 2),
        var size => Fixed(size, size is > 99 and < 100 ? 1 : 0),
    } + "%";

    /// <summary>A bar for each value, from the lowest to the highest.</summary>
    public static string Sparkline(IReadOnlyList<double?> percents)
    {
        double low = percents.Min() ?? 0, range = (percents.Max() ?? 0) - low;
        return string.Concat(percents.Select(percent => percent is { } value
            ? Bars[IsNoChange(range) ? 0 : (int)Math.Round((value - low) / range * (Bars.Length - 1))]
            : ' '));
    }

    private static string Significant(double value) => Math.Abs(value) is < 1e-3 or >= 1e6
        ? Words.Rounded(value, digits: 4)
        : Fixed(value, Math.Max(0, 3 - (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-9)));

    private static string Fixed(double value, int decimals) =>
        value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
}
