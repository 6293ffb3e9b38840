using System.Numerics.Tensors;
using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Both countries along the transition: from unknown sequences to as many errors.</summary>
/// <remarks>
/// A year's row holds home's unknowns, then foreign's, then the relative market size, and then home's surplus if the
/// countries lend. Countries that start equal and are treated alike in every year are one country that is its own
/// partner, and need only the first part.
/// </remarks>
internal sealed class WorldPath : IStiffPathSystem
{
    /// <summary>A cohort is forgotten when less than this share of it can be left.</summary>
    private const double Forgotten = 1e-6;

    private readonly CountryPath[] countries;
    private readonly BondMarket? bonds;
    private readonly int perCountry;

    /// <summary>
    /// Each year's ln d when its unknown is zero: the final one, moved as that year's policy suggests.
    /// </summary>
    private readonly double[] usualLogMarketSize;

    public WorldPath(WorldOrigin origin, Schedule schedule, WorldSteadyState final, int periods)
    {
        (Origin, Schedule, Final, Periods) = (origin, schedule, final, periods);
        CountryPath home = new(origin.Home, final.Home, periods);
        countries = origin.KeepsCountriesEqualUnder(schedule)
            ? [home]
            : [home, new(origin.Foreign, final.Foreign, periods)];
        bonds = origin.HasLendingUnder(schedule)
            ? new BondMarket(origin.Home.Expected, final, home.Years, countries[1].Years)
            : null;
        usualLogMarketSize = new double[periods];
        perCountry = Equilibrium.Count(final.Economy);
        Width = HasEqualCountries ? perCountry : (2 * perCountry) + (HasLending ? 2 : 1);
    }

    public WorldOrigin Origin { get; }

    public Schedule Schedule { get; }

    public WorldSteadyState Final { get; }

    public int Periods { get; }

    public int Width { get; }

    /// <summary>Only plants link distant years, and none outlives the death rate of the best.</summary>
    public int Memory => (int)Math.Min(
        Math.Log(Forgotten) / Math.Log(1 - Final.Economy.Values[Parameters.DeathRate]),
        Rules.MostPeriodsOn(Final.Home.Year.Process.Grid) / 2);

    /// <summary>Only bonds and sharp entry bring roots near one, whose stability takes a long probe.</summary>
    public int QuickProbe => HasLending || HasKinks ? 2 * Memory : Memory / 4;

    public bool HasKinks => Final.Economy.EntryAdjustment < EntrySupply.SmoothAdjustment / 10;

    public double Sharpness
    {
        get;
        set
        {
            field = value;
            foreach (CountryPath country in countries)
            {
                country.EntryAdjustment = EntrySupply.AdjustmentAt(value, Final.Economy.EntryAdjustment);
            }
        }
    } = 1;

    public bool HasEqualCountries => countries.Length == 1;

    public bool HasLending => bonds is not null;

    /// <summary>The households' budgets in each country's worst year, which the solver has not seen.</summary>
    public IEnumerable<Residual> Budgets =>
        from country in CountryNames.Both.Take(countries.Length)
        let worst = this[country].Select(Equilibrium.HouseholdBudget).Index().MaxBy(year => Residual.SizeOf(year.Item))
        select new Residual($"the household's budget ({country.Name()})", worst.Item, InYear(worst.Index + 1));

    /// <summary>A country's years from 1 to the horizon, as the last sweep left them.</summary>
    public IReadOnlyList<CountryYear> this[Country country] =>
        (country == Country.Home ? countries[0] : countries[^1]).Years;

    /// <summary>
    /// The masses of a country's non-tradable plants by z, year by year. Sweeps need only their sums.
    /// </summary>
    public IEnumerable<double[]> Nontradables(Country country)
    {
        double[] masses = Origin[country].Nontradables;
        foreach (CountryYear year in this[country])
        {
            yield return masses;
            masses = year.Process.Survivors(masses);
            TensorPrimitives.MultiplyAdd(year.Process.Entrants, year.NontradableEntry.Entrants, masses, masses);
        }
    }

    public IPathSystem WithPeriods(int periods) =>
        new WorldPath(Origin, Schedule, Final, periods) { Sharpness = Sharpness };

    public void Disturb(double share)
    {
        Dictionary<ParameterValues, WorldPolicy> blends = Schedule.Steps.ToDictionary(
            step => step, step => WorldPolicy.Between(Schedule.Final, step, share));
        double finalGuess = Final.Economy.Policy.EvenLogMarketSize;
        for (int year = 0; year < Periods; year++)
        {
            WorldPolicy policy = blends[Schedule[year + 1]];
            countries[^1].Years[year].Policy = policy.Foreign;
            countries[0].Years[year].Policy = policy.Home;
            usualLogMarketSize[year] = Final.LogMarketSize + (policy.EvenLogMarketSize - finalGuess);
        }

        bonds?.InheritedShare = share;
        foreach (CountryPath country in countries)
        {
            country.StartFrom(share);
        }
    }

    public void Sweep(ReadOnlySpan<double> unknowns, Span<double> residuals)
    {
        for (int country = 0; country < countries.Length; country++)
        {
            SweepCountry(country, unknowns, residuals);
        }

        bonds?.Settle();
        for (int year = 0; year < Periods && countries is [var home, var foreign]; year++)
        {
            residuals[MarketSizeCell(year)] = Equilibrium.RelativeDemand(
                home.Years[year], foreign.Years[year], LogMarketSize(unknowns, year));
            if (bonds is not null)
            {
                residuals[SurplusCell(year)] = bonds.Error(year);
            }
        }
    }

    /// <summary>Names an equation, counted from 0, in a period, counted from 1.</summary>
    public Residual Describe(int equation, int period, double value) => new(
        equation < MarketSizeCell(0) ? Equilibrium.Name(equation % perCountry, CountryNames.Both[equation / perCountry])
            : equation == MarketSizeCell(0) ? Equilibrium.RelativeDemandName
            : bonds!.EquationName,
        value,
        InYear(period));

    private static string InYear(int period) => $"in year {period}";

    private void SweepCountry(int country, ReadOnlySpan<double> unknowns, Span<double> residuals)
    {
        // What is large to one country is small to the other, and one's surplus is the other's deficit.
        CountryPath path = countries[country];
        double side = country == 0 ? 1 : -1;
        for (int year = 0; year < Periods; year++)
        {
            double marketSize = HasEqualCountries ? 1 : Math.Exp(side * LogMarketSize(unknowns, year));
            double importsPerExport = HasLending ? Math.Exp(-side * (Final.Surplus + unknowns[SurplusCell(year)])) : 1;
            path.Guess(year, unknowns[Cells(year, country)], marketSize, importsPerExport);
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

    private double LogMarketSize(ReadOnlySpan<double> unknowns, int year) =>
        usualLogMarketSize[year] + unknowns[MarketSizeCell(year)];

    private Range Cells(int year, int country) =>
        ((year * Width) + (country * perCountry))..((year * Width) + ((country + 1) * perCountry));

    private int MarketSizeCell(int year) => (year * Width) + (2 * perCountry);

    private int SurplusCell(int year) => MarketSizeCell(year) + 1;
}
