namespace Entrepot.Analysis.Sweeping;

/// <summary>How a point of a sweep ended.</summary>
public enum PointStatus
{
    /// <summary>It was solved.</summary>
    Ok,

    /// <summary>No equilibrium exists with these values.</summary>
    NoEquilibrium,

    /// <summary>The solver or the calibration failed, or the point is past a limit. An equilibrium may exist.</summary>
    Failed,
}

/// <summary>One point of a sweep, and what came of it.</summary>
public sealed class SweepPoint
{
    internal SweepPoint(int index, IReadOnlyDictionary<string, double> inputs) => (Index, Inputs) = (index, inputs);

    /// <summary>Its place in the sweep, from 0.</summary>
    public int Index { get; }

    /// <summary>The value of each swept key.</summary>
    public IReadOnlyDictionary<string, double> Inputs { get; }

    /// <summary>How it ended.</summary>
    public PointStatus Status { get; internal init; }

    /// <summary>Why it has no result; null if it has one.</summary>
    public string? Message { get; internal init; }

    /// <summary>The answer; null unless the status is <see cref="PointStatus.Ok"/>.</summary>
    public Result? Result { get; internal init; }
}
