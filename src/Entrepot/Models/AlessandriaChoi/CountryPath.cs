using System.Numerics.Tensors;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>
/// One country along the transition: given a few unknown sequences, everything else follows in two sweeps.
/// </summary>
/// <remarks>After the last year, values and prices are those of the final steady state.</remarks>
internal sealed class CountryPath
{
    // The unknowns of a year, as deviations from the final steady state. Capital is left out if there is none.
    private const int TradableEntry = 0;
    private const int NontradableEntry = 1;
    private const int LogProfit = 2;
    private const int LogWageUtility = 3;
    private const int LogCapital = 4;

    /// <summary>
    /// Entry in the last years earns almost nothing within the horizon, so without an adjustment cost nothing would
    /// fix its split between the sectors. Those years get at least the paper's cost, which ties them to the steady
    /// state.
    /// </summary>
    private const int TiedYears = 3;

    private const double NegligibleAdjustment = 1e-3;

    private readonly CountryYear expected;
    private readonly CountrySteadyState final;
    private readonly CountryYear[] years;
    private readonly double[] wageUtility;
    private readonly PlantValues values;
    private readonly Plants scratch;
    private readonly NontradableSector nontradables;
    private readonly EntrySupply tradableSupply;
    private readonly EntrySupply nontradableSupply;

    // A sweep repeats only the work over z that its unknowns have changed. That halves the preconditioner's cost, since
    // it nudges one unknown of one country at a time.
    private bool areChoicesStale = true;
    private bool arePlantsStale = true;

    public CountryPath(CountryOrigin origin, CountrySteadyState final, int periods)
    {
        (expected, this.final) = (origin.Expected, final);
        CountryYear end = final.Year;
        years = [.. Enumerable.Range(0, periods).Select(_ => new CountryYear(end.Economy, end.Process, end.Policy))];
        (wageUtility, EntryAdjustment) = (new double[periods], end.Economy.EntryAdjustment);
        (values, scratch) = (PlantValues.Near(final), new Plants(end.Process.Length));
        nontradables = new NontradableSector(origin.Nontradables, end, periods);
        tradableSupply = new EntrySupply(end.Economy, end.TradableEntry.Entrants, end.Tradables.Firms);
        nontradableSupply = new EntrySupply(end.Economy, end.NontradableEntry.Entrants, end.NontradableFirms);
    }

    /// <summary>η, which the solver may raise for a while.</summary>
    public double EntryAdjustment { get; set; }

    /// <summary>The years from 1 to the horizon, as the last sweep left them.</summary>
    public IReadOnlyList<CountryYear> Years => years;

    /// <summary>
    /// Sets the plants and capital of year 1, a share of the way from the final ones to the origin's.
    /// </summary>
    public void StartFrom(double originShare)
    {
        (CountryYear first, CountryYear end) = (years[0], final.Year);
        TensorPrimitives.Lerp(
            end.Plants.NonExporters, expected.Plants.NonExporters, originShare, first.Plants.NonExporters);
        TensorPrimitives.Lerp(end.Plants.Exporters, expected.Plants.Exporters, originShare, first.Plants.Exporters);
        (nontradables.OriginShare, areChoicesStale) = (originShare, true);
        if (end.Economy.HasCapital)
        {
            first.LogCapitalUsed = double.Lerp(end.LogCapital, expected.LogCapitalUsed, originShare);
        }
    }

    /// <summary>Sets a year's prices and capital from its unknowns.</summary>
    /// <param name="index">The year, counted from 0.</param>
    /// <param name="unknowns">This country's unknowns in that year.</param>
    /// <param name="marketSize">The partner's market size over this country's.</param>
    /// <param name="importsPerExport">This country's imports over its exports.</param>
    public void Guess(int index, ReadOnlySpan<double> unknowns, double marketSize, double importsPerExport)
    {
        CountryYear year = years[index], end = final.Year;
        (double, double, double) before = (year.Profit, year.Reach, wageUtility[index]);
        year.Profit = end.Profit * Math.Exp(unknowns[LogProfit]);
        year.Reach = year.Policy.ExportReach * marketSize;
        year.ImportsPerExport = importsPerExport;
        year.LogWageUtility = end.LogWageUtility + unknowns[LogWageUtility];
        wageUtility[index] = Math.Exp(unknowns[LogWageUtility]);
        areChoicesStale |= before != (year.Profit, year.Reach, wageUtility[index]);
        if (end.Economy.HasCapital)
        {
            year.LogCapital = end.LogCapital + unknowns[LogCapital];
            year.LogCapitalUsed = index > 0 ? years[index - 1].LogCapital : year.LogCapitalUsed;
        }
    }

    /// <summary>From the last year to the first: tradable plants' values and export choices.</summary>
    public void SweepBackward()
    {
        arePlantsStale = areChoicesStale;
        if (!areChoicesStale)
        {
            return;
        }

        areChoicesStale = false;
        values.CopyFrom(final.Values);
        int index = years.Length - 1;
        for (; index >= 0 && IsAtRest(index); index--)
        {
            years[index].Choices.CopyFrom(final.Year.Choices);
            years[index].TradableEntrantValue = final.Year.TradableEntrantValue;
        }

        for (double nextUtility = 1; index >= 0; index--)
        {
            // Costs are paid in labor, so the discount factor includes wage growth.
            CountryYear year = years[index];
            double discount = year.Economy.DiscountFactor * nextUtility / wageUtility[index];
            year.TradableEntrantValue = discount * values.OfEntrant(year.Policy);
            values.StepBack(year, discount);
            nextUtility = wageUtility[index];
        }
    }

    /// <summary>One year of the forward sweep: its plants, entry, spending and prices. Years come in order.</summary>
    public void Advance(int index, ReadOnlySpan<double> unknowns)
    {
        CountryYear year = years[index];
        if (arePlantsStale && index > 0)
        {
            year.Plants.FollowFrom(years[index - 1], scratch);
        }

        year.Tradables = arePlantsStale ? year.Plants.Total(year.Process, year.Choices) : year.Tradables;
        (year.NontradableFirms, year.NontradableSize) = nontradables.Totals(index);

        bool isTied = index >= years.Length - TiedYears && EntryAdjustment < NegligibleAdjustment;
        double cost = year.Policy.EntryCost, adjustment = isTied ? EntrySupply.SmoothAdjustment : EntryAdjustment;
        Entry entry = tradableSupply.At(unknowns[TradableEntry], year.Tradables.Firms, cost, adjustment);
        arePlantsStale |= entry.Entrants != year.TradableEntry.Entrants;
        year.TradableEntry = entry;
        year.NontradableEntry = nontradableSupply.At(
            unknowns[NontradableEntry], year.NontradableFirms, cost, adjustment);

        year.ClearGoodsMarkets();
        year.PayFactors();
        nontradables.Record(index, year.NontradableEntry.Entrants, year.NontradableProfit * wageUtility[index]);
    }

    /// <summary>A year's equilibrium errors, once both sweeps are done.</summary>
    public void Errors(int index, Span<double> errors)
    {
        years[index].NontradableEntrantValue =
            nontradables.EntrantValue(index, final.Year.NontradableProfit) / wageUtility[index];
        Equilibrium.Errors(years[index], index + 1 < years.Length ? years[index + 1] : final.Year, errors);
    }

    /// <summary>Whether tradable plants face the final steady state's prices and costs in a year.</summary>
    private bool IsAtRest(int index) =>
        (years[index].Profit, years[index].Reach, wageUtility[index]) == (final.Year.Profit, final.Year.Reach, 1)
        && years[index].Policy.HasExportCostsOf(final.Year.Policy);
}
