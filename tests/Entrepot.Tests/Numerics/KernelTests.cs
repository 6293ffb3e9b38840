using System.Numerics;
using Entrepot.Numerics;
using Entrepot.Numerics.Grids;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Probability;
using Entrepot.Numerics.Solvers;
using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Entrepot.Tests.Numerics;

/// <summary>Each vector kernel against a plain loop.</summary>
public class KernelTests
{
    private readonly Random random = new(2011);

    [Theory]
    [InlineData(1, 0)]
    [InlineData(17, 2)]
    [InlineData(59, 100)]
    [InlineData(130, 9)]
    public void A_band_product_equals_the_plain_one(int points, int halfWidth)
    {
        int size = Lanes.Padded(points);
        double[] entries = Draw(size * size), left = Draw(size), right = Draw(size);
        double Entry(int row, int column) => Math.Abs(row - column) <= halfWidth ? entries[(row * size) + column] : 0;
        double[] Plain(double[] vector) =>
            [.. Enumerable.Range(0, size).Select(row => vector.Select((x, column) => Entry(row, column) * x).Sum())];

        double[] first = Draw(size), second = Draw(size);
        new BandMatrix(size, size, Entry).Multiply(left, right, first, second);

        Near.All(Plain(left), first, 1e-13);
        Near.All(Plain(right), second, 1e-13);
    }

    [Theory]
    [InlineData(0.342, 1.104)]
    [InlineData(0.108, 30)]
    [InlineData(5, 0.05)]
    [InlineData(0, 1)]
    public void Lognormal_series_are_exact_as_far_as_they_reach(double median, double sd)
    {
        Lognormal variable = new(median, sd);
        double[] centres = [0, .. Enumerable.Range(-48, 63).Select(step => (median + 0.1) * Math.Exp(sd * step / 7))];
        LognormalSeries series = new(variable, centres);
        double[] logs = Draw(64), chances = Draw(64), means = Draw(64), quickChances = Draw(64), quickMeans = Draw(64);
        int reached = 0;
        for (int trial = 0; trial < 64 * 40; trial++)
        {
            double[] limits = [.. centres];
            limits[trial % 64] *= 1 + (0.2 * Math.Pow(-0.8, trial / 64));
            if (series.Reaches(limits))
            {
                reached++;
                Lognormal.LogLimits(limits, logs);
                variable.Below(limits, logs, chances, means);
                series.Below(limits, quickChances, quickMeans);
                Near.Relative(chances[trial % 64], quickChances[trial % 64], 2e-13);
                Near.Relative(means[trial % 64], quickMeans[trial % 64], 2e-13);
            }
        }

        Assert.InRange(reached, 64 * 5, 64 * 40);
    }

    [Theory]
    [InlineData(0.342, 1.104)]
    [InlineData(0.108, 3.6)]
    [InlineData(5, 0.05)]
    public void Lognormal_tails_keep_their_relative_accuracy(double median, double sd)
    {
        double[] limits = [.. Enumerable.Range(-128, 192).Select(step => median * Math.Exp(sd * step / 7))];
        double[] logs = Draw(192), chances = Draw(192), means = Draw(192);

        Lognormal.LogLimits(limits, logs);
        new Lognormal(median, sd).Below(limits, logs, chances, means);

        foreach ((int index, double limit) in limits.Index())
        {
            double score = Math.Log(limit / median) / sd;
            Near.Relative(NormalBelow(score), chances[index], 1e-11);
            Near.Relative(median * Math.Exp(sd * sd / 2) * NormalBelow(score - sd), means[index], 1e-11);
        }
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void With_nothing_to_gain_only_a_cost_of_zero_is_paid(double median, double chance)
    {
        double[] limits = new double[8], logs = Draw(8), chances = Draw(8), means = Draw(8);

        Lognormal.LogLimits(limits, logs);
        new Lognormal(median, sd: 1).Below(limits, logs, chances, means);

        Assert.All(chances, found => Assert.Equal(chance, found));
        Assert.All(means, found => Assert.Equal(0, found));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    [InlineData(60)]
    public void Dominant_factors_solve_a_system_and_its_transpose(int size)
    {
        Matrix<double> matrix = Matrix<double>.Build.DenseOfRowMajor(size, size, Draw(size * size))
            + Matrix<double>.Build.DenseDiagonal(size, size + 1);
        double[] target = Draw(size), solved = [.. target], transposed = [.. target];

        DominantLu factors = new(matrix.ToRowMajorArray(), size);
        factors.Solve(solved);
        factors.SolveTransposed(transposed);

        Near.All(target, (matrix * CreateVector.Dense(solved)).ToArray(), 1e-13);
        Near.All(target, (CreateVector.Dense(transposed) * matrix).ToArray(), 1e-13);
    }

    [Theory]
    [InlineData(8, 1, 8)]
    [InlineData(64, 5, 41)]
    [InlineData(256, 11, 120)]
    public void The_fast_transform_equals_its_definition_and_inverts(int length, int sequences, int rows)
    {
        double[] series = Draw(rows * sequences), back = new double[series.Length];
        Fourier fourier = new(length, sequences);

        fourier.Forward(series, sequences);
        for (int frequency = 0; frequency < fourier.Frequencies; frequency++)
        {
            for (int sequence = 0; sequence < sequences; sequence++)
            {
                Complex sum = 0;
                for (int row = 0; row < rows; row++)
                {
                    double angle = -Math.Tau * frequency * row / length;
                    sum += Complex.FromPolarCoordinates(series[(row * sequences) + sequence], angle);
                }

                int at = (frequency * fourier.Width) + sequence;
                Near.All([sum.Real, sum.Imaginary], [fourier.Real[at], fourier.Imaginary[at]], 1e-11);
            }
        }

        fourier.Inverse(back, sequences);
        Near.All(series, back, 1e-14);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(11)]
    public void A_complex_matrix_with_a_zero_pivot_is_inverted(int size)
    {
        Complex[] entries = [0, .. Draw((size * size) - 1).Select(real => new Complex(real, random.NextDouble()))];
        Complex[] inverse = [.. entries];

        ComplexInverse.Invert(inverse, size);

        MatrixBuilder<Complex> build = Matrix<Complex>.Build;
        Matrix<Complex> product =
            build.DenseOfRowMajor(size, size, entries) * build.DenseOfRowMajor(size, size, inverse);
        Near.Absolute(0, (product - build.DenseIdentity(size)).FrobeniusNorm(), 1e-12);
    }

    [Fact]
    public void The_largest_size_equals_a_plain_loop_and_is_infinite_for_what_is_not_a_number()
    {
        for (int length = 1; length < 20; length++)
        {
            double[] values = Draw(length);
            Assert.Equal(values.Max(Math.Abs), Sizes.LargestOf(values));
            values[random.Next(length)] = double.NaN;
            Assert.Equal(double.PositiveInfinity, Sizes.LargestOf(values));
        }
    }

    [Fact]
    public void Normal_weights_on_a_coarse_grid_give_the_exact_lognormal_mean()
    {
        EvenGrid grid = new(First: -3, Step: 0.2, Points: 36);
        double[] weights = new double[grid.Points];

        grid.NormalWeights(mean: 0.13, sd: 0.3, tilt: 4, weights);

        double mean = weights.Select((weight, node) => weight * Math.Exp(4 * grid[node])).Sum();
        Near.Relative(Math.Exp((4 * 0.13) + (8 * 0.3 * 0.3)), mean, 1e-12);
    }

    [Fact]
    public void A_root_is_found_beside_a_region_where_the_function_is_undefined()
    {
        Near.Absolute(2 - Math.Exp(-3), Roots.OfFalling(x => 3 + Math.Log(2 - x), 0, step: 1, 1e-13), 1e-12);
        Assert.Null(Roots.OfFalling(x => 1 + (1 / (1 + (x * x))), 0, step: 1, 1e-13));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Of_several_jobs_that_fail_the_first_in_order_is_thrown(int threads)
    {
        static int Job(int index) => index < 3 ? index : throw new InvalidOperationException($"{index}");

        Assert.Equal([0, 1, 2], Workers.Map(3, threads, Job));
        Assert.Equal("3", Assert.Throws<InvalidOperationException>(() => Workers.Map(20, threads, Job)).Message);
    }

    private static double NormalBelow(double score) => SpecialFunctions.Erfc(-score / Math.Sqrt(2)) / 2;

    private double[] Draw(int length) => [.. Enumerable.Range(0, length).Select(_ => random.NextDouble() - 0.5)];
}
