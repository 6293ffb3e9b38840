using System.Runtime.CompilerServices;
using Entrepot.Numerics.Grids;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>A stretch of sizes on which a payoff is one parabola.</summary>
/// <param name="Origin">The size from which the parabolas measure.</param>
/// <param name="From">The smallest size.</param>
/// <param name="To">The largest size.</param>
/// <param name="Payoff">The payoff, at whichever wage is paid.</param>
/// <param name="Rents">The rent of all workers together; zero where they get the reservation wage.</param>
internal readonly record struct Segment(double Origin, double From, double To, Parabola Payoff, Parabola Rents);

/// <summary>A payoff over a range of sizes, cut where the two wages cross and ended where it falls for good.</summary>
internal sealed class PayoffProfile(Knots knots)
{
    private readonly Segment[] segments = new Segment[2 * knots.Points.Length];
    private readonly double[] endSlopes = new double[2 * knots.Points.Length];
    private readonly double[] laterSlopes = new double[2 * knots.Points.Length];
    private int count;

    /// <summary>The first has no width, so that the smallest size can be a peak like any other.</summary>
    public ReadOnlySpan<Segment> Segments => segments.AsSpan(0, count);

    /// <summary>The payoff's slope at the end of each segment.</summary>
    public ReadOnlySpan<double> EndSlopes => endSlopes.AsSpan(0, count);

    /// <summary>For each segment, the largest end slope of those after it.</summary>
    public ReadOnlySpan<double> LaterSlopes => laterSlopes.AsSpan(0, count);

    public void Trace(PayoffCurves curves, double smallest, double largest)
    {
        int first = knots.PieceOf(smallest), last = knots.PieceOf(largest);
        while (last > first && Falls(curves, last))
        {
            last--;
        }

        count = 0;
        for (int piece = first; piece <= last; piece++)
        {
            (Parabola bargain, Parabola rents) = curves[piece];
            double origin = knots.Points[piece], from = piece == first ? smallest : origin;
            double to = double.MinNative(largest, knots.Points[piece + 1]);
            bool bargains = rents.At(from - origin) > 0;
            if (piece == first)
            {
                Add(origin, from, from, bargain, rents, bargains);
            }

            if (rents.At(to - origin) > 0 != bargains)
            {
                double crossing = origin + rents.RootBetween(from - origin, to - origin);
                Add(origin, from, crossing, bargain, rents, bargains);
                (from, bargains) = (crossing, !bargains);
            }

            Add(origin, from, to, bargain, rents, bargains);
        }

        double steepest = double.NegativeInfinity;
        for (int index = count - 1; index >= 0; index--)
        {
            laterSlopes[index] = steepest;
            steepest = double.MaxNative(steepest, endSlopes[index]);
        }
    }

    /// <summary>Whether the payoffs at both wages fall at the start of a piece.</summary>
    private static bool Falls(PayoffCurves curves, int piece)
    {
        (Parabola bargain, Parabola rents) = curves[piece];
        return bargain.Slope < 0 && bargain.Slope + rents.Slope < 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(double origin, double from, double to, Parabola bargain, Parabola rents, bool bargains)
    {
        Parabola payoff = bargains ? bargain : bargain + rents;
        endSlopes[count] = payoff.SlopeAt(to - origin);
        segments[count++] = new Segment(origin, from, to, payoff, bargains ? rents : default);
    }
}
