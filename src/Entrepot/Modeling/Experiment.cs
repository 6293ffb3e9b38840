using System.Collections.ObjectModel;

namespace Entrepot.Modeling;

/// <summary>What a model is asked to solve. Every value is within its range and obeys the model's rules.</summary>
/// <param name="Baseline">The parameters before the reform.</param>
/// <param name="Reform">All the parameters after it; null if there is none.</param>
/// <param name="Numerics">The numeric settings that the user chose. The model chooses the rest.</param>
internal sealed record Experiment(ParameterValues Baseline, ParameterValues? Reform, ParameterValues Numerics)
{
    /// <summary>Those of the model's own blocks that the scenario has, with their defaults filled in.</summary>
    public IReadOnlyDictionary<Block, ParameterValues> Blocks { get; init; } =
        ReadOnlyDictionary<Block, ParameterValues>.Empty;

    /// <summary>
    /// The parameters that hold, or are expected to, in some period, but not in the end. Empty if the reform comes at
    /// once and for good. A model can fit its grid to them.
    /// </summary>
    public IReadOnlyList<ParameterValues> Interim { get; init; } = [];

    /// <summary>Whether it is one of a search's many trials, so that a failure needs no costly explanation.</summary>
    public bool IsTrial { get; init; }

    /// <summary>Names the baseline at the end of a sentence. It speaks of a reform only if there is one.</summary>
    public string AtBaseline => Reform is null ? "with these parameters" : "before the reform";

    /// <summary>Whether the policy moves, and then returns to the baseline.</summary>
    public bool IsTemporary => Interim.Count > 0 && Reform?.IsSameAs(Baseline) == true;
}
