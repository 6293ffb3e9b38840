using Entrepot.Numerics.Grids;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>A score that is smooth in productivity, and positive only for firms that stay.</summary>
/// <remarks>
/// Workers accept less from a firm that will stay, and a larger firm has a higher EV, so a firm on the brink hoards
/// labor to make staying credible. Its prospect is EV at the largest size that the lower wage would pay for.
/// </remarks>
internal sealed class Prospects(StateGrid grid, Payoffs[] payoffs, Plan closing)
{
    private const int MostSteps = 60;

    private readonly double[] prospects = new double[grid.Cells];
    private readonly bool[] isKnown = new bool[grid.Rows];
    private HiringCost hiring;

    /// <summary>Only the few rows near the brink are ever asked for, so each is computed when it is.</summary>
    public double this[int row, int column]
    {
        get
        {
            if (!isKnown[row])
            {
                Compute(row);
            }

            return prospects[grid.Cell(row, column)];
        }
    }

    /// <summary>To be called when the payoffs have changed.</summary>
    public void Reset(HiringCost cost)
    {
        hiring = cost;
        Array.Clear(isKnown);
    }

    private void Compute(int row)
    {
        Span<double> results = prospects.AsSpan(grid.Cell(row, 0), grid.Columns);
        for (int column = 0; column < grid.Columns; column++)
        {
            double upper = closing.UpperShare(row, column);
            double size = (upper > 0 ? upper * MostHoarded(row, column, isUpper: true) : 0)
                + (upper < 1 ? (1 - upper) * MostHoarded(row, column, isUpper: false) : 0);
            results[column] = payoffs[row].Continuation.At(size);
            if (size <= grid.Sizes[column] && upper == closing.UpperShare(row, grid.Columns - 1) && upper is 0 or 1)
            {
                // A larger firm has no more hiring to pay for than this one, which has none.
                results[column..].Fill(results[column]);
                break;
            }
        }

        isKnown[row] = true;
    }

    /// <summary>The size, above that of a firm that closes, at which this year's gain from staying runs out.</summary>
    private double MostHoarded(int row, int column, bool isUpper)
    {
        Choice closes = closing.Of(row, column, isUpper);
        PayoffCurves curves = payoffs[row].For(stays: true, isUpper);
        ReadOnlySpan<Parabola> future = payoffs[row].Continuation.Pieces;
        double perWorker = 1 / grid.Sizes[column];
        for (int piece = grid.Knots.PieceOf(closes.Size); piece < future.Length; piece++)
        {
            (Parabola bargain, Parabola rents) = curves[piece];
            bargain -= future[piece];

            // The gain is concave, so Newton's method comes down to its root from the end of the piece.
            double origin = grid.Sizes[piece], least = Math.Max(origin, closes.Size), size = grid.Sizes[piece + 1];
            for (int step = 0; ; step++)
            {
                Parabola profit = rents.At(size - origin) > 0 ? bargain : bargain + rents;
                double growth = (size * perWorker) - 1;
                double gain = profit.At(size - origin) - hiring.Of(growth) - closes.Value;
                if (step == 0 && gain >= 0)
                {
                    break;
                }

                double slope = profit.SlopeAt(size - origin) - (hiring.Marginal(growth) * perWorker);
                double next = slope < 0 ? Math.Max(least, size - (gain / slope)) : least;
                if (step == MostSteps || size - next < 1e-9 * size)
                {
                    return next;
                }

                size = next;
            }
        }

        return grid.Sizes[^1];
    }
}
