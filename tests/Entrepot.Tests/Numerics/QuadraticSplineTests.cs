using Entrepot.Numerics.Grids;

namespace Entrepot.Tests.Numerics;

public class QuadraticSplineTests
{
    private static readonly double[] Probes = [.. Enumerable.Range(0, 401).Select(index => 1 + (index / 100.0))];

    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    public void A_parabola_is_reproduced(int knots)
    {
        static double Parabola(double x) => 2 - (3 * x) + (0.7 * x * x);

        QuadraticSpline spline = Fit(Parabola, knots);
        Assert.All(Probes, x => Near.Absolute(Parabola(x), spline.At(x), 1e-12));
    }

    [Fact]
    public void Halving_the_step_divides_the_error_by_about_eight()
    {
        static double Error(int knots)
        {
            QuadraticSpline spline = Fit(Math.Log, knots);
            return Probes.Max(x => Math.Abs(spline.At(x) - Math.Log(x)));
        }

        Assert.InRange(Error(21) / Error(41), 6, 20);
    }

    [Fact]
    public void Value_and_slope_are_continuous_even_across_a_kink_in_the_data()
    {
        Knots knots = KnotsOf(15);
        ReadOnlySpan<Parabola> pieces = Fit(x => Math.Abs(x - 2.3), 15).Pieces;
        for (int piece = 1; piece < pieces.Length; piece++)
        {
            Near.Absolute(pieces[piece].Value, pieces[piece - 1].At(knots.Widths[piece - 1]), 1e-13);
            Near.Absolute(pieces[piece].Slope, pieces[piece - 1].SlopeAt(knots.Widths[piece - 1]), 1e-13);
        }
    }

    [Fact]
    public void The_first_positive_point_is_a_root_or_the_start_or_none()
    {
        Near.Absolute(Math.Sqrt(7), Fit(x => (x * x) - 7, 9).FirstPositive(), 1e-13);
        Assert.Equal(1, Fit(x => x, 9).FirstPositive());
        Assert.Null(Fit(x => -x, 9).FirstPositive());
    }

    [Theory]
    [InlineData(-1, 2, 0, 0.5)]
    [InlineData(0.25, 0, -1, 0.5)]
    [InlineData(-0.24, -0.2, 1, 0.6)]
    [InlineData(1e-20, -1, 1e-3, 1e-20)]
    public void A_parabolas_root_keeps_its_digits(double value, double slope, double curve, double root) =>
        Near.Relative(root, new Parabola(value, slope, curve).RootBetween(0, 1), 1e-14);

    private static Knots KnotsOf(int count) =>
        new([.. Enumerable.Range(0, count).Select(index => Math.Pow(5, index / (count - 1.0)))]);

    private static QuadraticSpline Fit(Func<double, double> function, int count)
    {
        Knots knots = KnotsOf(count);
        return new QuadraticSpline(knots).Fit([.. knots.Points.Select(function)]);
    }
}
