namespace Entrepot.Modeling.Equations;

/// <summary>
/// The keys of <c>[shocks]</c>. A parameter is multiplied by exp(s), where s = persistence · s(-1) + spillover · s*(-1)
/// + innovation, and a star marks the other country. A preset may give them values.
/// </summary>
public static class Shocks
{
    /// <summary><c>persistence</c>.</summary>
    public static readonly Parameter Persistence = new(
        "persistence", "", Interval.AtLeast(-1).AndAtMost(1), "Share of the shock that lasts into the next period");

    /// <summary><c>spillover</c>.</summary>
    public static readonly Parameter Spillover = new(
        "spillover", "", Interval.AtLeast(-1).AndAtMost(1), "Share that passes to the other country");

    /// <summary><c>shock_sd</c>.</summary>
    public static readonly Parameter ShockSd = new(
        "shock_sd", "", Interval.AtLeast(0).AndAtMost(100), "Standard deviation of the innovation")
    {
        IsPerCountry = true,
        Plausible = Interval.Any.AndAtMost(0.25),
        Advice = FractionAdvice,
    };

    /// <summary><c>correlation</c>.</summary>
    public static readonly Parameter Correlation = new(
        "correlation", "", Interval.AtLeast(-1).AndAtMost(1), "Correlation of the two countries' innovations");

    /// <summary><c>shock</c>: s itself, among impulse responses and moments.</summary>
    public static readonly Quantity Shock = new(
        "shock", "The shock, in logs", QuantityTraits.HasPath | QuantityTraits.AnySign);

    internal const string FractionAdvice = "It is a fraction: 1% is 0.01.";
}
