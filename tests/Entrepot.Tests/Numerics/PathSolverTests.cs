using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Tests.Numerics;

public class PathSolverTests
{
    private static readonly ParameterValues Settings = NumericSettings.WithPathDefaults(ParameterValues.Empty);

    [Theory]
    [InlineData(0.01)]
    [InlineData(-6)]
    [InlineData(4)]
    public void Growth_with_log_utility_follows_its_closed_form(double start)
    {
        PathOutcome outcome = PathSolver.Solve(new Growth(60, start), tolerance: 1e-12, maxSweeps: 1000, threads: 1);

        Assert.True(outcome.Converged);
        Near.All(
            [.. Enumerable.Range(1, 60).Select(year => start * Math.Pow(Growth.Share, year))], outcome.Unknowns, 1e-10);
    }

    [Fact]
    public void A_residual_that_is_not_a_number_is_a_failure_that_names_its_place()
    {
        Growth broken = new(60, start: 0.01) { BrokenPeriod = 12 };

        PathOutcome outcome = PathSolver.Solve(broken, tolerance: 1e-12, maxSweeps: 1000, threads: 1);

        Residual worst = new("the Euler equation", outcome.WorstResidual, $"in year {outcome.WorstPeriod}");
        SolverException failure = Assert.Throws<SolverException>(() => outcome.ThrowIfFailed(worst, Settings));
        Assert.Contains("the Euler equation cannot be computed in year 12", failure.Message, StringComparison.Ordinal);
    }

    /// <summary>Blanchard and Kahn ask for one root on each side of the unit circle.</summary>
    [Theory]
    [InlineData(0.9, 1.1, 0)]
    [InlineData(1.05, 1.2, -1)]
    [InlineData(-1.05, 1.2, -1)]
    [InlineData(0.5, 0.95, 1)]
    public void The_solver_counts_roots_as_Blanchard_and_Kahn_do(double first, double second, int winding)
    {
        PathOutcome outcome = PathSolver.Solve(new TwoRoots(300, first, second), 1e-12, maxSweeps: 1000, threads: 1);

        Assert.Equal((winding, winding == 0), (outcome.Winding, outcome.Converged));
    }

    /// <summary>x' - (a + b) x + a b x_-1 = 0, from x = 0.1.</summary>
    private sealed class TwoRoots(int periods, double first, double second) : IStiffPathSystem
    {
        private double start;

        public int Periods => periods;

        public int Width => 1;

        public int Memory => 1;

        public bool HasKinks => false;

        public double Sharpness { get; set; } = 1;

        public IPathSystem WithPeriods(int other) => new TwoRoots(other, first, second);

        public void Disturb(double share) => start = 0.1 * share;

        public void Sweep(ReadOnlySpan<double> unknowns, Span<double> residuals)
        {
            double[] x = [start, .. unknowns, 0];
            for (int year = 1; year <= periods; year++)
            {
                residuals[year - 1] = x[year + 1] - ((first + second) * x[year]) + (first * second * x[year - 1]);
            }
        }
    }

    /// <summary>Brock and Mirman's economy, in log deviations of capital.</summary>
    private sealed class Growth(int periods, double start) : IPathSystem
    {
        public const double Share = 0.36;
        private const double Saving = Share * 0.96;

        private double first;

        public int Periods => periods;

        public int Width => 1;

        public int BrokenPeriod { get; init; }

        public IPathSystem WithPeriods(int other) => new Growth(other, start);

        public void Disturb(double share) => first = share * start;

        public void Sweep(ReadOnlySpan<double> unknowns, Span<double> residuals)
        {
            double[] capital = [first, .. unknowns, 0];
            double Consumption(int year) => Math.Exp(Share * capital[year - 1]) - (Saving * Math.Exp(capital[year]));
            for (int year = 1; year <= periods; year++)
            {
                residuals[year - 1] = year == BrokenPeriod
                    ? double.NaN
                    : Math.Log(Consumption(year + 1) / Consumption(year)) - ((Share - 1) * capital[year]);
            }
        }
    }
}
