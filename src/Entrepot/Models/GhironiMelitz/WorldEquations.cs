using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using Entrepot.Numerics;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>The equilibrium conditions of both countries, numbered as in docs/ghironi-melitz.md.</summary>
internal sealed class WorldEquations : EquationSystem
{
    private readonly Economy economy;
    private readonly CountryUnknowns home;
    private readonly CountryUnknowns foreign;
    private readonly Unknown exchangeRate;

    /// <summary>B in units of <see cref="bondUnit"/>; null under financial autarky.</summary>
    private readonly Unknown? bonds;

    /// <summary>Bonds of this size are worth about a quarter's exports.</summary>
    private readonly double bondUnit;

    public WorldEquations(ParameterValues values)
    {
        economy = new Economy(values);
        (CountrySteadyState first, CountrySteadyState second, double termsOfLabor) = CountrySteadyState.SolveWorld(
            economy, values);
        (home, foreign) = (Declare(Country.Home, first), Declare(Country.Foreign, second));
        double rate = termsOfLabor * first.LaborCost / second.LaborCost;
        exchangeRate = Positive("real exchange rate", rate);
        bonds = values[Parameters.BondTrading] == 1 ? AnySign("bonds", 0) : null;
        bondUnit = 20 * first.Exports * first.LaborCost / (1 + rate);
    }

    public override void Evaluate<T>(Period<T> period)
    {
        T rate = period[exchangeRate];
        T marketSize = T.Pow(rate, economy.Elasticity) * period[foreign.Consumption] / period[home.Consumption];
        CountryQuarter<T> here = new(economy, period, home, marketSize),
            there = new(economy, period, foreign, 1 / marketSize);
        T imports = rate * there.Exports, netExports = 0, held = 0, heldBefore = 0;

        T entryHere = ImposeCountry(period, here, imports),
            entryThere = ImposeCountry(period, there, here.Exports / rate);
        if (bonds is null)
        {
            period.Impose("balanced trade", T.Log(here.Exports / imports));  // (12a)
        }
        else
        {
            (netExports, held, heldBefore) = (
                here.Exports - imports, bondUnit * period[bonds], bondUnit * period.Previous(bonds));
            ImposeBonds(period, here, there, held, heldBefore);
        }

        if (period.IsReporting)
        {
            T fee = economy.BondFee * held;
            Report<T> report = new(economy, period);
            (T output, T variety) = report.Country(here, there, entryHere, rate, netExports, fee);
            (_, T foreignVariety) = report.Country(there, here, entryThere, 1 / rate, -netExports / rate, -fee);
            period.Report(Quantities.ExitRate, economy.DeathRate);
            period.Report(Quantities.RealExchangeRate, rate);
            period.Report(Quantities.RealExchangeRateData, rate * foreignVariety / variety);
            period.Report(Quantities.TermsOfLabor, rate * there.LaborCost / here.LaborCost);
            period.Report(Quantities.TradeBalanceShare, netExports / output);
            period.Report(Quantities.CurrentAccountShare, (1 + rate) * (held - heldBefore) / output);
            period.Report(Quantities.ForeignAssetsShare, (1 + rate) * held / output);
        }
    }

    private CountryUnknowns Declare(Country country, CountrySteadyState rest) => new(
        country,
        Positive($"firms ({country.Name()})", rest.Firms),
        Positive($"consumption ({country.Name()})", rest.Consumption),
        Positive($"labor cost ({country.Name()})", rest.LaborCost),
        Positive($"firm payoff ({country.Name()})", rest.Payoff));

    /// <returns>N_E / N, which is exactly zero while entry stops.</returns>
    private T ImposeCountry<T>(Period<T> period, in CountryQuarter<T> own, T imports)
        where T : struct, IReal<T>
    {
        Country country = own.Own.Country;
        T wages = economy.Labor(country) * own.LaborCost * period[Parameters.Productivity, country];
        T costs =
            ((own.HomeSales + own.Exports) / economy.Markup)
            + own.ExportCosts
            + (own.EntryRate * own.Firms * own.EntryCost);
        T expected = economy.Survival * own.Discount * period.Next(own.Own.Payoff);

        period.Impose("the price index", T.Log((own.HomeSales + imports) / own.Consumption), country);  // (6)
        period.Impose("the labor market", (costs / wages) - 1, country);  // (7)
        period.Impose("the value of a firm", T.Log((own.Profit + expected) / period[own.Own.Payoff]), country);  // (10)
        return period.ImposeEitherZero("free entry", own.EntryRate, own.Shortfall, country);  // (8)
    }

    /// <summary>
    /// The four conditions (11b) give both interest rates, equal holdings B = F, and one more equation.
    /// </summary>
    private void ImposeBonds<T>(
        Period<T> period, in CountryQuarter<T> here, in CountryQuarter<T> there, T held, T heldBefore)
        where T : struct, IReal<T>
    {
        T rate = period[exchangeRate], imports = rate * there.Exports;
        T patience = here.Discount * period.Next(exchangeRate) / (there.Discount * rate);
        T error = (economy.BondFee * held) - ((patience - 1) / (patience + 1));
        period.Impose("the Euler equation for bonds", error / (1 + (economy.BondFee * bondUnit)));

        // (12b). Last quarter's interest rates follow from its Euler equations.
        T feeBefore = economy.BondFee * heldBefore;
        T repaid =
            heldBefore
            * (((1 + feeBefore) * Impatience(period, home)) + (rate * (1 - feeBefore) * Impatience(period, foreign)));
        period.Impose(
            "the balance of payments",
            (repaid + here.Exports - imports - ((1 + rate) * held)) / (here.Exports + imports));
    }

    /// <summary>1 / M, from the last quarter to this one.</summary>
    private T Impatience<T>(Period<T> period, CountryUnknowns own)
        where T : struct, IReal<T> =>
        T.Pow(period[own.Consumption] / period.Previous(own.Consumption), economy.RiskAversion)
        / economy.DiscountFactor;
}
