namespace Entrepot.Scenarios;

/// <summary>A <c>[calibrate]</c> block as a user gave it, with any panel already measured.</summary>
internal sealed class CalibrationDraft(Origin origin)
{
    public Origin Origin => origin;

    public List<(string Key, Origin Origin)> Parameters { get; private init; } = [];

    /// <summary>A value is null if it was no number, which has been reported already.</summary>
    public List<(string Key, double? Value, Origin Origin)> Targets { get; private init; } = [];

    public List<(string Key, double? Value, Origin Origin)> Weights { get; private init; } = [];

    /// <summary>A row for each target that has sampling error. The columns are in the order of the rows.</summary>
    public List<(string Key, double[] Row, Origin Origin)> Covariance { get; private init; } = [];

    public (double Value, Origin Origin)? Tolerance { get; set; }

    /// <summary>What was doubtful in the data behind the targets.</summary>
    public List<string> Warnings { get; private init; } = [];

    /// <summary>False if a mistake hid some parameters or targets, so that counting them would mislead.</summary>
    public bool IsComplete { get; set; } = true;

    public CalibrationDraft Copy() => new(origin)
    {
        Parameters = [.. Parameters],
        Targets = [.. Targets],
        Weights = [.. Weights],
        Covariance = [.. Covariance],
        Tolerance = Tolerance,
        Warnings = [.. Warnings],
        IsComplete = IsComplete,
    };
}
