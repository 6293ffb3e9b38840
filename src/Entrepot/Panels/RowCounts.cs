namespace Entrepot.Panels;

/// <summary>The rows that were given, and those dropped for each reason.</summary>
/// <param name="Read">All rows.</param>
/// <param name="Unidentified">Without an id or a year.</param>
/// <param name="Inactive">With neither positive revenue nor positive employment.</param>
/// <param name="BelowMinimum">With employment that is unknown or below the minimum.</param>
internal record struct RowCounts(int Read, int Unidentified, int Inactive, int BelowMinimum)
{
    /// <summary>The rows in use whose employment or exports were negative, and so are unknown.</summary>
    public int Negative { get; set; }

    public readonly int Dropped => Unidentified + Inactive + BelowMinimum;

    public readonly int Used => Read - Dropped;
}
