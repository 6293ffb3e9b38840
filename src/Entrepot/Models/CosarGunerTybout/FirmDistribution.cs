using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Firms that start the year in the same cell and do the same.</summary>
/// <param name="Row">Their productivity.</param>
/// <param name="Column">Their size before hiring.</param>
/// <param name="Decision">What they do.</param>
/// <param name="Exporting">The share of them that export.</param>
/// <param name="HomeRevenue">R₀: what each would earn if it sold only at home.</param>
internal readonly record struct Group(int Row, int Column, Decision Decision, double Exporting, double HomeRevenue)
{
    public double Size => Decision.Choice.Size;
}

/// <summary>The stationary distribution of firms before hiring (g), with a mass of one.</summary>
internal sealed class FirmDistribution : IFixedPointMap
{
    /// <summary>
    /// A year's changes add up, over cells and over the years to come, to about this many times their Euclidean length.
    /// </summary>
    private const double Accumulation = 60;

    private const int Patience = 30;

    private const int MostYearsAfterBalance = 320;
    private const double Noise = 1e-10;

    private readonly Economy economy;
    private readonly StateGrid grid;
    private readonly FixedPoint iteration;
    private readonly Extrapolation trend;
    private readonly double[] masses, survivors, exports, sizes;
    private readonly List<Group> groups;
    private readonly List<Move> moves;

    /// <summary>
    /// Zero until the distribution proves slow to settle and its sizes are balanced. That overshoots unless
    /// productivities then get enough years to adjust.
    /// </summary>
    private int yearsAfterBalance;

    public FirmDistribution(Economy economy, StateGrid grid)
    {
        (this.economy, this.grid, iteration) = (economy, grid, new FixedPoint(grid.Cells));
        (masses, survivors) = (new double[grid.Cells], new double[grid.Cells]);
        trend = new Extrapolation(grid.Cells);
        (exports, sizes) = (new double[grid.Cells], new double[grid.Cells]);
        (groups, moves) = (new(grid.Cells * 9 / 8), new(grid.Cells * 9 / 8));
        AddEntrants(masses, 1);
    }

    public ReadOnlySpan<Group> Groups => CollectionsMarshal.AsSpan(groups);

    /// <summary>The years that it has been moved forward, in all.</summary>
    public int Sweeps { get; private set; }

    public double MassOf(in Group group) => masses[grid.Cell(group.Row, group.Column)] * group.Decision.Share;

    /// <returns>About how much a year would still change the firms' number, jobs and exports.</returns>
    public double Solve(Policy policy, Market market, double tolerance)
    {
        List(policy, market);
        trend.Predict(market.Unknowns, masses);
        double error = iteration.Solve(this, masses, tolerance, Patience);
        while (error > Math.Max(tolerance, Noise) && yearsAfterBalance < MostYearsAfterBalance)
        {
            yearsAfterBalance = Math.Max(20, 4 * yearsAfterBalance);
            error = iteration.Solve(this, masses, tolerance, Patience);
        }

        trend.Learn(market.Unknowns, masses);
        if (!double.IsFinite(error))
        {
            trend.Forget();
            Array.Clear(masses);
            AddEntrants(masses, 1);
        }

        // Mixing can leave a nearly empty cell a little below zero.
        TensorPrimitives.Max(masses, 0, masses);
        return error;
    }

    void IFixedPointMap.Apply(double[] point, double[] image)
    {
        PassYear(point, image);
        if (yearsAfterBalance > 0)
        {
            new SizeBalance(grid).Apply(CollectionsMarshal.AsSpan(moves), image);
            for (int year = 0; year < yearsAfterBalance; year++)
            {
                PassYear(image, image);
            }
        }
    }

    /// <summary>A cell counts for its firms, jobs and exports: rare firms can hold most of the last two.</summary>
    void IFixedPointMap.Weigh(double[] point, double[] weights)
    {
        Array.Fill(weights, Accumulation);
        foreach (double[] amounts in (ReadOnlySpan<double[]>)[sizes, exports])
        {
            double total = TensorPrimitives.Dot<double>(point, amounts);
            TensorPrimitives.MultiplyAdd(amounts, total > 0 ? Accumulation / total : 0, weights, weights);
        }
    }

    private void PassYear(double[] point, double[] image)
    {
        Sweeps++;
        Array.Clear(survivors);
        foreach ((int from, int to, double lower, double upper) in CollectionsMarshal.AsSpan(moves))
        {
            survivors[to] += lower * point[from];
            survivors[to + 1] += upper * point[from];
        }

        double closed = TensorPrimitives.Sum<double>(point) - TensorPrimitives.Sum<double>(survivors);
        grid.Forward.Multiply(survivors, image);
        AddEntrants(image, closed);
        TensorPrimitives.Multiply(image, 1 / TensorPrimitives.Sum<double>(image), image);
    }

    private void AddEntrants(double[] target, double mass)
    {
        for (int row = 0; row < grid.Rows; row++)
        {
            target[grid.Cell(row, 0)] += mass * grid.Entrants[row];
        }
    }

    private void List(Policy policy, Market market)
    {
        groups.Clear();
        moves.Clear();
        Array.Clear(exports);
        Array.Clear(sizes);
        Decision[] buffer = new Decision[Policy.MostDecisions];

        // Firms that shrink all choose the same size, so most groups can reuse what the last one worked out.
        (double size, double labor, int to, double upper) = (double.NaN, 0, 0, 0);
        for (int row = 0; row < grid.Rows; row++)
        {
            double scale = market.RevenueScale(grid.LogProductivity[row]);
            for (int column = 0, cell = grid.Cell(row, 0); column < grid.Columns; column++, cell++)
            {
                foreach (ref readonly Decision decision in policy.Decide(row, column, buffer))
                {
                    if (decision.Choice.Size != size)
                    {
                        size = decision.Choice.Size;
                        (labor, (to, upper)) = (Math.Pow(size, economy.LaborElasticity), grid.Lottery(size));
                    }

                    Group group = new(row, column, decision, Exporting(row, column, decision), scale * labor);
                    groups.Add(group);
                    sizes[cell] += decision.Share * size;
                    exports[cell] += decision.Share * group.Exporting * group.HomeRevenue;
                    if (decision.Stays)
                    {
                        double share = decision.Share;
                        moves.Add(new Move(cell, grid.Cell(row, to), share * (1 - upper), share * upper));
                    }
                }
            }
        }
    }

    /// <summary>A cell's exporters are first those at the upper size, and then others if there are more.</summary>
    private static double Exporting(int row, int column, in Decision decision)
    {
        double exporters = decision.Plan.ExporterShare(row, column), upper = decision.Plan.UpperShare(row, column);
        return decision.IsUpper ? Math.Min(1, exporters / upper) : Math.Max(0, (exporters - upper) / (1 - upper));
    }
}
