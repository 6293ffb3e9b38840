using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Both countries along the transition: from unknown sequences to as many errors.</summary>
/// <remarks>
/// A year's row holds home's unknowns, then foreign's, then the relative market size. Countries that are equal before
/// and after the reform are one country that is its own partner, and need only the first part.
/// </remarks>
internal sealed class WorldPath
{
    private readonly CountryPath[] countries;
    private readonly double finalLogMarketSize;
    private readonly int periods;
    private readonly int perCountry;
    private readonly int width;

    public WorldPath(TransitionProblem problem, int periods, double progress)
    {
        countries = [.. problem.Countries.Select(country =>
            new CountryPath(problem.Baseline[country], problem.Final[country], periods, progress))];
        (this.periods, perCountry, width) = (periods, problem.PerCountry, problem.Width);
        finalLogMarketSize = problem.Final.LogMarketSize;
    }

    public IReadOnlyList<CountryYear> this[Country country] => (country == Country.Home ? countries[0] : countries[^1]).Years;

    /// <summary>Allocates nothing.</summary>
    public void Sweep(ReadOnlySpan<double> unknowns, Span<double> errors)
    {
        for (int country = 0; country < countries.Length; country++)
        {
            CountryPath path = countries[country];
            for (int year = 0; year < periods; year++)
            {
                double marketSize = countries.Length == 1 ? 1 : Math.Exp((country == 0 ? 1 : -1) * LogMarketSize(unknowns, year));
                path.Guess(year, unknowns[Cells(year, country)], marketSize);
            }

            path.SweepBackward();
            for (int year = 0; year < periods; year++)
            {
                path.Advance(year, unknowns[Cells(year, country)]);
            }

            for (int year = 0; year < periods; year++)
            {
                path.Errors(year, errors[Cells(year, country)]);
            }
        }

        for (int year = 0; year < periods && countries is [var home, var foreign]; year++)
        {
            errors[LastCell(year)] = Equilibrium.RelativeDemand(home.Years[year], foreign.Years[year], LogMarketSize(unknowns, year));
        }
    }

    private double LogMarketSize(ReadOnlySpan<double> unknowns, int year) => finalLogMarketSize + unknowns[LastCell(year)];

    private Range Cells(int year, int country) =>
        ((year * width) + (country * perCountry))..((year * width) + ((country + 1) * perCountry));

    private int LastCell(int year) => ((year + 1) * width) - 1;
}
