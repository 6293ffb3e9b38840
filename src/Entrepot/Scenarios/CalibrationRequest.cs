using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>Which parameters to fit to which results, checked.</summary>
/// <param name="Parameters">The parameters. The baseline holds their starting values.</param>
/// <param name="Targets">At least as many targets.</param>
/// <param name="Tolerance">The relative error at which a target counts as met.</param>
/// <param name="Warnings">What was doubtful in the data behind the targets.</param>
internal sealed record CalibrationRequest(
    IReadOnlyList<BlockKey> Parameters, IReadOnlyList<Target> Targets, double Tolerance, IReadOnlyList<string> Warnings)
{
    public const string BlockName = "calibrate";

    public bool HasSamplingError => Targets.Any(target => target.Covariance is not null);

    /// <summary>The covariance of two targets; zero unless both have sampling error.</summary>
    public double Covariance(int first, int second) =>
        Targets[first].Covariance?.GetValueOrDefault(Targets[second].Key) ?? 0;
}

/// <summary>A value that a result should take.</summary>
/// <param name="Key">Its name as the user wrote it.</param>
/// <param name="Path">Its place in a result, such as <c>baseline.exporter_share</c>.</param>
/// <param name="Value">The value.</param>
/// <param name="Weight">The factor on its squared error.</param>
/// <param name="Covariance">Its covariance with targets, by their keys; null if it has no sampling error.</param>
internal sealed record Target(
    string Key, string Path, double Value, double Weight, IReadOnlyDictionary<string, double>? Covariance)
{
    /// <summary>What a miss is relative to.</summary>
    public double Size => Value == 0 ? 1 : Math.Abs(Value);

    public double? StandardError => Covariance is null ? null : Math.Sqrt(Covariance[Key]);

    public string BlockName => Path[..Path.IndexOf('.', StringComparison.Ordinal)];
}
