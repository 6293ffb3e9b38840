namespace Entrepot.Modeling;

/// <summary>How a model counts time.</summary>
/// <param name="PeriodName">A period, in the singular: "year".</param>
/// <param name="PeriodsPerYear">The periods in a year.</param>
/// <param name="DefaultPeriods">The horizon to try first. It is lengthened if the path has not settled by then.</param>
internal sealed record Calendar(string PeriodName, int PeriodsPerYear, int DefaultPeriods)
{
    /// <summary>The years, counted from 1, whose first periods the screen shows.</summary>
    public IReadOnlyList<int> ShownYears { get; init; } = [1, 2, 5, 10, 25];

    /// <summary>
    /// Whether paths take so many centuries that they need not have settled by the horizon. The gap there then counts
    /// only as much as the household cares about that date.
    /// </summary>
    public bool DiscountsHorizonGap { get; init; }
}
