namespace Entrepot.Modeling;

/// <summary>A part of an experiment.</summary>
public enum Stage
{
    /// <summary>The steady state before the reform.</summary>
    Baseline,

    /// <summary>The path from one steady state to the other.</summary>
    Transition,

    /// <summary>The steady state after the reform.</summary>
    Reform,
}
