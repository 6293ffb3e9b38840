using Entrepot.Modeling;
using Entrepot.Numerics;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>
/// Both countries' steady state under balanced trade. They meet in one number, the relative market size.
/// </summary>
internal sealed class WorldSteadyState
{
    private const double FirstStep = 0.05;
    private const double Accuracy = 1e-13;

    private readonly string when;

    private WorldSteadyState(Economy economy, PlantProcess process, double logMarketSize, string when)
    {
        (Economy, LogMarketSize, this.when) = (economy, logMarketSize, when);
        Home = new CountrySteadyState(
            economy, process, economy.Home, economy.Home.ExportReach * Math.Exp(logMarketSize));
        Foreign = economy.HasEqualCountries
            ? Home
            : new CountrySteadyState(
                economy, process, economy.Foreign, economy.Foreign.ExportReach * Math.Exp(-logMarketSize));
    }

    public Economy Economy { get; }

    public CountrySteadyState Home { get; }

    /// <summary>The same object as <see cref="Home"/> if the countries are equal.</summary>
    public CountrySteadyState Foreign { get; }

    /// <summary>ln d: foreign's market size over home's, as a plant sees it.</summary>
    public double LogMarketSize { get; }

    public Residual LargestResidual => Residual.Largest(Economy.HasEqualCountries
        ? Home.Residuals(Country.Home, when)
        : [
            .. Home.Residuals(Country.Home, when),
            .. Foreign.Residuals(Country.Foreign, when),
            new(Equilibrium.RelativeDemandName, RelativeDemand, when),
        ]);

    private double RelativeDemand => Equilibrium.RelativeDemand(Home.Year, Foreign.Year, LogMarketSize);

    public CountrySteadyState this[Country country] => country == Country.Home ? Home : Foreign;

    /// <param name="economy">The parameters.</param>
    /// <param name="process">Their productivity process on the grid.</param>
    /// <param name="stage">"before the reform" or "after the reform", for messages.</param>
    public static WorldSteadyState Solve(Economy economy, PlantProcess process, string stage)
    {
        WorldSteadyState At(double logMarketSize) =>
            new(economy, process, logMarketSize, $"in the steady state {stage}");
        WorldSteadyState world = economy.HasEqualCountries ? At(0) : BalanceTrade(economy, At);
        foreach (Country country in CountryNames.Both.Where(country => !world[country].IsViable))
        {
            double tariff = world[country].Year.Policy.Tariff;
            throw new NoEquilibriumException(
                $"No steady state {stage}: {country.Name()}'s import subsidy of {Words.Percent(-tariff)} costs so much "
                + "that nothing is left to consume. Raise the tariff toward 0.");
        }

        return world;
    }

    private static WorldSteadyState BalanceTrade(Economy economy, Func<double, WorldSteadyState> at)
    {
        // Start where exporting pays equally well in both countries.
        double start = 0.5 * Math.Log(economy.Foreign.ExportReach / economy.Home.ExportReach);
        if (Roots.OfFalling(size => at(size).RelativeDemand, start, FirstStep, Accuracy) is { } root)
        {
            return at(root);
        }

        WorldSteadyState first = at(start);
        if (!first.Home.IsViable || !first.Foreign.IsViable)
        {
            return first;
        }

        throw first.Home.Year.Spending.Exports > 0 && first.Foreign.Year.Spending.Exports > 0
            ? new SolverException($"No exchange rate was found that balances trade: {first.LargestResidual}.")
            : new NoEquilibriumException(
                $"Nobody exports {first.when}, so unequal countries have no exchange rate. Lower the tariff or the "
                + "costs of trade."
            );
    }
}
