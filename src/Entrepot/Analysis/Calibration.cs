namespace Entrepot.Analysis;

/// <summary>How well the baseline was fitted. The fitted values are in the result's scenario.</summary>
public sealed class Calibration
{
    internal Calibration(
        IReadOnlyDictionary<string, TargetFit> targets,
        IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>> sensitivity) =>
        (Targets, Sensitivity) = (targets, sensitivity);

    /// <summary>The targets, by their keys in the scenario.</summary>
    public IReadOnlyDictionary<string, TargetFit> Targets { get; }

    /// <summary>For each fitted parameter and each target, d parameter / d target.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, double>> Sensitivity { get; }
}

/// <summary>A target, and what the fitted model makes of it.</summary>
public sealed class TargetFit
{
    internal TargetFit(double target, double model, double? standardError) =>
        (Target, Model, StandardError) = (target, model, standardError);

    /// <summary>The value that was aimed at.</summary>
    public double Target { get; }

    /// <summary>The model's value.</summary>
    public double Model { get; }

    /// <summary>The target's sampling error; null if it has none.</summary>
    public double? StandardError { get; }
}
