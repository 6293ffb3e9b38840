namespace Entrepot.Modeling.Equations;

/// <summary>A household that maximises the sum of β^t C^(1-σ) / (1-σ), or of β^t ln C when σ is 1.</summary>
/// <param name="consumption">C, which must have a path.</param>
/// <param name="discountFactor">β, for one period.</param>
/// <param name="riskAversion">σ.</param>
public sealed class Household(Quantity consumption, Parameter discountFactor, Parameter riskAversion)
{
    internal Quantity Consumption => consumption;

    internal Parameter DiscountFactor => discountFactor;

    internal Parameter RiskAversion => riskAversion;
}
