using System.Globalization;
using Entrepot.Modeling;

namespace Entrepot.IO.Panels;

/// <summary>A panel's numbers as tables show them, with their points in line.</summary>
internal static class PanelFigures
{
    public static string Decimals(double? value, int decimals) => value switch
    {
        null => "-",
        { } vast when Math.Abs(vast) >= 1e7 => Words.Rounded(vast),
        { } usual => usual.ToString($"F{decimals}", CultureInfo.InvariantCulture),
    };

    public static string Percent(double? fraction) => fraction is null ? "-" : Decimals(100 * fraction, 2) + "%";

    public static string Counted(int count, string noun) => $"{Words.Count(count)} {noun}{(count == 1 ? "" : "s")}";
}
