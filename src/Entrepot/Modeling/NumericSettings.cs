namespace Entrepot.Modeling;

/// <summary>The keys of <c>[numerics]</c> that models share. A scenario never needs them.</summary>
public static class NumericSettings
{
    /// <summary><c>tolerance</c>: the largest residual that counts as solved.</summary>
    public static readonly Parameter Tolerance = new(
        "tolerance", "", Interval.AtLeast(1e-13).AndAtMost(1e-2), "Largest residual that counts as solved")
    {
        Plausible = Interval.Any.AndAtMost(1e-6),
        Advice = "Results are no more exact than the tolerance, and rounding error alone can reach 1e-13.",
        Finer = tolerance => Math.Min(tolerance, Math.Max(tolerance / 3, 2e-11)),
    };

    /// <summary><c>max_iterations</c>: the most evaluations of the equations.</summary>
    public static readonly Parameter MaxIterations = new(
        "max_iterations", "", Interval.AtLeast(1).AndAtMost(1e6), "Most evaluations of the equations")
    {
        IsWhole = true,
    };

    /// <summary><c>grid_points</c>: the number of points on the productivity grid.</summary>
    public static readonly Parameter GridPoints = new(
        "grid_points", "", Interval.AtLeast(5).AndAtMost(2001), "Points on the productivity grid")
    {
        IsWhole = true,
        Finer = MorePoints,
    };

    /// <summary><c>sd_below</c>: how far the productivity grid reaches down, in standard deviations.</summary>
    public static readonly Parameter SdBelow = new(
        "sd_below", "", Interval.AtLeast(1).AndAtMost(50), "Standard deviations that the grid reaches below the mean")
    {
        Finer = reach => reach + 0.5,
    };

    /// <summary><c>sd_above</c>: how far the productivity grid reaches up, in standard deviations.</summary>
    public static readonly Parameter SdAbove = new(
        "sd_above", "", Interval.AtLeast(1).AndAtMost(50), "Standard deviations that the grid reaches above the mean")
    {
        Finer = reach => reach + 0.5,
    };

    /// <summary>About half as many points again. An odd number stays odd.</summary>
    internal static double MorePoints(double points) => points + (2 * Math.Ceiling(points / 4));

    /// <summary>These settings, with the path solver's defaults where the user chose nothing.</summary>
    internal static ParameterValues WithPathDefaults(ParameterValues chosen) => chosen.With(
        (Tolerance, chosen.Find(Tolerance) ?? 1e-10), (MaxIterations, chosen.Find(MaxIterations) ?? 10_000));
}
