using Entrepot.Modeling;
using static Entrepot.Modeling.GrowthFit;

namespace Entrepot.Panels;

/// <summary>
/// Bernard and Jensen's regression: the yearly growth of a plant over some years, on its export status at both ends
/// and its log employment at the start. Coefficients are relative to plants that export at neither end.
/// </summary>
internal sealed record GrowthRegression(
    string Variable, int Years, double Start, double Both, double Stop, int Observations)
{
    public string Key => $"{Variable}_{Years}";

    public IEnumerable<(string Key, double? Value)> Numbers =>
        [("start", Start), ("both", Both), ("stop", Stop), ("observations", Observations)];

    public IEnumerable<(string Key, double? Value)> Entries =>
        Numbers.Select(number => ($"growth.{Key}.{number.Key}", number.Value));

    /// <summary>The regressions that have full rank and more observations than coefficients.</summary>
    public static GrowthRegression[] AllOf(Panel panel)
    {
        GrowthFit[] employment = [.. Horizons.Select(years => new GrowthFit(years))];
        GrowthFit[] revenue = [.. Horizons.Select(years => new GrowthFit(years))];
        var logs = new (double Employment, double Revenue)[panel.LastYear - panel.FirstYear + 1];
        for (int plant = 0; plant < panel.Plants; plant++)
        {
            ReadOnlySpan<PlantYear> history = panel.History(plant);
            for (int end = 0; end < history.Length; end++)
            {
                logs[end] = (Math.Log(history[end].Employment), Math.Log(history[end].Revenue));
                for (int start = end - 1; start >= Math.Max(0, end - Horizons[^1]); start--)
                {
                    int horizon = Horizons.AsSpan().IndexOf(history[end].Year - history[start].Year);
                    if (horizon >= 0 && history[start].KnowsExports && history[end].KnowsExports)
                    {
                        (bool exported, bool exports) = (history[start].IsExporter, history[end].IsExporter);
                        double size = logs[start].Employment;
                        employment[horizon].Add(exported, exports, size, logs[end].Employment - size);
                        revenue[horizon].Add(exported, exports, size, logs[end].Revenue - logs[start].Revenue);
                    }
                }
            }
        }

        return [.. Solved("employment", employment), .. Solved("revenue", revenue)];
    }

    private static IEnumerable<GrowthRegression> Solved(string variable, GrowthFit[] fits)
    {
        foreach ((int years, GrowthFit fit) in Horizons.Zip(fits))
        {
            if (fit.Count > Coefficients && fit.Solve() is var (start, both, stop))
            {
                yield return new(variable, years, start, both, stop, fit.Count);
            }
        }
    }
}
