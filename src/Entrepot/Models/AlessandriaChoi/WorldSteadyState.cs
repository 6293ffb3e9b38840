using Entrepot.Modeling;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>
/// Both countries' steady state, given home's surplus. They meet in one number, the relative market size.
/// </summary>
internal sealed class WorldSteadyState
{
    private const double FirstStep = 0.05;
    private const double Accuracy = 1e-13;

    private readonly Setting setting;

    private WorldSteadyState(Setting setting, double logMarketSize, WorldSteadyState? near)
    {
        CountrySteadyState Solve(Policy policy, double side, PlantValues? values) => new(
            Economy,
            setting.Process,
            policy,
            reach: policy.ExportReach * Math.Exp(side * logMarketSize),
            importsPerExport: Math.Exp(-side * Surplus),
            values);

        (this.setting, LogMarketSize) = (setting, logMarketSize);
        Home = Solve(Economy.Policy.Home, side: 1, near?.Home.Values);
        Foreign = setting.HasEqualCountries
            ? Home
            : Solve(Economy.Policy.Foreign, side: -1, (near?.Foreign ?? Home).Values);
    }

    public Economy Economy => setting.Economy;

    /// <summary>ln(X / IM) at home. It is zero unless a free bond has left one country in debt.</summary>
    public double Surplus => setting.Surplus;

    public CountrySteadyState Home { get; }

    /// <summary>The same object as <see cref="Home"/> if the countries are equal.</summary>
    public CountrySteadyState Foreign { get; }

    /// <summary>ln d: foreign's market size over home's, as a plant sees it.</summary>
    public double LogMarketSize { get; }

    public Residual LargestResidual => Residual.Largest(setting.HasEqualCountries
        ? Home.Residuals(Country.Home, setting.When)
        : [
            .. Home.Residuals(Country.Home, setting.When),
            .. Foreign.Residuals(Country.Foreign, setting.When),
            new(Equilibrium.RelativeDemandName, RelativeDemand, setting.When),
        ]);

    private double RelativeDemand => Equilibrium.RelativeDemand(Home.Year, Foreign.Year, LogMarketSize);

    public CountrySteadyState this[Country country] => country == Country.Home ? Home : Foreign;

    /// <summary>The steady state in which trade balances.</summary>
    /// <param name="economy">The parameters.</param>
    /// <param name="process">Their productivity process on the grid.</param>
    /// <param name="stage">"before the reform" or "after the reform", for messages.</param>
    public static WorldSteadyState Solve(Economy economy, PlantProcess process, string stage) =>
        Solve(new Setting(economy, process, stage, Surplus: 0), near: null);

    /// <summary>The same economy's steady state with another <see cref="Surplus"/>.</summary>
    public WorldSteadyState WithSurplus(double surplus) => Solve(setting with { Surplus = surplus }, near: this);

    private static WorldSteadyState Solve(Setting setting, WorldSteadyState? near)
    {
        WorldSteadyState world = setting.HasEqualCountries ? new(setting, 0, near) : ClearWorldMarket(setting, near);
        foreach (Country country in CountryNames.Both.Where(country => !world[country].IsViable))
        {
            double tariff = world[country].Year.Policy.Tariff;
            throw new NoEquilibriumException(
                $"No steady state {setting.Stage}: {country.Name()}'s "
                + (setting.Surplus == 0
                    ? $"import subsidy of {Words.Percent(-tariff)} costs so much that nothing is left to consume. "
                        + "Raise the tariff toward 0."
                    : "debt costs so much that nothing is left to consume. Set bond_fee = 0.01 under [parameters]."));
        }

        return world;
    }

    private static WorldSteadyState ClearWorldMarket(Setting setting, WorldSteadyState? near)
    {
        WorldSteadyState first = new(setting, near?.LogMarketSize ?? setting.Economy.Policy.EvenLogMarketSize, near);
        WorldSteadyState last = first;
        WorldSteadyState At(double size) => last = size == last.LogMarketSize
            ? last
            : new WorldSteadyState(setting, size, double.IsFinite(last.RelativeDemand) ? last : null);

        if (Roots.OfFalling(size => At(size).RelativeDemand, first.LogMarketSize, FirstStep, Accuracy) is { } root)
        {
            return At(root);
        }

        if (!first.Home.IsViable || !first.Foreign.IsViable)
        {
            return first;
        }

        throw first.Home.Year.Spending.Exports > 0 && first.Foreign.Year.Spending.Exports > 0
            ? new SolverException($"No exchange rate was found that balances trade: {first.LargestResidual}.")
            : new NoEquilibriumException(
                $"Nobody exports {setting.When}, so unequal countries have no exchange rate. Lower the tariff or the "
                + "costs of trade.");
    }

    /// <summary>All that is given in the search for the relative market size.</summary>
    private sealed record Setting(Economy Economy, PlantProcess Process, string Stage, double Surplus)
    {
        public bool HasEqualCountries => Economy.HasEqualCountries && Surplus == 0;

        public string When => $"in the steady state {Stage}";
    }
}
