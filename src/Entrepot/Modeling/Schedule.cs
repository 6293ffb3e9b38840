namespace Entrepot.Modeling;

/// <summary>The parameters in each period of a path. The last hold for ever.</summary>
/// <remarks>
/// Periods in which nothing changes share one object. Only parameters that can vary differ between periods, and each
/// period's values obey the model's rules.
/// </remarks>
internal sealed class Schedule(IReadOnlyList<ParameterValues> periods)
{
    /// <summary>
    /// The period from which nothing changes any more: 1 for a reform that comes at once and for good.
    /// </summary>
    public int Length => periods.Count;

    public ParameterValues Final => periods[^1];

    /// <summary>The different sets of values, in order.</summary>
    public IEnumerable<ParameterValues> Steps => periods.Distinct();

    /// <summary>The values in a period, counted from 1.</summary>
    public ParameterValues this[int period] => periods[Math.Min(period, Length) - 1];

    /// <summary>The same, with a later period as its first.</summary>
    public Schedule From(int period) => new([.. periods.Skip(Math.Min(period, Length) - 1)]);
}
