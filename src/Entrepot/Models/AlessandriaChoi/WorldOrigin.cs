using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The state in which news finds the world: all that was chosen before the year in which it comes.</summary>
/// <param name="Home">Home's state.</param>
/// <param name="Foreign">Foreign's; the same object if the countries have been equal all along.</param>
internal sealed record WorldOrigin(CountryOrigin Home, CountryOrigin Foreign)
{
    /// <summary>The steady state that the world has not yet left or expected to leave; otherwise null.</summary>
    public WorldSteadyState? Rest { get; private init; }

    public bool HasEqualCountries => ReferenceEquals(Home, Foreign);

    public CountryOrigin this[Country country] => country == Country.Home ? Home : Foreign;

    public static WorldOrigin In(WorldSteadyState world)
    {
        static CountryOrigin Of(CountrySteadyState country) => new(country.Year, country.Year, country.Nontradables);

        CountryOrigin home = Of(world.Home);
        return new WorldOrigin(home, world.Foreign == world.Home ? home : Of(world.Foreign)) { Rest = world };
    }

    /// <summary>The state at the start of a year, from 2, of a path that has been solved.</summary>
    public static WorldOrigin On(WorldPath path, int year)
    {
        if (path.Origin.Rest is { } rest && path.Origin.StaysAtRestUnder(path.Schedule))
        {
            return In(rest);
        }

        CountryOrigin Of(Country country) => new(
            path[country][year - 1], path[country][year - 2], path.Nontradables(country).ElementAt(year - 1));

        CountryOrigin home = Of(Country.Home);
        return new WorldOrigin(home, path.HasEqualCountries ? home : Of(Country.Foreign));
    }

    public bool KeepsCountriesEqualUnder(Schedule schedule) =>
        HasEqualCountries && schedule.Steps.All(WorldPolicy.TreatsCountriesAlike);

    public bool StaysAtRestUnder(Schedule schedule) =>
        Rest is not null && schedule.Steps.All(Rest.Economy.Values.IsSameAs);

    /// <summary>Whether anyone lends: there is a bond, something happens, and it sets the countries apart.</summary>
    public bool HasLendingUnder(Schedule schedule) =>
        Home.Expected.Economy.HasBond && !KeepsCountriesEqualUnder(schedule) && !StaysAtRestUnder(schedule);
}

/// <summary>One country's part of a <see cref="WorldOrigin"/>.</summary>
/// <param name="Expected">The year of the news as it was expected. Its plants, capital and debts are sunk.</param>
/// <param name="Previous">The year before, whose choices made this year's starters and stoppers.</param>
/// <param name="Nontradables">The masses of non-tradable plants by z.</param>
internal sealed record CountryOrigin(CountryYear Expected, CountryYear Previous, double[] Nontradables);
