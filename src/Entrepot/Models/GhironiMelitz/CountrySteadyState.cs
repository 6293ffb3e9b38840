using Entrepot.Modeling;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>
/// One country's steady state, by section A of the appendix, given the relative size of its export market.
/// </summary>
/// <remarks>
/// Profits and sales are in units of effective labor, in which free entry fixes them without any price.
/// </remarks>
internal sealed class CountrySteadyState
{
    private const int MaxIterations = 100;

    private readonly Economy economy;
    private readonly double entryCost;
    private readonly double fixedCost;

    /// <summary>A firm's gross profit abroad over that at home.</summary>
    private readonly double reach;

    /// <param name="economy">The shared parameters.</param>
    /// <param name="values">All parameters.</param>
    /// <param name="country">The country.</param>
    /// <param name="marketSize">Q^θ C* / C from its side: 1 between equal countries.</param>
    public CountrySteadyState(Economy economy, ParameterValues values, Country country, double marketSize)
    {
        this.economy = economy;
        (entryCost, fixedCost) = (values[Parameters.EntryCost, country], values[Parameters.ExportFixedCost, country]);
        reach = marketSize * Math.Pow(values[Parameters.Iceberg, country], 1 - economy.Elasticity);

        // (A.11) holds if it leaves the least productive firm willing to export, and otherwise (A.6).
        double ifAllExport = ((economy.Annuity * entryCost) + fixedCost) / (economy.MeanOverLeast * (1 + reach));
        LeastProfit = reach * ifAllExport >= fixedCost ? ifAllExport : ProfitIfSomeExport();

        // (A.5), and the labor market of section B with entry from (A.7).
        double cutoff = Math.Max(1, fixedCost / (reach * LeastProfit)),
            exporting = Math.Pow(cutoff, -economy.SalesShape);
        double homeSales = economy.Elasticity * economy.MeanOverLeast * LeastProfit;
        double exports = homeSales * reach * cutoff * exporting;
        double laborPerFirm = ((homeSales + exports) / economy.Markup) + (exporting * fixedCost)
            + (entryCost * economy.DeathRate / economy.Survival);
        Firms = values[Parameters.Productivity, country] * values[Parameters.Labor, country] / laborPerFirm;
        Exports = Firms * exports;

        // Trade balances, so spending equals sales. The price index (A.10) then gives the cost of labor.
        double spending = Firms * (homeSales + exports);
        LaborCost = economy.Minimum(country) / economy.Markup
            * Math.Pow(spending / (economy.Elasticity * LeastProfit), 1 / (economy.Elasticity - 1));
        Consumption = LaborCost * spending;
        Payoff = LaborCost * entryCost * (1 + economy.Annuity);
    }

    /// <summary>The profit that a firm with the lowest draw makes at home.</summary>
    public double LeastProfit { get; }

    public double Exports { get; }

    public double Firms { get; }

    /// <summary>u = w / Z, in baskets.</summary>
    public double LaborCost { get; }

    /// <summary>C, in baskets.</summary>
    public double Consumption { get; }

    /// <summary>v + d, in baskets.</summary>
    public double Payoff { get; }

    /// <summary>Both countries, at the relative market size that balances trade, and the terms of labor.</summary>
    public static (CountrySteadyState Home, CountrySteadyState Foreign, double TermsOfLabor) SolveWorld(
        Economy economy, ParameterValues values)
    {
        (CountrySteadyState, CountrySteadyState) At(double logSize) =>
            (
                new(economy, values, Country.Home, Math.Exp(logSize)),
                new(economy, values, Country.Foreign, Math.Exp(-logSize)));

        // Q^θ C* / C = TOL^θ (π* / π) (z_min / z_min*)^(θ-1), and balanced trade makes TOL the ratio of exports.
        double logDraws = Math.Log(economy.Minimum(Country.Home) / economy.Minimum(Country.Foreign));
        double Excess(double logSize)
        {
            (CountrySteadyState home, CountrySteadyState foreign) = At(logSize);
            double implied = (economy.Elasticity * Math.Log(home.Exports / foreign.Exports))
                + Math.Log(foreign.LeastProfit / home.LeastProfit) + ((economy.Elasticity - 1) * logDraws);
            return (logSize - implied) / economy.Elasticity;
        }

        // If there is no root, the check of the full system names the equation that fails.
        (CountrySteadyState home, CountrySteadyState foreign) = At(Roots.OfFalling(Excess, 0, 0.05, 1e-14) ?? 0);
        return (home, foreign, home.Exports / foreign.Exports);
    }

    /// <summary>(A.6), by Newton's method in logarithms, where it is convex and so converges from above.</summary>
    private double ProfitIfSomeExport()
    {
        double target = economy.Annuity * entryCost,
            profit = Math.Min(target / economy.MeanOverLeast, fixedCost / reach);
        double step = 1;
        for (int iteration = 0; iteration < MaxIterations && Math.Abs(step) > 1e-10; iteration++)
        {
            double home = economy.MeanOverLeast * profit;
            double abroad =
                fixedCost / (economy.SalesShape - 1) * Math.Pow(reach * profit / fixedCost, economy.SalesShape);
            step = Math.Log(target / (home + abroad)) * (home + abroad) / (home + (economy.SalesShape * abroad));
            profit *= Math.Exp(step);
        }

        return profit;
    }
}
