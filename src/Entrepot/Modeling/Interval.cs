namespace Entrepot.Modeling;

/// <summary>The values that a parameter may take. None contains NaN or an infinity.</summary>
internal readonly record struct Interval(double Low, bool IncludesLow, double High, bool IncludesHigh)
{
    public static Interval Any { get; } = Above(double.NegativeInfinity);

    public static Interval Above(double low) => new(low, false, double.PositiveInfinity, false);

    public static Interval AtLeast(double low) => new(low, true, double.PositiveInfinity, false);

    public Interval AndBelow(double high) => this with { High = high, IncludesHigh = false };

    public Interval AndAtMost(double high) => this with { High = high, IncludesHigh = true };

    public bool Contains(double value) =>
        (IncludesLow ? value >= Low : value > Low) && (IncludesHigh ? value <= High : value < High);

    /// <summary>The rule as the end of a sentence: "above 0 and below 1".</summary>
    public string InWords()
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
