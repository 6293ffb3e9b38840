namespace Entrepot.Modeling;

/// <summary>What every part of a model's solution reports about itself.</summary>
internal abstract record Solution
{
    /// <summary>The worst of all equations, those that the solver never imposes too.</summary>
    public required Residual LargestResidual { get; init; }

    /// <summary>Computed only when it is read.</summary>
    public IEnumerable<DistributionCell> Distribution { get; init; } = [];

    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Sentences on how to read the result. Unlike a warning, they cast no doubt on it.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>The steady states before and after a reform. A model's subclass adds what its transition needs.</summary>
internal record SteadyStates : Solution
{
    public required QuantityValues Baseline { get; init; }

    public required QuantityValues? Reform { get; init; }

    /// <summary>
    /// Every numeric setting, as chosen by the user or the model. Given again, they repeat the result.
    /// </summary>
    public required ParameterValues Numerics { get; init; }

    /// <summary>The largest share of firms or sales at an end of the grid; null if there is no grid.</summary>
    public double? EdgeMass { get; init; }
}

/// <summary>The path to a steady state. A model's subclass adds the state that a later leg starts from.</summary>
internal record TransitionPath : Solution
{
    /// <summary>The steady states again, if the path has moved the final one; otherwise null.</summary>
    public SteadyStates? MovedEnds { get; init; }

    public required QuantityPaths Paths { get; init; }

    public required int Iterations { get; init; }

    /// <summary>True if the model knows that no horizon in reach would close the gap at the end.</summary>
    public bool NeverSettles { get; init; }

    /// <summary>Each bound that the model imposes, in each country.</summary>
    public IReadOnlyList<BoundPeriods> Bounds { get; init; } = [];
}

/// <summary>The periods in which a quantity is at its bound.</summary>
/// <param name="Quantity">The quantity that is bounded.</param>
/// <param name="Country">Where.</param>
/// <param name="Meaning">What happens there, as the start of a sentence: "Entry stops".</param>
/// <param name="Periods">The periods, from 1 and in order; empty if the bound never binds.</param>
internal sealed record BoundPeriods(Quantity Quantity, Country Country, string Meaning, IReadOnlyList<int> Periods);
