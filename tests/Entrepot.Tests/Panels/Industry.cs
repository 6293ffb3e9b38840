using Entrepot.Panels;
using MathNet.Numerics.Distributions;

namespace Entrepot.Tests.Panels;

/// <summary>
/// Plants with known parameters. Employment follows productivity with inertia and noise, a plant exits when its new
/// productivity falls below a line in its employment, and an entrant takes its place.
/// </summary>
internal static class Industry
{
    public const double ReturnsToLabor = 0.785, Persistence = 0.814, ShockSd = 0.546, LogDemand = 3, Premium = 0.214;

    private const double RevenueElasticity = 7.0 / 8;
    private const int YearsUnseen = 15;

    public static List<PanelRow> Simulate(int seed, int plants = 1000, int years = 8, bool canFail = true)
    {
        Random random = new(seed);
        double Draw(double sd) => Normal.Sample(random, 0, sd);

        List<PanelRow> rows = [];
        for (int place = 0; place < plants; place++)
        {
            (int generation, double productivity, double labor, bool exports) = (0, Draw(0.8), 3, false);
            for (int year = -YearsUnseen; year < years; year++)
            {
                productivity = (Persistence * productivity) + Draw(ShockSd);
                if (canFail && productivity < -0.7 - (0.3 * (labor - 3)))
                {
                    (generation, productivity, labor, exports) = (generation + 1, Draw(0.6), 3 + Draw(0.3), false);
                }

                labor = 3 + (0.5 * (labor - 3)) + (0.25 * productivity) + Draw(0.15);
                exports = (0.5 * productivity) + (exports ? 1.2 : 0) + Draw(1) > 1.5;
                double output = productivity + (ReturnsToLabor * labor);
                double revenue = Math.Exp(LogDemand + (exports ? Premium : 0) + (RevenueElasticity * output));
                double share = exports ? (1 - Math.Exp(-Premium)) * (0.5 + random.NextDouble()) : 0;
                rows.Add(new($"{place}-{generation}", 2001 + year, revenue, Math.Exp(labor), share * revenue));
            }
        }

        return rows.FindAll(row => row.Year >= 2001);
    }
}
