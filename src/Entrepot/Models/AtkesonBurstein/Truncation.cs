using System.Numerics.Tensors;
using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>What welfare gains from ending a path early, since the final steady state's firms then come free.</summary>
/// <remarks>
/// Firms move far more than welfare does, so a gap at the horizon that is small beside their change can still count.
/// </remarks>
internal static class Truncation
{
    /// <summary>The share of the change in consumption by which welfare may be off unremarked.</summary>
    private const double Harmless = 0.005;

    /// <summary>A gain below this is the solver's own error.</summary>
    private const double Negligible = 1e-12;

    public static IEnumerable<string> Warnings(WorldPath path, SteadyStatePair ends)
    {
        double discount = ends.After.Home.Economy.Discount;
        double weight = (1 - discount) * Math.Pow(discount, path.Elapsed), change = 0;
        for (int period = 0; period < path.Periods; period++, weight *= discount)
        {
            double logConsumption = Math.Log(path.Outcomes[period].Markets.Consumption);
            change += weight * Math.Abs(logConsumption - ends.Before.Home.LogConsumption);
        }

        double gain = weight * Windfall(path, ends.After.Home);
        if (Math.Abs(gain) > Math.Max(Negligible, Harmless * change))
        {
            yield return $"Welfare along the path is too {(gain > 0 ? "high" : "low")} by roughly "
                + $"{Words.Rounded(100 * Math.Abs(gain), digits: 1)} percentage points, because firms have not "
                + "settled by the horizon. Raise periods under [transition].";
        }
    }

    /// <summary>The worth of the firms that are missing after the horizon, in periods of consumption.</summary>
    private static double Windfall(WorldPath path, CountrySteadyState final)
    {
        Economy economy = final.Economy;
        double perEntrant = TensorPrimitives.Dot<double>(final.Firms.Masses.Sizes, final.Firms.Choices.Values);
        double missing = (final.Entrants * perEntrant)
            - TensorPrimitives.Dot<double>(path.LastFirms.Sizes, path.Values.Final);
        for (int wait = 1; wait < economy.PeriodsPerYear; wait++)
        {
            int arrival = path.Periods + wait;
            missing += Math.Pow(economy.Discount, wait) * path.Values.EntrantValue(arrival)
                * (final.Entrants - path.Arrivals(arrival));
        }

        // Labor makes μ times its wage.
        return missing * economy.Markup * final.ResearchPrice / Math.Exp(final.LogConsumption);
    }
}
