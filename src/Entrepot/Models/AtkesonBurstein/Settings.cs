using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The model's own keys of <c>[numerics]</c>, and those of <c>[size_range]</c>.</summary>
public static class Settings
{
    /// <summary><c>z_min</c>, under <c>[numerics]</c>.</summary>
    public static readonly Parameter ZMin = new(
        "z_min", "", Interval.AtLeast(-200).AndBelow(0), "Log size below which every firm exits")
    {
        Finer = end => end - 2,
    };

    /// <summary><c>z_max</c>, under <c>[numerics]</c>.</summary>
    public static readonly Parameter ZMax = new(
        "z_max", "", Interval.Above(0).AndAtMost(300), "Log size above which firms are treated in closed form")
    {
        Finer = end => end + 3,
    };

    /// <summary><c>smallest</c>, under <c>[size_range]</c>.</summary>
    public static readonly Parameter SmallestSize = new(
        "smallest", "", Interval.Above(0), "Workers in the smallest firm of the range");

    /// <summary><c>largest</c>, under <c>[size_range]</c>.</summary>
    public static readonly Parameter LargestSize = new(
        "largest", "", Interval.Above(0), "Workers in the largest firm of the range");

    /// <summary><c>median</c>, under <c>[size_range]</c>.</summary>
    public static readonly Parameter MedianSize = new(
        "median", "", Interval.Above(0), "Workers in the median worker's firm, in the baseline");

    internal static Block SizeRange { get; } = new(
        "size_range",
        "Asks for the slopes of the size distribution between two sizes of firm.",
        (SmallestSize, 1000), (LargestSize, 5000), (MedianSize, 500));
}
