using Entrepot.Numerics.Solvers;

namespace Entrepot.Tests.Numerics;

public class CrossingTests
{
    [Theory]
    [InlineData(-30)]
    [InlineData(0.7)]
    [InlineData(30)]
    public void A_root_is_found_from_either_side(double start)
    {
        Crossing? found = Crossing.Find(x => Math.Exp(x) - 2, start, step: 0.01, low: -50, high: 50);

        Near.Absolute(Math.Log(2), found?.Nearest, 1e-15);
        Near.Absolute(0, found?.Miss, 2e-15);
    }

    [Fact]
    public void A_jump_is_bracketed_by_its_two_sides()
    {
        Crossing found = Crossing.Find(x => x < 0.3 ? x - 0.4 : x + 1e4, 0, 1, -5, 5)!.Value;

        Assert.InRange(found.Below, 0.3 - 4e-15, Math.BitDecrement(0.3));
        Assert.InRange(found.Above, 0.3, 0.3 + 4e-15);
        Near.Absolute(0.1, found.Miss, 1e-14);
    }

    [Fact]
    public void A_root_is_found_at_the_end_of_a_flat_stretch() => Assert.All(Enumerable.Range(0, 18), power =>
        Near.Absolute(
            0.7 + Math.Pow(10, -power),
            Crossing.Find(x => (Math.Pow(10, power) * Math.Max(0, x - 0.7)) - 1, -20, 0.5, -50, 50)?.Nearest,
            4e-15));

    [Fact]
    public void Nothing_is_found_beyond_a_bound_or_past_a_NaN()
    {
        Assert.Null(Crossing.Find(x => x - 6, 0, 1, -5, 5));
        Assert.Null(Crossing.Find(x => x + 6, 0, 1, -5, 5));
        Assert.Null(Crossing.Find(x => x < 1 ? -1 : double.NaN, 0, 0.1, -5, 5));
        Assert.Null(Crossing.Find(x => x is > 0.1 and < 0.9 ? double.NaN : x - 0.5, 0, 1, -5, 5));
    }

    [Fact]
    public void A_steep_root_is_found_to_the_last_digit_but_a_jump_is_no_root()
    {
        Near.Absolute(Math.Sqrt(2), Roots.OfFalling(x => 1e4 * (2 - (x * x)), 1, 0.1, 1e-15), 1e-14);
        Assert.Null(Roots.OfFalling(x => x < 1.5 ? 1e-6 : -1e-6, 1, 0.1, 1e-15));
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 0)]
    [InlineData(0.25, 0.25)]
    [InlineData(1, 1)]
    [InlineData(2, 1)]
    public void A_share_stays_between_0_and_1(double root, double expected) =>
        Near.Absolute(expected, Crossing.Share(x => x - root), 1e-15);
}
