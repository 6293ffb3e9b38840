using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>With whom the country trades.</summary>
internal enum Openness
{
    Closed,

    /// <summary>With a country just like itself (section 4.1).</summary>
    Symmetric,

    /// <summary>With a world that it does not affect (section 4.2).</summary>
    Small,
}

/// <summary>The parameters of one steady state, typed, and the constants that follow from them.</summary>
internal sealed class Economy(ParameterValues values)
{
    public Openness Openness { get; } = values.Has(Parameters.ForeignDemand) ? Openness.Small
        : values.Has(Parameters.Iceberg) ? Openness.Symmetric
        : Openness.Closed;

    public double DiscountFactor { get; } = values[Parameters.DiscountFactor];

    public double Elasticity { get; } = values[Parameters.Elasticity];

    public double ReturnsToLabor { get; } = values[Parameters.ReturnsToLabor];

    public double Persistence { get; } = values[Parameters.Persistence];

    public double ShockSd { get; } = values[Parameters.ShockSd];

    public double IndustrialShare { get; } = values[Parameters.IndustrialShare];

    public double MatchingCurvature { get; } = values[Parameters.MatchingCurvature];

    public double BargainingPower { get; } = values[Parameters.BargainingPower];

    public double VacancyCostCurvature { get; } = values[Parameters.VacancyCostCurvature];

    public double EntrantSize { get; } = values[Parameters.EntrantSize];

    public double Labor { get; } = values[Parameters.Labor];

    public double OperatingCost { get; } = values[Parameters.OperatingCost];

    public double VacancyCost { get; } = values[Parameters.VacancyCost];

    public double HomeProduction { get; } = values[Parameters.HomeProduction];

    public double EntryCost { get; } = values[Parameters.EntryCost];

    public double ExportFixedCost { get; } = values.Find(Parameters.ExportFixedCost) ?? 0;

    public double Iceberg { get; } = values.Find(Parameters.Iceberg) ?? double.PositiveInfinity;

    public double Tariff { get; } = values.Find(Parameters.Tariff) ?? 0;

    public double ForeignDemand { get; } = values.Find(Parameters.ForeignDemand) ?? 0;

    /// <summary>a: the elasticity of revenue to output, and so to productivity.</summary>
    public double OutputElasticity => (Elasticity - 1) / Elasticity;

    /// <summary>θ: the elasticity of revenue to employment.</summary>
    public double LaborElasticity => ReturnsToLabor * OutputElasticity;

    /// <summary>Γ: the share of revenue that bargaining gives to workers.</summary>
    public double RevenueShare =>
        BargainingPower * LaborElasticity / (1 - BargainingPower + (BargainingPower * LaborElasticity));

    /// <summary>The part of the bargained wage that comes from the worker's outside option.</summary>
    public double BaseWage => (1 - BargainingPower) * (DiscountFactor + ((1 - DiscountFactor) * HomeProduction));

    /// <summary>The standard deviation of log productivity in the long run, and among entrants.</summary>
    public double ProductivitySd => ShockSd / Math.Sqrt(1 - (Persistence * Persistence));

    /// <summary>What a year costs the smallest firm at the wage in services: the scale of values.</summary>
    public double SmallestOutlay => OperatingCost + EntrantSize;
}
