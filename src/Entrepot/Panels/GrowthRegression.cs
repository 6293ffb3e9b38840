using Entrepot.Numerics.Linear;

namespace Entrepot.Panels;

/// <summary>
/// Bernard and Jensen's regression: the yearly growth of a plant over some years, on its export status at both ends
/// and its log employment at the start. Coefficients are relative to plants that export at neither end.
/// </summary>
internal sealed record GrowthRegression(
    string Variable, int Years, double Start, double Both, double Stop, int Observations)
{
    private const int Statuses = 4;
    private const int Coefficients = Statuses + 1;

    private static readonly int[] Horizons = [1, 3, 4, 8];

    public string Key => $"{Variable}_{Years}";

    public IEnumerable<(string Key, double? Value)> Numbers =>
        [("start", Start), ("both", Both), ("stop", Stop), ("observations", Observations)];

    public IEnumerable<(string Key, double? Value)> Entries =>
        Numbers.Select(number => ($"growth.{Key}.{number.Key}", number.Value));

    /// <summary>The regressions that have full rank and more observations than coefficients.</summary>
    public static GrowthRegression[] AllOf(Panel panel)
    {
        Sums[] employment = [.. Horizons.Select(years => new Sums("employment", years))];
        Sums[] revenue = [.. Horizons.Select(years => new Sums("revenue", years))];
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
                        int status = (history[start].IsExporter ? 2 : 0) + (history[end].IsExporter ? 1 : 0);
                        double size = logs[start].Employment;
                        employment[horizon].Add(status, size, logs[end].Employment - size);
                        revenue[horizon].Add(status, size, logs[end].Revenue - logs[start].Revenue);
                    }
                }
            }
        }

        return [.. employment.Concat(revenue).Select(sums => sums.Solve()).OfType<GrowthRegression>()];
    }

    /// <summary>The normal equations, with an intercept for each status: never, start, stop and both.</summary>
    private sealed class Sums(string variable, int years)
    {
        private readonly SmallMatrix products = new(Coefficients, Coefficients), targets = new(Coefficients, 1);
        private int count;
        private double origin;

        public void Add(int status, double logEmployment, double change)
        {
            if (!double.IsFinite(logEmployment + change))
            {
                return;
            }

            origin = count++ == 0 ? logEmployment : origin;
            double size = logEmployment - origin;
            products[status, status]++;
            products[Statuses, status] = products[status, Statuses] += size;
            products[Statuses, Statuses] += size * size;
            targets[status, 0] += change;
            targets[Statuses, 0] += size * change;
        }

        public GrowthRegression? Solve()
        {
            if (count <= Coefficients || SymmetricInverse.Of(products) is not { } inverse)
            {
                return null;
            }

            SmallMatrix fit = 1.0 / years * (inverse * targets);
            double never = fit[0, 0];
            return new(variable, years, fit[1, 0] - never, fit[3, 0] - never, fit[2, 0] - never, count);
        }
    }
}
