using System.Numerics;
using Entrepot.Numerics;

namespace Entrepot.Tests.Numerics;

public class PositiveLogTests
{
    [Theory]
    [InlineData(1e-6)]
    [InlineData(1)]
    [InlineData(700)]
    public void It_agrees_with_the_scalar_logarithm(double widest) =>
        Assert.All(AroundOne(widest), number => AssertIsLog(number, PositiveLog.Of(new(number))));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(1.7)]
    public void A_known_logarithm_changes_nothing_however_near_or_far(double known) => Assert.All(
        AroundOne(widest: 0.6),
        number => AssertIsLog(number, PositiveLog.Near(new(number), new(known), new(Math.Log(known)))));

    [Fact]
    public void Zero_gives_a_finite_number_below_every_other()
    {
        Assert.InRange(PositiveLog.Of(default)[0], -710, -709);
        Assert.InRange(PositiveLog.Near(default, default, new(double.NegativeInfinity))[0], -710, -709);
    }

    private static IEnumerable<double> AroundOne(double widest) =>
        Enumerable.Range(-2048, 4096).Select(step => Math.Exp(widest * step / 2048));

    private static void AssertIsLog(double number, Vector<double> logs) =>
        Near.Absolute(Math.Log(number), logs[0], Math.Max(1e-15, 3e-16 * Math.Abs(Math.Log(number))));
}
