using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using Entrepot.Numerics;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>The equilibrium conditions of both countries, numbered as in docs/ghironi-melitz.md.</summary>
internal sealed class WorldEquations : EquationSystem
{
    /// <summary>Bonds worth this many quarters of consumption count as a large change.</summary>
    private const double BondUnit = 3;

    private readonly Economy economy;
    private readonly CountryUnknowns home;
    private readonly CountryUnknowns foreign;
    private readonly Unknown exchangeRate;

    /// <summary>Null under financial autarky.</summary>
    private readonly Lending? bonds;

    public WorldEquations(ParameterValues values)
    {
        economy = new Economy(values);
        (CountrySteadyState first, CountrySteadyState second, double termsOfLabor) = CountrySteadyState.SolveWorld(
            economy, values);
        (home, foreign) = (Declare(Country.Home, first), Declare(Country.Foreign, second));
        double rate = termsOfLabor * first.LaborCost / second.LaborCost;
        exchangeRate = Positive("real exchange rate", rate);
        bonds =
            values[Parameters.BondTrading] == 1
                ? new Lending(
                    AnySign("bonds", 0),
                    Positive("home's return", 1 / economy.DiscountFactor),
                    Positive("foreign's return", 1 / economy.DiscountFactor))
                : null;
    }

    public override void Evaluate<T>(Period<T> period) => Quarter(period);

    internal override void Run(Period<Batch> period) => Quarter(period);

    internal override void Run(Period<Dual> period) => Quarter(period);

    private void Quarter<T>(Period<T> period)
        where T : struct, IReal<T>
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
            held = Holding(period[bonds.Bonds], here.Consumption);
            heldBefore = Holding(period.Previous(bonds.Bonds), period.Previous(home.Consumption));
            netExports = here.Exports - imports;
            ImposeBonds(period, bonds, here, there, held, heldBefore);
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

    /// <summary>B, from an unknown that is near one when either B or its fee is large, in any units.</summary>
    /// <remarks>The fee changes only with the reform, when no bonds are held.</remarks>
    private T Holding<T>(T scaled, T consumption)
        where T : struct, IReal<T> => scaled / ((1 / (BondUnit * consumption)) + economy.BondFee);

    /// <returns>N_E / N, which is exactly zero while entry stops.</returns>
    private T ImposeCountry<T>(Period<T> period, in CountryQuarter<T> own, T imports)
        where T : struct, IReal<T>
    {
        Country country = own.Own.Country;
        T wages = period[Parameters.Labor, country] * own.LaborCost * period[Parameters.Productivity, country];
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

    /// <summary>The four conditions (11b) come down to three and to equal holdings, B = F.</summary>
    private void ImposeBonds<T>(
        Period<T> period, Lending lending, in CountryQuarter<T> here, in CountryQuarter<T> there, T held, T heldBefore)
        where T : struct, IReal<T>
    {
        T rate = period[exchangeRate], fee = economy.BondFee * held;
        T abroad = period[lending.ForeignReturn] * period.Next(exchangeRate) / rate;
        period.Impose(
            "the Euler equation for bonds", (period[lending.HomeReturn] * here.Discount) - 1 - fee, Country.Home);
        period.Impose(
            "the Euler equation for bonds",
            (period[lending.ForeignReturn] * there.Discount) - 1 + fee,
            Country.Foreign);
        period.Impose("the Euler equation for the partner's bond", (abroad * here.Discount) - 1 - fee, Country.Home);

        // (12b). The returns are unknowns because they were promised last quarter, and hold whatever news has come.
        T imports = rate * there.Exports,
            returns = period.Previous(lending.HomeReturn) + (rate * period.Previous(lending.ForeignReturn));
        T surplus = (heldBefore * returns) + here.Exports - imports;

        // Trade may all but cease while debts remain, so it cannot be the only measure of an imbalance.
        T scale = here.Exports + imports + T.Max(held, -held);
        period.Impose("the balance of payments", (surplus - ((1 + rate) * held)) / scale);
    }

    /// <param name="Bonds">B, scaled as in <see cref="Holding"/>.</param>
    /// <param name="HomeReturn">1 + r.</param>
    /// <param name="ForeignReturn">1 + r*.</param>
    private sealed record Lending(Unknown Bonds, Unknown HomeReturn, Unknown ForeignReturn);
}
