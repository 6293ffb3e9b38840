using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Both countries along the transition: from unknown sequences to as many errors.</summary>
/// <remarks>
/// A year's row holds home's unknowns, then foreign's, then the relative market size. Countries that are equal before
/// and after the reform are one country that is its own partner, and need only the first part.
/// </remarks>
internal sealed class WorldPath : INamedPathSystem
{
    private readonly WorldSteadyState final;
    private readonly CountryPath[] countries;
    private readonly int perCountry;

    public WorldPath(WorldSteadyState baseline, WorldSteadyState final, int periods)
    {
        (Baseline, this.final, Periods) = (baseline, final, periods);
        CountryPath home = new(baseline.Home, final.Home, periods);
        bool areEqual = baseline.Economy.HasEqualCountries && final.Economy.HasEqualCountries;
        countries = areEqual ? [home] : [home, new(baseline.Foreign, final.Foreign, periods)];
        perCountry = Equilibrium.Count(final.Economy);
        Width = areEqual ? perCountry : (2 * perCountry) + 1;
    }

    public WorldSteadyState Baseline { get; }

    public int Periods { get; }

    public int Width { get; }

    /// <summary>The households' budgets in each country's worst year, which the solver has not seen.</summary>
    public IEnumerable<Residual> Budgets =>
        from country in CountryNames.Both.Take(countries.Length)
        let worst = this[country].Select(Equilibrium.HouseholdBudget).Index().MaxBy(year => Residual.SizeOf(year.Item))
        select new Residual($"the household's budget ({country.Name()})", worst.Item, InYear(worst.Index + 1));

    /// <summary>A country's years from 1 to the horizon, as the last sweep left them.</summary>
    public IReadOnlyList<CountryYear> this[Country country] =>
        (country == Country.Home ? countries[0] : countries[^1]).Years;

    public IPathSystem WithPeriods(int periods) => new WorldPath(Baseline, final, periods);

    public void Disturb(double share)
    {
        foreach (CountryPath country in countries)
        {
            country.StartFrom(share);
        }
    }

    public void Sweep(ReadOnlySpan<double> unknowns, Span<double> residuals)
    {
        for (int country = 0; country < countries.Length; country++)
        {
            CountryPath path = countries[country];
            for (int year = 0; year < Periods; year++)
            {
                double marketSize =
                    countries.Length == 1 ? 1 : Math.Exp((country == 0 ? 1 : -1) * LogMarketSize(unknowns, year));
                path.Guess(year, unknowns[Cells(year, country)], marketSize);
            }

            path.SweepBackward();
            for (int year = 0; year < Periods; year++)
            {
                path.Advance(year, unknowns[Cells(year, country)]);
            }

            for (int year = 0; year < Periods; year++)
            {
                path.Errors(year, residuals[Cells(year, country)]);
            }
        }

        for (int year = 0; year < Periods && countries is [var home, var foreign]; year++)
        {
            residuals[LastCell(year)] = Equilibrium.RelativeDemand(
                home.Years[year], foreign.Years[year], LogMarketSize(unknowns, year));
        }
    }

    public Residual Describe(int equation, int period, double value) => new(
        equation < 2 * perCountry
            ? Equilibrium.Name(equation % perCountry, CountryNames.Both[equation / perCountry])
            : Equilibrium.RelativeDemandName,
        value,
        InYear(period));

    private static string InYear(int period) => $"in year {period}";

    private double LogMarketSize(ReadOnlySpan<double> unknowns, int year) =>
        final.LogMarketSize + unknowns[LastCell(year)];

    private Range Cells(int year, int country) =>
        ((year * Width) + (country * perCountry))..((year * Width) + ((country + 1) * perCountry));

    private int LastCell(int year) => ((year + 1) * Width) - 1;
}
