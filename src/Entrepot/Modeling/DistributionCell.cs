namespace Entrepot.Modeling;

/// <summary>The firms of one kind at one date: a row of <c>distribution.csv</c>.</summary>
public sealed record DistributionCell
{
    internal DistributionCell(Stage stage, int? period, Country country, string sector) =>
        (Stage, Period, Country, Sector) = (stage, period, country, sector);

    /// <summary>One of the steady states, or the transition between them.</summary>
    public Stage Stage { get; }

    /// <summary>The period: 0 for the baseline, and null for the new steady state.</summary>
    public int? Period { get; internal init; }

    /// <summary>Where the firms produce.</summary>
    public Country Country { get; }

    /// <summary>The model's name for their sector.</summary>
    public string Sector { get; }

    /// <summary>Whether they export.</summary>
    public bool IsExporter { get; internal init; }

    /// <summary>The logarithm of their productivity.</summary>
    public double LogProductivity { get; internal init; }

    /// <summary>The production labor of each.</summary>
    public double Size { get; internal init; }

    /// <summary>Their mass. The cells of one date and country sum to its firms.</summary>
    public double Firms { get; internal init; }
}
