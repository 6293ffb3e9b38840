using Entrepot.Modeling;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>The parameters that no shock moves, as the equations read them.</summary>
internal sealed class Economy(ParameterValues values)
{
    private readonly double[] minimum =
    [
        values[Parameters.ParetoMinimum],
        values[Parameters.ParetoMinimum, Country.Foreign],
    ];

    public double DiscountFactor { get; } = values[Parameters.DiscountFactor];

    public double RiskAversion { get; } = values[Parameters.RiskAversion];

    public double Elasticity { get; } = values[Parameters.Elasticity];

    /// <summary>1 - δ.</summary>
    public double Survival { get; } = 1 - values[Parameters.DeathRate];

    public double DeathRate { get; } = values[Parameters.DeathRate];

    /// <summary>k / (θ-1): the Pareto shape of firms' sales.</summary>
    public double SalesShape { get; } = values[Parameters.ParetoShape] / (values[Parameters.Elasticity] - 1);

    public double BondFee { get; } = values[Parameters.BondFee];

    public double Markup => Elasticity / (Elasticity - 1);

    /// <summary>ν^(θ-1): the mean sales of the firms above a cutoff, over the sales of the firm at it.</summary>
    public double MeanOverLeast => SalesShape / (SalesShape - 1);

    /// <summary>κ: the profit in each quarter that repays an entry cost of one.</summary>
    public double Annuity => (1 / (DiscountFactor * Survival)) - 1;

    public double Minimum(Country country) => minimum[(int)country];
}
