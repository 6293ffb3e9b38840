namespace Entrepot.Numerics.Probability;

/// <summary>Halton's quasi-random points, which fill the unit box more evenly than random ones.</summary>
internal static class Halton
{
    /// <summary>A scrambled coordinate has digits until its cells are this narrow.</summary>
    private const double Resolution = 1e-12;

    /// <param name="index">The point, from 1.</param>
    /// <param name="dimensions">Its coordinates.</param>
    public static double[] Point(int index, int dimensions) =>
        [.. Primes(dimensions).Select(prime => Mirrored(index, prime))];

    /// <summary>The points from index 0, with each digit of each coordinate permuted in a way of its own.</summary>
    /// <remarks>
    /// Without that, coordinates with large primes rise together for hundreds of points. Saved sweeps rely on these
    /// points; with a seed, .NET's generator keeps its sequence from release to release.
    /// </remarks>
    public static Func<int, double[]> Scrambled(int dimensions)
    {
        Random random = new(1);
        int[] Permutation(int prime) => [.. Enumerable.Range(0, prime).OrderBy(_ => random.NextDouble())];
        int[][][] digits =
        [
            .. from prime in Primes(dimensions)
               let places = (int)Math.Ceiling(-Math.Log(Resolution, prime))
               select Enumerable.Repeat(prime, places).Select(Permutation).ToArray(),
        ];
        return index => Array.ConvertAll(digits, permutations => Mirrored(index, permutations));
    }

    private static IEnumerable<int> Primes(int count) => Enumerable.Range(2, int.MaxValue - 2)
        .Where(number => Enumerable.Range(2, number - 2).All(divisor => number % divisor != 0))
        .Take(count);

    /// <summary>A number's digits in a base, mirrored about the point.</summary>
    private static double Mirrored(int number, int radix) =>
        number == 0 ? 0 : ((number % radix) + Mirrored(number / radix, radix)) / radix;

    private static double Mirrored(int number, ReadOnlySpan<int[]> permutations) =>
        permutations is [var first, .. var others]
            ? (first[number % first.Length] + Mirrored(number / first.Length, others)) / first.Length
            : 0;
}
