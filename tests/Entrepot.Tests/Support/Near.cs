namespace Entrepot.Tests.Support;

/// <summary>Assertions on floating-point numbers. NaN and null fail them all.</summary>
internal static class Near
{
    public static void Absolute(double expected, double? actual, double tolerance, string what = "") => Assert.True(
        Math.Abs(expected - (actual ?? double.NaN)) <= tolerance,
        $"{what}: expected {expected:R} ± {tolerance:G3}, found {actual:R}");

    public static void Relative(double expected, double? actual, double tolerance, string what = "") =>
        Absolute(expected, actual, tolerance * Math.Abs(expected), what);

    public static void All(ReadOnlySpan<double> expected, ReadOnlySpan<double> actual, double tolerance)
    {
        Assert.Equal(expected.Length, actual.Length);
        for (int index = 0; index < expected.Length; index++)
        {
            Absolute(expected[index], actual[index], tolerance, $"entry {index}");
        }
    }
}
