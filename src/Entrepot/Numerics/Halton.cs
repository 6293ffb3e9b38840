namespace Entrepot.Numerics;

/// <summary>Halton's quasi-random points, which fill the unit box more evenly than random ones.</summary>
internal static class Halton
{
    /// <param name="index">The point, from 1.</param>
    /// <param name="dimensions">Its coordinates.</param>
    public static double[] Point(int index, int dimensions) => [.. Enumerable.Range(2, int.MaxValue - 2)
        .Where(number => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0))
        .Take(dimensions)
        .Select(prime => Mirrored(index, prime))];

    /// <summary>A number's digits in a base, mirrored about the point.</summary>
    private static double Mirrored(int number, int radix) =>
        number == 0 ? 0 : ((number % radix) + Mirrored(number / radix, radix)) / radix;
}
