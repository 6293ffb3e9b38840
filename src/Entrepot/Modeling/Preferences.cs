namespace Entrepot.Modeling;

/// <summary>A household that maximises the sum of β^t C^(1-σ) / (1-σ), or of β^t ln C when σ is 1.</summary>
internal readonly record struct Preferences(double DiscountFactor, double RiskAversion)
{
    /// <summary>The lasting rise in the old consumption, as a fraction, that is worth as much as a path.</summary>
    /// <param name="path">Consumption; index 0 is the old steady state.</param>
    /// <param name="final">Consumption for ever after the path.</param>
    public double EquivalentGain(ReadOnlySpan<double> path, double final)
    {
        // With no discounting only the long run counts, which the sum below gives as well.
        double weight = 1, utility = 0;
        for (int period = 1; period < path.Length; period++, weight *= DiscountFactor)
        {
            utility += (1 - DiscountFactor) * weight * Utility(path[period] / path[0]);
        }

        return GainWorth(utility + (weight * Utility(final / path[0])));
    }

    // Kahan's forms. MathNet has both, but fills large tables on first use, which takes longer than a small solve.
    private static double ExpMinusOne(double x) =>
        Math.Abs(x) > 1 ? Math.Exp(x) - 1 : Math.Exp(x) is var power and not 1 ? (power - 1) * x / Math.Log(power) : x;

    private static double LogOfOnePlus(double x) => 1 + x is var sum and not 1 ? Math.Log(sum) * x / (sum - 1) : x;

    // Both are written so that they keep their digits for tiny changes, and as σ nears 1.
    private double Utility(double ratio) => RiskAversion == 1
        ? Math.Log(ratio)
        : ExpMinusOne((1 - RiskAversion) * Math.Log(ratio)) / (1 - RiskAversion);

    private double GainWorth(double utility) => ExpMinusOne(
        RiskAversion == 1 ? utility : LogOfOnePlus((1 - RiskAversion) * utility) / (1 - RiskAversion));
}
