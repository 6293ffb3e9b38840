using Entrepot.Modeling;
using Entrepot.Numerics;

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
}
