using System.Numerics.Tensors;
using Entrepot.Numerics.Grids;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The Bellman equations of firms (V) and of their workers (S), which are iterated together.</summary>
/// <remarks>Each row of an array holds the firm's value for every size, and then l S, that of all its jobs.</remarks>
internal sealed class FirmValues(Economy economy, StateGrid grid, int workers) : IFixedPointMap
{
    private readonly double[] values = new double[2 * grid.Cells], expectations = new double[2 * grid.Cells];
    private readonly Decision[] buffer = new Decision[Policy.MostDecisions];
    private readonly FixedPoint iteration = new(2 * grid.Cells);
    private readonly Extrapolation trend = new(2 * grid.Cells);

    /// <summary>The rows in which all firms close, once valued. Expectations do not matter to them.</summary>
    private readonly bool[] isStatic = new bool[grid.Rows];

    public Policy Policy { get; } = new(grid, workers);

    public int Sweeps => iteration.Steps;

    /// <summary>What an entrant expects to be worth.</summary>
    public double EntryValue => Enumerable.Range(0, grid.Rows).Sum(row => grid.Entrants[row] * Of(row, 0));

    /// <summary>V, once productivity is known and before hiring.</summary>
    public double Of(int row, int column) => values[(2 * row * grid.Stride) + column];

    /// <returns>The root mean square of the relative errors that remain.</returns>
    public double Solve(Market market, double accuracy)
    {
        Policy.Face(economy, market);
        Array.Clear(isStatic);
        trend.Predict(market.Unknowns, expectations);

        // A step's change adds up over the years that the firm cares about, and is largest where most firms are.
        double years = 1 / (1 - economy.DiscountFactor);
        double error = iteration.Solve(
            this, expectations, accuracy / (3 * years), patience: 100 + (int)Math.Min(2000, 5 * years));
        trend.Learn(market.Unknowns, expectations);
        if (!double.IsFinite(error))
        {
            trend.Forget();
            Array.Clear(expectations);
        }

        return error;
    }

    /// <summary>Starts from the solution on another grid.</summary>
    public void StartFrom(FirmValues other)
    {
        for (int row = 0; row < grid.Rows; row++)
        {
            (QuadraticSpline firm, QuadraticSpline jobs) = other.ExpectedAfter(grid.LogProductivity[row]);
            for (int column = 0; column < grid.Columns; column++)
            {
                expectations[(2 * row * grid.Stride) + column] = firm.At(grid.Sizes[column]);
                expectations[(((2 * row) + 1) * grid.Stride) + column] = jobs.At(grid.Sizes[column]);
            }
        }
    }

    /// <summary>EV and l' E S as functions of size, after any productivity, on the grid or off it.</summary>
    public (QuadraticSpline Firm, QuadraticSpline Jobs) ExpectedAfter(double logProductivity)
    {
        double[] chances = grid.ChancesAfter(logProductivity), expected = new double[2 * grid.Stride];
        for (int row = 0; row < grid.Rows; row++)
        {
            ReadOnlySpan<double> next = values.AsSpan(row * expected.Length, expected.Length);
            TensorPrimitives.MultiplyAdd(next, chances[row], expected, expected);
        }

        return (
            new QuadraticSpline(grid.Knots).Fit(expected),
            new QuadraticSpline(grid.Knots).Fit(expected.AsSpan(grid.Stride)));
    }

    void IFixedPointMap.Apply(double[] point, double[] image)
    {
        Policy.Expect(point);
        for (int row = 0; row < grid.Rows; row++)
        {
            ValueRow(row);
        }

        grid.Backward.Multiply(values, image, workers);
    }

    void IFixedPointMap.Weigh(double[] point, double[] weights)
    {
        TensorPrimitives.Abs(point, weights);
        TensorPrimitives.Add(weights, economy.SmallestOutlay, weights);
        TensorPrimitives.Divide(1 / Math.Sqrt(weights.Length), weights, weights);
    }

    private void ValueRow(int row)
    {
        Span<double> firm = values.AsSpan(2 * row * grid.Stride, grid.Columns);
        Span<double> jobs = values.AsSpan(((2 * row) + 1) * grid.Stride, grid.Columns);
        Plan? common = Policy.CommonPlan(row);
        if (common == Policy.Closing && isStatic[row])
        {
            return;
        }

        isStatic[row] = common == Policy.Closing;
        ReadOnlySpan<Choice> atHome = (common ?? Policy.Closing).Row(row, exports: false);
        ReadOnlySpan<Choice> exporting = (common ?? Policy.Closing).Row(row, exports: true);
        double threshold = Policy.Payoffs[row].ExportThreshold;
        (double[] sizes, double discount) = (grid.Sizes, economy.DiscountFactor);
        for (int column = 0; column < firm.Length; column++)
        {
            double size = sizes[column], value = 0, rents = 0;

            // In nearly all cells every firm does the same, and listing decisions would only cost time.
            bool mayExport = exporting[column].Size > threshold;
            if (common is not null && !(mayExport && atHome[column].Size < threshold))
            {
                ref readonly Choice choice = ref mayExport ? ref exporting[column] : ref atHome[column];
                (value, rents) = (choice.Value, double.MinNative(size, choice.Size) * choice.Rent);
            }
            else
            {
                foreach (ref readonly Decision decision in Policy.Decide(row, column, buffer))
                {
                    value += decision.Share * decision.Choice.Value;
                    rents += decision.Share * double.MinNative(size, decision.Choice.Size) * decision.Choice.Rent;
                }
            }

            (firm[column], jobs[column]) = (discount * value, discount * rents);
        }
    }
}
