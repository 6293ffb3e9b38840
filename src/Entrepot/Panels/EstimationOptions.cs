using Entrepot.Modeling;

namespace Entrepot.Panels;

/// <summary>What the estimator takes as given.</summary>
public sealed record EstimationOptions
{
    /// <summary>σ, the elasticity of substitution. No panel identifies it: it only rescales α and σ_ε.</summary>
    public double Elasticity { get; init; } = 8;

    /// <summary>A value at which to fix α; null to estimate it.</summary>
    public double? ReturnsToLabor { get; init; }

    /// <summary>Whether demand has a level of its own in each year, which absorbs inflation and the cycle.</summary>
    public bool YearEffects { get; init; }

    /// <summary>a = (σ - 1) / σ, the elasticity of revenue to output.</summary>
    internal double RevenueElasticity => (Elasticity - 1) / Elasticity;

    /// <exception cref="PanelException">A value is out of range.</exception>
    internal void Check()
    {
        Require("--elasticity", Elasticity, Interval.Above(1));
        Require("--returns-to-labor", ReturnsToLabor, Interval.Above(0).AndAtMost(100));
    }

    private static void Require(string option, double? value, Interval allowed)
    {
        if (value is { } given && !allowed.Contains(given))
        {
            throw new PanelException($"{option} must be {allowed.InWords()}, not {Words.Exact(given)}.");
        }
    }
}
