using Entrepot.Numerics.Solvers;

namespace Entrepot.Tests.Numerics;

public class ExtrapolationTests
{
    private static double[] Linear(double[] x) => [1 + x[0], (2 * x[0]) - (3 * x[1]), 5 * x[1]];

    [Fact]
    public void It_follows_a_linear_function_once_every_direction_has_been_seen()
    {
        Extrapolation trend = new(3);
        foreach (double[] point in (double[][])[[9, 9], [0, 7], [3, 1], [0, 0], [0, 0], [1, 0], [1, 1]])
        {
            trend.Learn(point, Linear(point));
        }

        double[] vector = Linear([1, 1]);
        trend.Predict([1.2, 0.9], vector);
        Near.All(Linear([1.2, 0.9]), vector, 1e-3);
    }

    [Fact]
    public void Noise_in_nearly_parallel_moves_is_not_magnified()
    {
        Extrapolation trend = new(1);
        trend.Learn([0, 0], [0]);
        trend.Learn([1, 0], [1]);
        trend.Learn([2, 1e-7], [2.001]);
        double[] vector = [2.001];
        trend.Predict([2, 1], vector);
        Near.Absolute(2, vector[0], 0.01);
    }
}
