namespace Entrepot.Scenarios;

/// <summary>A <c>[sweep]</c> block as a user gave it.</summary>
internal sealed class SweepDraft(Origin origin)
{
    public Origin Origin => origin;

    public List<AxisDraft> Axes { get; } = [];

    /// <summary>The value is null if it was no number, which has been reported already.</summary>
    public (double? Value, Origin Origin)? Samples { get; set; }
}

/// <summary>A key of a sweep. With neither a list nor a range, its values were wrong and have been reported.</summary>
internal sealed record AxisDraft(string Key, Origin Origin)
{
    public IReadOnlyList<double>? List { get; init; }

    public (double From, double To, double? Count)? Range { get; init; }
}
