using Entrepot.Modeling;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Both countries in a steady state.</summary>
/// <param name="Home">Home.</param>
/// <param name="Foreign">Foreign; the same object if the countries are identical.</param>
/// <param name="LogMarketSize">ln u.</param>
/// <param name="LogTradeRatio">The log of home's exports over its imports.</param>
internal sealed record WorldSteadyState(
    CountrySteadyState Home, CountrySteadyState Foreign, double LogMarketSize, double LogTradeRatio)
{
    /// <summary>A log ratio beyond this overflows.</summary>
    private const double WidestTradeRatio = 600;

    public bool IsSymmetric => ReferenceEquals(Home, Foreign);

    /// <summary>The countries, with identical ones counted once.</summary>
    public IReadOnlyList<Country> Distinct => IsSymmetric ? [Country.Home] : CountryNames.Both;

    /// <summary>ln Q, from (1.7).</summary>
    public double LogExchangeRate => (LogMarketSize + Home.LogOutput - Foreign.LogOutput) / Home.Economy.Elasticity;

    /// <summary>k.</summary>
    public double ExpenditureRatio => Math.Exp(LogExchangeRate + Foreign.LogConsumption - Home.LogConsumption);

    /// <summary>The ln χ for which (1.23) holds here.</summary>
    public double LogPlannerWeight =>
        LogExchangeRate - (Home.Economy.RiskAversion * (Home.LogConsumption - Foreign.LogConsumption));

    /// <summary>How far the trade ratio exceeds the one that these firms and prices bring about.</summary>
    private double TradeRatioError => LogTradeRatio
        - Math.Log(Home.Firms.Totals.TradeShare) + Math.Log(Foreign.Firms.Totals.TradeShare)
        - Home.LogSales + Foreign.LogSales + LogExchangeRate;

    public CountrySteadyState this[Country country] => country == Country.Home ? Home : Foreign;

    public static WorldSteadyState Symmetric(Cohort firms)
    {
        CountrySteadyState both = new(firms, importsPerExport: 1);
        return new WorldSteadyState(both, both, LogMarketSize: 0, LogTradeRatio: 0);
    }

    /// <summary>The world in which these firms' exports are each other's imports, balanced or not.</summary>
    public static WorldSteadyState Of(Cohort home, Cohort foreign, double logMarketSize)
    {
        WorldSteadyState At(double ratio) =>
            new(new(home, Math.Exp(-ratio)), new(foreign, Math.Exp(ratio)), logMarketSize, ratio);

        Crossing? ratio = Crossing.Find(log => At(log).TradeRatioError, 0, 1, -WidestTradeRatio, WidestTradeRatio);
        return At(ratio?.Nearest ?? (At(0).TradeRatioError > 0 ? -WidestTradeRatio : WidestTradeRatio));
    }
}
