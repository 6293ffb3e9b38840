using Entrepot.Modeling;
using Entrepot.Numerics.Probability;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The tariffs, costs and labor supply that one country faces in one year.</summary>
internal sealed class Policy(ParameterValues values, Country country)
{
    /// <summary>τ, on the country's own imports.</summary>
    public double Tariff { get; } = values[Parameters.Tariff, country];

    public double Labor { get; } = values[Parameters.Labor, country];

    public double EntryCost { get; } = values[Parameters.EntryCost];

    /// <summary>f_0 e^v.</summary>
    public Lognormal StartupCost { get; } = new(values[Parameters.ExportStartupCost], values[Parameters.ExportCostSd]);

    /// <summary>f_1 e^v.</summary>
    public Lognormal ContinuationCost { get; } =
        new(values[Parameters.ExportFixedCost], values[Parameters.ExportCostSd]);

    /// <summary>
    /// If exporting costs nothing, entrants too export from their first year, as the paper's tables imply.
    /// </summary>
    public bool IsExportingFree { get; } = values[Parameters.ExportStartupCost] == 0;

    /// <summary>Export profit relative to home profit, at equal market size.</summary>
    /// <remarks>
    /// The tariff's exponent is larger by one: unlike freight, it is not part of the seller's revenue.
    /// </remarks>
    public double ExportReach { get; } =
        Math.Pow(1 + values[Parameters.Tariff, country.Partner()], -values[Parameters.Elasticity])
        * Math.Pow(values[Parameters.Iceberg, country], 1 - values[Parameters.Elasticity]);

    public bool HasExportCostsOf(Policy other) =>
        StartupCost.Median == other.StartupCost.Median && ContinuationCost.Median == other.ContinuationCost.Median;
}

/// <summary>Both countries' policies in one year.</summary>
internal sealed class WorldPolicy(ParameterValues values)
{
    public Policy Home { get; } = new(values, Country.Home);

    public Policy Foreign { get; } = new(values, Country.Foreign);

    /// <summary>
    /// The ln d at which exporting pays equally well in both countries: a first guess at the true one.
    /// </summary>
    public double EvenLogMarketSize => 0.5 * Math.Log(Foreign.ExportReach / Home.ExportReach);

    public static bool TreatsCountriesAlike(ParameterValues values) => Parameters.All.All(values.IsCommon);

    /// <summary>The policy that lies a share of the way from the final one to another year's.</summary>
    public static WorldPolicy Between(ParameterValues final, ParameterValues other, double share)
    {
        if (share is 0 or 1)
        {
            return new WorldPolicy(share == 0 ? final : other);
        }

        ParameterValues blend = final;
        foreach (Parameter parameter in Parameters.All.Where(parameter => parameter.CanVary))
        {
            foreach (Country country in CountryNames.Both)
            {
                double value = double.Lerp(final[parameter, country], other[parameter, country], share);
                blend = blend.With(parameter, value, country);
            }
        }

        return new WorldPolicy(blend);
    }
}
