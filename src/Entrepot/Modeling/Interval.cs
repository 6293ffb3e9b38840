namespace Entrepot.Modeling;

/// <summary>The values that a parameter may take. None contains NaN or an infinity.</summary>
public sealed class Interval
{
    private const double Inset = 0.01;

    private Interval(double low, bool includesLow, double high, bool includesHigh) =>
        (Low, IncludesLow, High, IncludesHigh) = (low, includesLow, high, includesHigh);

    /// <summary>Every finite number.</summary>
    public static Interval Any { get; } = Above(double.NegativeInfinity);

    internal double Low { get; }

    internal bool IncludesLow { get; }

    internal double High { get; }

    internal bool IncludesHigh { get; }

    /// <summary>The numbers above a limit.</summary>
    public static Interval Above(double low) => new(low, false, double.PositiveInfinity, false);

    /// <summary>The numbers from a limit up.</summary>
    public static Interval AtLeast(double low) => new(low, true, double.PositiveInfinity, false);

    /// <summary>Those of these numbers that are below a limit.</summary>
    public Interval AndBelow(double high) => new(Low, IncludesLow, high, false);

    /// <summary>Those of these numbers that do not exceed a limit.</summary>
    public Interval AndAtMost(double high) => new(Low, IncludesLow, high, true);

    internal bool Contains(double value) =>
        (IncludesLow ? value >= Low : value > Low) && (IncludesHigh ? value <= High : value < High);

    /// <summary>
    /// A value's place on a scale without bounds: its logarithm or log odds, as the interval calls for.
    /// </summary>
    internal double Coordinate(double value)
    {
        // An end that belongs to the interval has no finite place, and is taken to lie just inside.
        double inset = double.IsFinite(High - Low) ? Inset * (High - Low) : Inset;
        double above = value > Low ? value - Low : inset, below = value < High ? High - value : inset;
        return (double.IsFinite(Low), double.IsFinite(High)) switch
        {
            (true, true) => Math.Log(above / below),
            (true, false) => Math.Log(above),
            (false, true) => -Math.Log(below),
            _ => value,
        };
    }

    /// <summary>The value that lies a step from another on that scale.</summary>
    internal double Moved(double value, double step)
    {
        double place = Coordinate(value) + step;
        return (double.IsFinite(Low), double.IsFinite(High)) switch
        {
            (true, true) => double.Lerp(Low, High, 1 / (1 + Math.Exp(-place))),
            (true, false) => Low + Math.Exp(place),
            (false, true) => High - Math.Exp(-place),
            _ => place,
        };
    }

    /// <summary>The rule as the end of a sentence: "above 0 and below 1".</summary>
    internal string InWords()
    {
        string low = $"{(IncludesLow ? "at least" : "above")} {Words.Exact(Low)}";
        string high = $"{(IncludesHigh ? "at most" : "below")} {Words.Exact(High)}";
        return (double.IsFinite(Low), double.IsFinite(High)) switch
        {
            (true, true) => $"{low} and {high}",
            (true, false) => low,
            (false, true) => high,
            _ => "any number",
        };
    }

    /// <summary>The rule in symbols, for tables: "(0, 1)" or "> 1".</summary>
    public override string ToString() =>
        (double.IsFinite(Low), double.IsFinite(High)) switch
        {
            (true, true) =>
                $"{(IncludesLow ? '[' : '(')}{Words.Exact(Low)}, {Words.Exact(High)}{(IncludesHigh ? ']' : ')')}",
            (true, false) => $"{(IncludesLow ? ">=" : ">")} {Words.Exact(Low)}",
            (false, true) => $"{(IncludesHigh ? "<=" : "<")} {Words.Exact(High)}",
            _ => "any",
        };
}
