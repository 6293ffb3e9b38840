using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>
/// How a parameter moves over time. Periods count from the start of the transition, also in a surprise.
/// </summary>
public sealed class PolicyPath
{
    private PolicyPath()
    {
    }

    /// <summary>One value for each period; null if the path is a move toward <see cref="Goal"/>.</summary>
    internal IReadOnlyList<double>? Values { get; private init; }

    internal double Goal { get; private init; }

    /// <summary>Whether the goal is a factor on the baseline.</summary>
    internal bool IsFactor { get; private init; }

    internal int? Start { get; private init; }

    internal int Over { get; private init; } = 1;

    internal int? Until { get; private init; }

    /// <summary>Whether it says more than a change at once and for good.</summary>
    internal bool IsTimed => Values?.Count > 1 || Start is not null || Over > 1 || Until is not null;

    /// <summary>A value for each period, from the one in which it is announced. The last holds for good.</summary>
    public static PolicyPath Of(params IEnumerable<double> values) => new() { Values = [.. values] };

    /// <summary>A move to a value.</summary>
    /// <param name="value">Where it ends.</param>
    /// <param name="start">The period of the first step; by default the one in which it is announced.</param>
    /// <param name="over">The number of equal steps, one in each period.</param>
    /// <param name="until">
    /// The last period before the parameter goes back to its baseline; by default it never does.
    /// </param>
    public static PolicyPath To(double value, int? start = null, int over = 1, int? until = null) =>
        new() { Goal = value, Start = start, Over = over, Until = until };

    /// <summary>A move to a multiple of the baseline's value. The timing is as in <see cref="To"/>.</summary>
    public static PolicyPath Times(double factor, int? start = null, int over = 1, int? until = null) =>
        new() { Goal = factor, IsFactor = true, Start = start, Over = over, Until = until };

    /// <summary>This move, or move to a single value, with one of its numbers changed.</summary>
    internal PolicyPath With(PathField field, double value) => new()
    {
        Goal = field is PathField.To or PathField.Times ? value : Values is [.., double last] ? last : Goal,
        IsFactor = field == PathField.Times || (IsFactor && field != PathField.To),
        Start = field == PathField.Start ? (int)value : Start,
        Over = field == PathField.Over ? (int)value : Over,
        Until = field == PathField.Until ? (int)value : Until,
    };

    /// <summary>The period of its last change, if it is announced in a given one.</summary>
    internal long LastChange(int announced) =>
        Values is not null ? announced + Values.Count - 1 : Until + 1L ?? (long)(Start ?? announced) + Over - 1;

    /// <summary>The values that it is heading for, which bound all those on the way.</summary>
    internal IEnumerable<double> Extremes(double baseline) => Values ?? [IsFactor ? Goal * baseline : Goal];

    /// <param name="period">A period, not before the announcement.</param>
    /// <param name="announced">The period of the announcement.</param>
    /// <param name="baseline">The parameter in the baseline.</param>
    /// <param name="before">The parameter just before the announcement.</param>
    internal double At(int period, int announced, double baseline, double before)
    {
        if (Values is not null)
        {
            return Values[Math.Min(period - announced, Values.Count - 1)];
        }

        int steps = period + 1 - (Start ?? announced);
        double goal = IsFactor ? Goal * baseline : Goal;
        return period > Until ? baseline
            : steps <= 0 ? before
            : steps >= Over ? goal
            : before + ((goal - before) * steps / Over);
    }

    /// <summary>What is wrong with its timing, as the end of a sentence; null if nothing.</summary>
    internal string? Problem(int announced) =>
        Values is { Count: 0 } ? "is an empty list. Give a value for each period; the last holds for good."
        : Start < announced
            ? $"has start = {Start}, before it is announced in period {announced}. Periods count from the start of "
                + "the transition."
        : Over < 1 ? $"has over = {Over}, which must be at least 1."
        : Until < (Start ?? announced)
            ? $"has until = {Until}, before it starts in period {Start ?? announced}. Periods count from the start of "
                + "the transition."
        : null;

    /// <summary>The path as a scenario writes it.</summary>
    internal string ToToml(Func<double, string> number) => Values switch
    {
        [double only] => number(only),
        not null => $"[{string.Join(", ", Values.Select(number))}]",
        null => $"{{ {(IsFactor ? "times" : "to")} = {number(Goal)}{(Start is null ? "" : $", start = {Start}")}"
            + $"{(Over == 1 ? "" : $", over = {Over}")}{(Until is null ? "" : $", until = {Until}")} }}",
    };

    /// <summary>Whether another path is written the same way.</summary>
    internal bool IsLike(PolicyPath? other) => other?.ToToml(Words.Exact) == ToToml(Words.Exact);
}

/// <summary>The numbers of a move, by their keys in a scenario.</summary>
internal enum PathField
{
    To,
    Times,
    Start,
    Over,
    Until,
}
