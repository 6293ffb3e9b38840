using Entrepot.Numerics;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>What some of the firms in a cell do.</summary>
/// <param name="Share">Their share of the cell.</param>
/// <param name="Choice">Their size, value and workers' rent.</param>
/// <param name="Stays">Whether they go on next year.</param>
/// <param name="Plan">The plan that the size comes from.</param>
/// <param name="IsUpper">Whether it is that plan's size above the export threshold.</param>
internal readonly record struct Decision(double Share, Choice Choice, bool Stays, Plan Plan, bool IsUpper);

/// <summary>What firms do in each state, given what they expect of next year.</summary>
/// <remarks>
/// A firm's wage drops when it will credibly stay, so its size and its workers' rent jump where it decides to. The
/// productivity at which that happens is found between rows, and the cell is shared between the two plans.
/// </remarks>
internal sealed class Policy
{
    /// <summary>Two sizes each for firms that close, that stay, and that stay only by hoarding.</summary>
    public const int MostDecisions = 6;

    private readonly StateGrid grid;
    private readonly SizeSearch[] searches;
    private readonly Prospects prospects;

    /// <summary>For each row, the smallest size at which EV is positive.</summary>
    private readonly double?[] viableSizes;

    private HiringCost hiring;

    public Policy(StateGrid grid, int workers)
    {
        this.grid = grid;
        searches = [.. Enumerable.Range(0, workers).Select(_ => new SizeSearch(grid))];
        viableSizes = new double?[grid.Rows];
        Payoffs = [.. Enumerable.Range(0, grid.Rows).Select(row => new Payoffs(grid, row))];
        Staying = new Plan(grid, Payoffs, stays: true);
        Closing = new Plan(grid, Payoffs, stays: false);
        prospects = new Prospects(grid, Payoffs, Closing);
    }

    public Payoffs[] Payoffs { get; }

    public Plan Staying { get; }

    public Plan Closing { get; }

    /// <summary>Takes a new market. The plan to close does not depend on expectations, so it is solved here.</summary>
    public void Face(Economy economy, Market market)
    {
        hiring = market.Hiring;
        ForEachRow((row, search) =>
        {
            Payoffs[row].Price(economy, market);
            Closing.Solve(row, grid.Sizes[0], hiring, search);
        });
    }

    /// <summary>Takes new expectations: in each row, EV for every size and then l' W.</summary>
    public void Expect(double[] expectations)
    {
        prospects.Reset(hiring);
        ForEachRow((row, search) =>
        {
            ReadOnlySpan<double> expected = expectations.AsSpan(2 * row * grid.Stride);
            Payoffs[row].JobOptions.Fit(expected[grid.Stride..]);
            viableSizes[row] = Payoffs[row].Continuation.Fit(expected).FirstPositive();
            Staying.Solve(row, viableSizes[row], hiring, search);
        });
    }

    /// <summary>The plan that every firm in a row follows; null if they may differ.</summary>
    public Plan? CommonPlan(int row)
    {
        (int below, int above) = grid.Around(row);
        double? viable = viableSizes[row];
        return viable != viableSizes[below] || viable != viableSizes[above] ? null
            : viable is null ? Closing
            : viable == grid.Sizes[0] ? Staying
            : null;
    }

    /// <summary>Lists what the firms of a cell do, in a buffer of <see cref="MostDecisions"/>.</summary>
    public ReadOnlySpan<Decision> Decide(int row, int column, Span<Decision> buffer)
    {
        (int count, (int below, int above)) = (0, grid.Around(row));
        if (CommonPlan(row) is { } common)
        {
            Add(buffer, ref count, row, column, common, share: 1, stays: common == Staying);
            return buffer[..count];
        }

        double staying = StateGrid.PositiveShare(
            Advantage(below, column), Advantage(row, column), Advantage(above, column));

        // Where staying takes hoarding, its advantage plunges within a cell, and a straight line misses the root.
        // Prospects find it. The firms that they add hoard little, so the size of those that close will do for them.
        double viable = staying < 1 && (staying > 0 || Advantage(above, column) > 0)
            ? StateGrid.PositiveShare(prospects[below, column], prospects[row, column], prospects[above, column])
            : 0;
        Add(buffer, ref count, row, column, Staying, staying, stays: true);
        Add(buffer, ref count, row, column, Closing, viable - staying, stays: true);
        Add(buffer, ref count, row, column, Closing, 1 - double.MaxNative(viable, staying), stays: false);
        return buffer[..count];
    }

    /// <summary>w: the reservation wage (w_f), and the rent on top of it.</summary>
    public double Wage(int row, Choice choice, bool stays) =>
        1 + choice.Rent - (stays ? Payoffs[row].JobOptions.At(choice.Size) / choice.Size : 0);

    private double Advantage(int row, int column) => Staying.Value(row, column) - Closing.Value(row, column);

    private void Add(Span<Decision> buffer, ref int count, int row, int column, Plan plan, double share, bool stays)
    {
        if (!(share > 0))
        {
            return;
        }

        double upperShare = plan.UpperShare(row, column);
        for (int side = upperShare < 1 ? 0 : 1; side <= (upperShare > 0 ? 1 : 0); side++)
        {
            bool isUpper = side == 1;
            Choice choice = plan.Of(row, column, isUpper);
            if (stays && plan == Closing)
            {
                (double payoff, double rent) = Payoffs[row].At(choice.Size, stays, isUpper);
                choice = new Choice(choice.Size, payoff - hiring.Of((choice.Size / grid.Sizes[column]) - 1), rent);
            }

            double part = isUpper ? upperShare : 1 - upperShare;
            buffer[count++] = new Decision(share * part, choice, stays, plan, isUpper);
        }
    }

    private void ForEachRow(Action<int, SizeSearch> work) => Workers.Run(searches.Length, worker =>
    {
        for (int row = worker; row < grid.Rows; row += searches.Length)
        {
            work(row, searches[worker]);
        }
    });
}
