using Entrepot.Models.CosarGunerTybout;
using Entrepot.Numerics.Grids;

namespace Entrepot.Tests.CosarGunerTybout;

/// <summary>One firm's year.</summary>
internal readonly record struct Year(double Size, double Profit, double Value, double Wage, double Rent)
{
    public bool Exports { get; init; }

    public bool Stays { get; init; }
}

/// <summary>
/// The firm's problem, slowly and straight from the equations, at any productivity and size. From the solver it takes
/// only the market and next year's expected values.
/// </summary>
internal sealed class ExactFirm(SteadyState state, double logProductivity)
{
    private readonly Economy economy = state.Economy;
    private readonly Market market = state.Totals.Market;
    private readonly (QuadraticSpline Firm, QuadraticSpline Jobs) future = state.Values.ExpectedAfter(logProductivity);

    /// <summary>The best of sizes evenly spaced in logarithms, before and after zooming in on it.</summary>
    public Year Best(double size, int trials)
    {
        (double low, double high) = (economy.EntrantSize, Math.Min(4 * size, state.Grid.Sizes[^1]));
        Year best = Choose(size, low);
        for (int zoom = 0; zoom < 3; zoom++)
        {
            double ratio = Math.Pow(high / low, 1.0 / trials), next = low;
            for (int trial = 0; trial < trials; trial++)
            {
                best = Choose(size, next *= ratio) is var year && year.Value > best.Value ? year : best;
            }

            (low, high) = (Math.Max(economy.EntrantSize, best.Size / ratio), best.Size * ratio);
        }

        return best;
    }

    private Year Choose(double size, double next)
    {
        (double sigma, double beta, double d) = (economy.Elasticity, economy.BargainingPower, economy.DiscountFactor);
        double a = (sigma - 1) / sigma, theta = a * economy.ReturnsToLabor;
        double share = beta * theta / (1 - beta + (beta * theta));
        double home = Math.Exp((market.LogDemand / sigma) + (a * logProductivity) + (theta * Math.Log(next)));
        double gain = market.ExportPremium * home, exportCost = economy.ExportFixedCost;
        bool exports = gain > exportCost;
        double bargained = ((1 - beta) * (d + ((1 - d) * economy.HomeProduction)))
            + (share / next * (home + (exports ? gain * (1 - Math.Pow(exportCost / gain, 1 / share)) : 0)));
        double continuation = future.Firm.At(next);
        double reservation = 1 - (continuation > 0 ? future.Jobs.At(next) / next : 0);
        double wage = Math.Max(bargained, reservation), lambda = economy.VacancyCostCurvature;
        double hiring = next > size
            ? economy.VacancyCost / lambda * Math.Pow((next - size) / (market.FillingRate * size), lambda)
            : 0;
        double profit = home + (exports ? gain - exportCost : 0) - (wage * next) - economy.OperatingCost - hiring;
        return new Year(next, profit, d * (profit + Math.Max(0, continuation)), wage, wage - reservation)
        {
            Exports = exports,
            Stays = continuation > 0,
        };
    }
}
