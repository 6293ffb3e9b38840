using MathNet.Numerics;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>What a firm takes as given: demand at home and abroad, and how hard it is to hire.</summary>
internal sealed class Market
{
    /// <summary>Revenue moves sizes about threefold, so this makes the unknowns alike in effect.</summary>
    private const double RevenueUnit = 1.0 / 3;

    private readonly Economy economy;

    /// <summary>ln(D_x / D): an exporter's demand abroad over that at home, net of trade costs.</summary>
    private readonly double logReach;

    /// <param name="economy">The parameters.</param>
    /// <param name="unknowns">
    /// Home demand, the odds of finding a job and, in a small economy, an exporter's reach; all in logarithms.
    /// </param>
    public Market(Economy economy, double[] unknowns)
    {
        (this.economy, Unknowns) = (economy, [.. unknowns]);
        double elasticity = economy.Elasticity, curvature = economy.MatchingCurvature;
        LogDemand = elasticity * RevenueUnit * unknowns[0];
        JobFindingOdds = Math.Exp(unknowns[1]);
        logReach = economy.Openness == Openness.Small
            ? unknowns[2]
            : LogFreightFactor - (elasticity * SpecialFunctions.Log1p(economy.Tariff));
        ExportIntensity = 1 / (1 + Math.Exp(-logReach));
        ExportPremium = SpecialFunctions.Expm1(SpecialFunctions.Log1p(Math.Exp(logReach)) / elasticity);

        // The matching function implies φ^m + φ_w^m = 1.
        double logFindingRate = -SpecialFunctions.Log1p(1 / JobFindingOdds);
        FillingRate = Math.Pow(-SpecialFunctions.Expm1(curvature * logFindingRate), 1 / curvature);
        double exponent = economy.VacancyCostCurvature;
        Hiring = new HiringCost(economy.VacancyCost / (exponent * Math.Pow(FillingRate, exponent)), exponent);
    }

    /// <summary>The solver's coordinates for this market.</summary>
    public double[] Unknowns { get; }

    /// <summary>ln D.</summary>
    public double LogDemand { get; }

    /// <summary>φ_w / (1 - φ_w).</summary>
    public double JobFindingOdds { get; }

    /// <summary>φ_w.</summary>
    public double JobFindingRate => JobFindingOdds / (1 + JobFindingOdds);

    /// <summary>φ.</summary>
    public double FillingRate { get; }

    /// <summary>η: the share of an exporter's output, and of its revenue, that is foreign.</summary>
    public double ExportIntensity { get; }

    /// <summary>G / R₀: what exporting adds to revenue, as a fraction.</summary>
    public double ExportPremium { get; }

    public HiringCost Hiring { get; }

    /// <summary>ln e in a small economy, from D_x = e^σ D* τ^(1-σ).</summary>
    public double LogExchangeRate =>
        (logReach + LogDemand - Math.Log(economy.ForeignDemand) - LogFreightFactor) / economy.Elasticity;

    /// <summary>The logarithm of what a small economy pays foreigners for its imports.</summary>
    public double LogImports => LogDemand - (economy.Elasticity * SpecialFunctions.Log1p(economy.Tariff))
        - ((economy.Elasticity - 1) * LogExchangeRate);

    /// <summary>D / (D + e^σ D*) in a small economy.</summary>
    public double RelativeDemand => 1 / (1 + Math.Exp(logReach - LogFreightFactor));

    private double LogFreightFactor => (1 - economy.Elasticity) * Math.Log(economy.Iceberg);

    /// <summary>Unknowns at which some firms close, some hire and some export, whatever the parameters.</summary>
    public static double[] Guess(Economy economy)
    {
        // A good entrant breaks even, and doubling a firm's size costs some tens of years' outlay.
        double breakEven = economy.SmallestOutlay + ((1 - economy.DiscountFactor) * economy.EntryCost);
        double logScale = Math.Log(breakEven) - (economy.LaborElasticity * Math.Log(economy.EntrantSize))
            - (0.7 * economy.OutputElasticity * economy.ProductivitySd);
        double exponent = economy.VacancyCostCurvature, curvature = economy.MatchingCurvature;
        double filling = Math.Pow(economy.VacancyCost / (exponent * 40 * breakEven), 1 / exponent);
        double finding = Math.Pow(1 - Math.Pow(Math.Min(filling, 1), curvature), 1 / curvature);
        finding = Math.Clamp(finding, 0.3, 1 - 1e-9);
        double[] closed = [logScale / RevenueUnit, Math.Log(finding / (1 - finding))];

        // Exporting pays for a firm a few times that size.
        double premium = Math.Max(0.01, economy.ExportFixedCost / (breakEven * (1 + (4 * economy.ProductivitySd))));
        double logReach = Math.Log(SpecialFunctions.Expm1(economy.Elasticity * SpecialFunctions.Log1p(premium)));
        return economy.Openness == Openness.Small ? [.. closed, logReach] : closed;
    }

    /// <summary>D^(1/σ) z^a: the revenue of a firm with one worker that sells only at home (R).</summary>
    public double RevenueScale(double logProductivity) =>
        Math.Exp((LogDemand / economy.Elasticity) + (economy.OutputElasticity * logProductivity));

    /// <summary>The size beyond which exporting covers its fixed cost (X); from zero to infinity.</summary>
    public double ExportThreshold(double logProductivity) => ExportPremium == 0
        ? double.PositiveInfinity
        : Math.Pow(
            economy.ExportFixedCost / (ExportPremium * RevenueScale(logProductivity)), 1 / economy.LaborElasticity);
}
