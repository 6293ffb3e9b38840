using Entrepot.Modeling;

namespace Entrepot.Tests.Support;

/// <summary>Random scenario settings that are the same in every run.</summary>
internal sealed class Draws(int seed)
{
    private readonly Random random = new(seed * 7919);

    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    public string Setting(string key, double low, double high) =>
        $"{key}={Words.Rounded(double.Lerp(low, high, random.NextDouble()), digits: 4)}";
}
