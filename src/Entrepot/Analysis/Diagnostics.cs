namespace Entrepot.Analysis;

/// <summary>How well a scenario's equations were solved.</summary>
public sealed class Diagnostics
{
    internal Diagnostics()
    {
    }

    /// <summary>The largest relative error in any equation, those that the solver never imposes too.</summary>
    public double MaxResidual { get; internal init; }

    /// <summary>How often the solver evaluated the transition's equations; 0 if there is no transition.</summary>
    public int Iterations { get; internal init; }

    /// <summary>How far the slow quantities are from the new steady state in the last period, as a fraction.</summary>
    public double? HorizonGap { get; internal init; }

    /// <summary>The largest share of firms or sales at an end of the grid; null if the model has no grid.</summary>
    public double? GridEdgeMass { get; internal init; }
}
