using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Regression;
using MathNet.Numerics.Distributions;

namespace Entrepot.Tests.Panels;

public class RegressionKernelTests
{
    [Fact]
    public void The_normal_tail_agrees_with_the_error_function()
    {
        double[] points = [.. Enumerable.Range(0, Strip.Height).Select(index => -20 + (0.11 * index))];
        double[] mills = new double[points.Length], probabilities = new double[points.Length];

        double logs = NormalTail.Evaluate(points, mills, probabilities);

        Near.Relative(points.Sum(point => Math.Log(Normal.CDF(0, 1, point))), logs, 1e-12);
        Assert.All(points, (point, index) =>
        {
            Near.Relative(Normal.CDF(0, 1, point), probabilities[index], 1e-9);
            Near.Relative(Normal.PDF(0, 1, point) / Normal.CDF(0, 1, point), mills[index], 1e-9);
        });
    }

    [Fact]
    public void Far_below_zero_the_mills_ratio_follows_its_series()
    {
        double[] mills = new double[Strip.Height];

        double logs = NormalTail.Evaluate([.. mills.Select(_ => -1000.0)], mills, new double[Strip.Height]);

        Near.Relative(1000 + 1e-3 - 2e-9, mills[0], 1e-13);
        Near.Relative(-500_000 - Math.Log(Math.Sqrt(2 * Math.PI) * mills[0]), logs / Strip.Height, 1e-13);
    }

    [Theory]
    [InlineData(1000, 7)]
    [InlineData(100_000, 7)]
    [InlineData(1000, 10)]
    [InlineData(100_000, 10)]
    public void A_probit_on_a_dummy_fits_each_groups_frequency(int rows, int successesInTen)
    {
        bool[] outcomes =
            [.. Enumerable.Range(0, rows).Select(row => row / 2 % 10 < (row % 2 == 0 ? 2 : successesInTen))];

        double[] fit = Probit.Fit(new OddRows(), outcomes)!.Coefficients;

        Near.Absolute(0.2, Normal.CDF(0, 1, fit[0]), 1e-9);
        Near.Absolute(successesInTen / 10.0, Normal.CDF(0, 1, fit.Sum()), 1e-9);
    }

    [Fact]
    public void The_symmetric_inverse_ignores_units_and_finds_collinearity()
    {
        Random random = new(1);
        SmallMatrix data = new(20, 3, (_, column) => random.NextDouble() * Math.Pow(1e6, column));
        SmallMatrix products = data.Transposed() * data, identity = SymmetricInverse.Of(products)! * products;
        SmallMatrix repeated = data.Beside(data.ColumnsAt([1]));

        Near.All([1, 1, 1], [identity[0, 0], identity[1, 1], identity[2, 2]], 1e-12);
        Assert.Null(SymmetricInverse.Of(repeated.Transposed() * repeated));
    }

    /// <summary>A constant, and twice the same dummy for odd rows.</summary>
    private sealed class OddRows : IRegressors
    {
        public int Columns => 3;

        public void Fill(Strip strip, int start, int count)
        {
            strip.SetOnes(0, count);
            strip.Set(1, [.. Enumerable.Range(start, count).Select(row => (double)(row % 2))]);
            strip.Set(2, strip[1]);
        }
    }
}
