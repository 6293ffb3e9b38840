using Entrepot.Numerics.Solvers;

namespace Entrepot.Tests.Numerics;

public class BroydenTests
{
    [Fact]
    public void It_finds_a_root_through_as_much_noise_as_it_allows_and_ends_there()
    {
        Random noise = new(1);
        double[] last = [];
        Broyden search = new([4, -3]);
        search.Solve(
            (x, accuracy) =>
            {
                last = x;
                double Blur() => accuracy * (noise.NextDouble() - 0.5);
                return [Math.Exp(x[0]) + x[1] - 3 + Blur(), x[0] - Math.Sinh(x[1] - 2) + Blur()];
            },
            tolerance: 1e-10,
            maxSteps: 50);
        Assert.InRange(search.Error, 0, 1e-10);
        Near.All([0, 2], search.Point, 1e-9);
        Assert.Equal(search.Point, last);
    }

    [Fact]
    public void It_steps_back_from_where_the_equations_are_undefined()
    {
        Broyden search = new([0.9]);
        search.Solve((x, _) => [Math.Log(x[0] / 0.01)], 1e-12, 50);
        Near.Relative(0.01, search.Point[0], 1e-11);
    }

    [Fact]
    public void Without_a_root_it_reports_the_error_that_remains()
    {
        Broyden search = new([2]);
        search.Solve((x, _) => [1 + (x[0] * x[0])], 1e-9, 50);
        Near.Absolute(1, search.Error, 0.01);
    }
}
