namespace Entrepot.Analysis;

/// <summary>The lasting rise in the baseline's consumption, in percent, that is worth as much as the reform.</summary>
public sealed class Welfare
{
    internal Welfare(double steadyStatePercent, double? transitionPercent) =>
        (SteadyStatePercent, TransitionPercent) = (steadyStatePercent, transitionPercent);

    /// <summary>Comparing the two steady states, as if the economy jumped from one to the other.</summary>
    public double SteadyStatePercent { get; }

    /// <summary>Counting every period of the transition; null if none was asked for.</summary>
    public double? TransitionPercent { get; }
}
