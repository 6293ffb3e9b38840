using CsCheck;
using Entrepot.Modeling;

namespace Entrepot.Tests.Support;

/// <summary>Settings as <c>--set</c> takes them, given or drawn. Every test can call these unqualified.</summary>
internal static class Overrides
{
    private const int Steps = 1000;

    private static readonly Gen<double> Shares = Gen.Int[0, Steps].Select(step => (double)step / Steps);

    public static string Set(string key, double value) => $"{key}={Words.Exact(value)}";

    /// <summary>Numbers spread evenly over a range, ends included.</summary>
    public static Gen<double> Between(double low, double high) => Shares.Select(share => double.Lerp(low, high, share));

    public static Gen<double> InLogsBetween(double low, double high) =>
        Shares.Select(share => low * Math.Pow(high / low, share));

    /// <summary>A setting for each of a block's keys, drawn evenly from its range.</summary>
    public static Gen<string[]> Drawn(string block, params (string Key, double Low, double High)[] ranges) =>
        Shares.Array[ranges.Length].Select(string[] (shares) =>
        [
            .. ranges.Zip(shares, (range, share) =>
                Set($"{block}.{range.Key}", double.Lerp(range.Low, range.High, share))),
        ]);

    /// <summary>Either 0 or 1 for a parameter.</summary>
    public static Gen<string[]> Switched(string key) =>
        Gen.Int[0, 1].Select(string[] (value) => [Set($"parameters.{key}", value)]);

    public static Gen<string[]> And(this Gen<string[]> some, Gen<string[]> others) =>
        some.Select(others, string[] (first, second) => [.. first, .. second]);

    /// <summary>The same settings with home and foreign exchanged.</summary>
    public static string[] Swapped(string[] settings) => Array.ConvertAll(settings, setting =>
        setting.Contains("_home", StringComparison.Ordinal)
            ? setting.Replace("_home", "_foreign", StringComparison.Ordinal)
            : setting.Replace("_foreign", "_home", StringComparison.Ordinal));
}
