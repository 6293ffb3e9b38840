using System.Numerics;
using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using Entrepot.Numerics;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Stacked;
using MathNet.Numerics.LinearAlgebra;

namespace Entrepot.Tests.Equations;

/// <summary>The parts of the engine against slow and obvious methods.</summary>
public class EngineTests
{
    [Theory]
    [InlineData(0.3, 2)]
    [InlineData(1.7, 0.4)]
    public void Dual_numbers_and_batches_agree_with_differences(double x, double y)
    {
        static T Formula<T>(T x, T y)
            where T : struct, IReal<T> => (T.Exp(-x / y) * T.Pow(x + y, 2.5)) - T.Log(T.Max(x, y)) + T.Min(x, 1);
        double Plain(double x, double y) =>
            (Math.Exp(-x / y) * Math.Pow(x + y, 2.5)) - Math.Log(Math.Max(x, y)) + Math.Min(x, 1);
        Dual.Sheet sheet = new(directions: 7);

        Dual found = Formula(sheet.Moving(x, direction: 0, slope: 1), sheet.Moving(y, direction: 6, slope: 1));
        ReadOnlySpan<double> slopes = sheet.SlopesOf(found);

        Near.Relative(Plain(x, y), Formula<Batch>(x, y).First, 1e-13);
        Near.Relative((Plain(x + 1e-5, y) - Plain(x - 1e-5, y)) / 2e-5, slopes[0], 1e-7);
        Near.Relative((Plain(x, y + 1e-5) - Plain(x, y - 1e-5)) / 2e-5, slopes[^1], 1e-7);
    }

    [Fact]
    public void Block_factors_solve_the_whole_Jacobian_of_a_system_wider_than_one_strip()
    {
        const int Periods = 6;
        SteadyState Rest(double level) => new(new Evaluator(new Ring(level), ParameterValues.Empty, []), "");
        Schedule policy = new([ParameterValues.Empty]);
        ExactPath path = new(Rest(1), Rest(2), new(Ring.Width, Ring.Width), Periods, policy, handover: null);
        int length = Ring.Width * path.Stride;
        int[] cells = [.. Enumerable.Range(0, length).Where(cell => cell % path.Stride is >= 1 and <= Periods)];
        double[] point = new double[length], change = new double[length], residuals = new double[length];
        Array.ForEach(cells, cell => point[cell] = 0.2 * Math.Sin(cell));
        MathNet.Numerics.LinearAlgebra.Vector<double> Residuals(int cell, double nudge)
        {
            path.Evaluate([.. point.Select((value, at) => at == cell ? value + nudge : value)], Periods, residuals);
            return CreateVector.DenseOfEnumerable(cells.Select(at => residuals[at]));
        }

        Matrix<double> jacobian = CreateMatrix.DenseOfColumnVectors(
            cells.Select(cell => (Residuals(cell, 1e-5) - Residuals(cell, -1e-5)) / 2e-5));
        double[] expected = jacobian.Solve(Residuals(0, 0)).ToArray();
        BlockFactors factors = new(path);
        factors.Refresh(Periods);
        factors.Solve(residuals, change);

        Near.All(expected, [.. cells.Select(cell => change[cell])], 1e-8);
    }

    [Theory]
    [InlineData(1e-6, 0.5)]
    [InlineData(6.25, -0.7)]
    [InlineData(1600, 0.95)]
    [InlineData(1e10, 0.9999)]
    public void Filtered_moments_equal_the_integral_over_frequencies(double smoothing, double root)
    {
        const int Frequencies = 400_000;
        SmallMatrix one = SmallMatrix.Identity(1);
        double variance = 0, autocovariance = 0;
        for (int index = 0; index < Frequencies; index++)
        {
            double angle = Math.PI * (index + 0.5) / Frequencies,
                weight = 16 * smoothing * Math.Pow(Math.Sin(angle / 2), 4);
            double density =
                Math.Pow(weight / (1 + weight) / Complex.Abs(1 - Complex.FromPolarCoordinates(root, angle)), 2)
                / Frequencies;
            (variance, autocovariance) = (variance + density, autocovariance + (density * Math.Cos(angle)));
        }

        (SmallMatrix found, double[] lagged) = new StateSpace(root * one, one, one)
            .HodrickPrescott(smoothing)
            .Moments();

        Near.Relative(variance, found[0, 0], 1e-9);
        Near.Relative(autocovariance, lagged[0], 1e-9);
    }

    [Fact]
    public void A_miscounted_system_is_told_so() => Assert.Contains(
        "declares 13 unknowns and imposes 14 equations",
        Assert.Throws<InvalidOperationException>(() => new SystemShape(new Ring(1) { Equations = 14 }, [])).Message,
        StringComparison.Ordinal);

    /// <summary>Each unknown is drawn to its own past and to its neighbour's future.</summary>
    private sealed class Ring : EquationSystem
    {
        public const int Width = 13;

        private readonly Unknown[] x;
        private readonly double level;

        public Ring(double level) =>
            (this.level, x) = (level, [.. Enumerable.Range(0, Width).Select(at => Positive($"x{at}", 1))]);

        public int Equations { get; init; } = Width;

        public override void Evaluate<T>(Period<T> period)
        {
            for (int at = 0; at < Equations; at++)
            {
                T pull = (0.3 * period.Previous(x[at % Width])) + (0.2 * period.Next(x[(at + 1) % Width])) + level;
                period.Impose($"link {at}", T.Log(pull / period[x[at % Width]]));
            }
        }
    }
}
