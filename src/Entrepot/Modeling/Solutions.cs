namespace Entrepot.Modeling;

/// <summary>What every part of a model's solution reports about itself.</summary>
internal abstract record Solution
{
    /// <summary>The worst of all equations, those that the solver never imposes too.</summary>
    public required Residual LargestResidual { get; init; }

    /// <summary>Computed only when it is read.</summary>
    public IEnumerable<DistributionCell> Distribution { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>The steady states before and after a reform. A model's subclass adds what its transition needs.</summary>
internal record SteadyStates : Solution
{
    public required QuantityValues Baseline { get; init; }

    public required QuantityValues? Reform { get; init; }

    /// <summary>Every numeric setting, as chosen by the user or the model. Given again, they repeat the result.</summary>
    public required ParameterValues Numerics { get; init; }

    /// <summary>The largest share of firms or sales at an end of the grid; null if there is no grid.</summary>
    public double? EdgeMass { get; init; }
}

/// <summary>The path from one steady state to the other.</summary>
internal sealed record TransitionPath : Solution
{
    public required QuantityPaths Paths { get; init; }

    public required int Iterations { get; init; }
}
