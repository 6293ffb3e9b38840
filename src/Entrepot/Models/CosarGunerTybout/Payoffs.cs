using System.Runtime.CompilerServices;
using Entrepot.Numerics.Grids;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>
/// What a firm of one productivity gets from each size that it might choose, before hiring costs. It pays the higher
/// of two wages (w), so it gets the lower of two smooth payoffs, and the gap between them is its workers' rent.
/// </summary>
internal sealed class Payoffs(StateGrid grid, int row)
{
    private readonly QuadraticSpline bargained = new(grid.Knots);
    private readonly QuadraticSpline atHome = new(grid.Knots), exporting = new(grid.Knots);

    /// <summary>EV: the firm's value next year, if it stays.</summary>
    public QuadraticSpline Continuation { get; } = new(grid.Knots);

    /// <summary>l' W: what its jobs are then worth to their holders, who accept that much less pay.</summary>
    public QuadraticSpline JobOptions { get; } = new(grid.Knots);

    public double ExportThreshold { get; private set; }

    /// <summary>Fits profits: at the bargained wage, and at a wage of one with and without exports.</summary>
    public void Price(Economy economy, Market market)
    {
        double scale = market.RevenueScale(grid.LogProductivity[row]), share = economy.RevenueShare;
        double baseWage = economy.BaseWage, exportCost = economy.ExportFixedCost;
        ExportThreshold = market.ExportThreshold(grid.LogProductivity[row]);
        Span<double> profits = stackalloc double[3 * grid.Columns];
        for (int column = 0; column < grid.Columns; column++)
        {
            double size = grid.Sizes[column], revenue = scale * grid.EffectiveLabor[column];
            double gain = market.ExportPremium * revenue, margin = revenue - economy.OperatingCost;

            // (w_h). Workers take all of the first unit of export profit, so this profit has no kink at the threshold.
            double keptGain = gain > exportCost
                ? gain - exportCost - (share * gain * (1 - Math.Pow(exportCost / gain, 1 / share)))
                : 0;
            profits[column] = margin - (share * revenue) - (baseWage * size) + keptGain;
            profits[grid.Columns + column] = margin - size;
            profits[(2 * grid.Columns) + column] = margin - size + gain - exportCost;
        }

        bargained.Fit(profits);
        atHome.Fit(profits[grid.Columns..]);
        exporting.Fit(profits[(2 * grid.Columns)..]);
    }

    public PayoffCurves For(bool stays, bool exports) => new(
        bargained.Pieces,
        (exports ? exporting : atHome).Pieces,
        stays ? Continuation.Pieces : default,
        stays ? JobOptions.Pieces : default);

    /// <summary>The payoff from one size, and the rent of each worker.</summary>
    public (double Payoff, double Rent) At(double size, bool stays, bool exports)
    {
        int piece = grid.Knots.PieceOf(size);
        (Parabola bargain, Parabola rents) = For(stays, exports)[piece];
        double offset = size - grid.Sizes[piece], gap = rents.At(offset);
        return (bargain.At(offset) + Math.Min(0, gap), Math.Max(0, gap) / size);
    }
}

/// <summary>The two payoffs of one course of action. A firm that will close has no future, given as empty.</summary>
internal readonly ref struct PayoffCurves(
    ReadOnlySpan<Parabola> bargained,
    ReadOnlySpan<Parabola> atUnitWage,
    ReadOnlySpan<Parabola> continuation,
    ReadOnlySpan<Parabola> jobOptions)
{
    private readonly ReadOnlySpan<Parabola> bargained = bargained, atUnitWage = atUnitWage;
    private readonly ReadOnlySpan<Parabola> continuation = continuation, jobOptions = jobOptions;

    /// <summary>The payoff at the bargained wage, and l' (w_h - w_f), on one piece of the size grid.</summary>
    public (Parabola Bargain, Parabola Rents) this[int piece]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => continuation.IsEmpty
            ? (bargained[piece], atUnitWage[piece] - bargained[piece])
            : (bargained[piece] + continuation[piece], atUnitWage[piece] - bargained[piece] + jobOptions[piece]);
    }
}
