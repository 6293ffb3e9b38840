using Entrepot.Numerics.Solvers;

namespace Entrepot.Tests.Numerics;

public class FixedPointTests
{
    [Fact]
    public void Mixing_solves_a_slow_contraction_in_a_few_steps()
    {
        double[] rates = [0.999, 0.9, 0.5], point = new double[3];
        FixedPoint iteration = new(3);
        double error = iteration.Solve(new Map((x, index) => 1 + (rates[index] * x[index])), point, 1e-10, 100);
        Assert.InRange(error, 0, 1e-10);
        Near.All([1000, 10, 2], point, 1e-7);
        Assert.InRange(iteration.Steps, 1, 40);
    }

    [Fact]
    public void A_change_that_must_travel_along_the_vector_arrives()
    {
        double[] point = new double[200];
        new FixedPoint(200).Solve(new Map((x, index) => index == 0 ? 1 : x[index - 1]), point, 1e-12, 2000);
        Assert.All(point, entry => Near.Absolute(1, entry, 1e-10));
    }

    [Fact]
    public void A_map_that_overshoots_into_a_cycle_is_damped()
    {
        double[] point = [1];
        double error = new FixedPoint(1).Solve(new Map((x, _) => Math.Tanh(10 * (0.3 - x[0]))), point, 1e-12, 100);
        Assert.InRange(error, 0, 1e-12);
        Near.Absolute(Math.Tanh(10 * (0.3 - point[0])), point[0], 1e-12);
    }

    [Fact]
    public void A_map_with_no_fixed_point_reports_its_error()
    {
        Near.Absolute(1, new FixedPoint(1).Solve(new Map((x, _) => x[0] + 1), [0], 1e-9, 50), 1e-9);
        Assert.Equal(double.NaN, new FixedPoint(1).Solve(new Map((_, _) => double.NaN), [0], 1e-9, 50));
    }

    private sealed class Map(Func<double[], int, double> entry) : IFixedPointMap
    {
        public void Apply(double[] point, double[] image)
        {
            for (int index = 0; index < image.Length; index++)
            {
                image[index] = entry(point, index);
            }
        }

        public void Weigh(double[] point, double[] weights) => Array.Fill(weights, 1);
    }
}
