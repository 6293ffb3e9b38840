using System.Numerics;
using System.Runtime.CompilerServices;
using Entrepot.Numerics;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>
/// Local maxima of a payoff less hiring costs. Each is known to lie in one segment, and all are then located together,
/// a SIMD vector at a time.
/// </summary>
internal sealed class Peaks(int capacity)
{
    private const int MostSteps = 80;

    private readonly double[] lows = Buffer(capacity), highs = Buffer(capacity), sizes = Buffer(capacity);
    private readonly double[] slopes = Buffer(capacity), bends = Buffer(capacity), perWorker = Buffer(capacity);
    private readonly double[] costs = Buffer(capacity);
    private readonly (int Column, int Segment)[] owners = new (int, int)[capacity];

    public int Count { get; private set; }

    public bool IsFull => Count == capacity;

    /// <summary>Whose peak it is and, after <see cref="Locate"/>, its size and the cost of growing to it.</summary>
    public (int Column, int Segment, double Size, double Cost) this[int peak]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (owners[peak].Column, owners[peak].Segment, sizes[peak], costs[peak]);
    }

    public void Clear() => Count = 0;

    /// <param name="owner">The firm's column, and the segment's index.</param>
    /// <param name="segment">Where the peak lies.</param>
    /// <param name="inverseSize">One over the firm's present size.</param>
    /// <param name="guess">A size that may be near the peak.</param>
    /// <param name="isAtEnd">Whether the firm would grow beyond the segment if it could.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add((int Column, int Segment) owner, in Segment segment, double inverseSize, double guess, bool isAtEnd)
    {
        int peak = Count++;
        double low = isAtEnd ? segment.To : segment.From, high = segment.To;
        (owners[peak], lows[peak], highs[peak], perWorker[peak]) = (owner, low, high, inverseSize);
        (slopes[peak], bends[peak]) = (segment.Payoff.SlopeAt(low - segment.Origin), 2 * segment.Payoff.Curve);
        sizes[peak] = guess > low && guess < high ? guess : (low + high) / 2;
    }

    public void Locate(HiringCost hiring)
    {
        // Lanes past the last peak get a bracket of no width, so that they hold nothing up.
        for (int spare = Count; spare < Lanes.Padded(Count); spare++)
        {
            (lows[spare], highs[spare], sizes[spare], perWorker[spare]) = (1, 1, 1, 1);
        }

        for (int index = 0; index * Vector<double>.Count < Count; index++)
        {
            Vector<double> size = Solve(index, hiring), growth = Growth(size, Lanes.Of(perWorker)[index]);
            Lanes.Of(sizes)[index] = size;
            Lanes.Of(costs)[index] = hiring.Marginal(growth) * growth / hiring.Curvature;
        }
    }

    private static double[] Buffer(int capacity) => new double[Lanes.Padded(capacity)];

    private static Vector<double> Growth(Vector<double> size, Vector<double> inverse) =>
        Vector.MaxNative((size * inverse) - Vector<double>.One, Vector<double>.Zero);

    /// <summary>Newton's method on the first-order condition, with bisection where it leaves the bracket.</summary>
    private Vector<double> Solve(int index, HiringCost hiring)
    {
        Vector<double> start = Lanes.Of(lows)[index], slope = Lanes.Of(slopes)[index], bend = Lanes.Of(bends)[index];
        Vector<double> inverse = Lanes.Of(perWorker)[index], tiny = Vector.Create(1e-100);

        // Where the wages cross the slope drops, and may pass the marginal cost without ever meeting it.
        Vector<long> rises = Vector.GreaterThan(slope, hiring.Marginal(Growth(start, inverse)) * inverse);
        Vector<double> low = start, high = Vector.ConditionalSelect(rises, Lanes.Of(highs)[index], start);
        Vector<double> size = Vector.MinNative(Lanes.Of(sizes)[index], high);
        for (int step = 0; step < MostSteps; step++)
        {
            Vector<double> growth = Growth(size, inverse), marginal = hiring.Marginal(growth) * inverse;
            Vector<double> gain = slope + (bend * (size - start)) - marginal;
            rises = Vector.GreaterThan(gain, Vector<double>.Zero);
            (low, high) = (Vector.ConditionalSelect(rises, size, low), Vector.ConditionalSelect(rises, high, size));

            // The gain's derivative is carried times the growth rate, which saves a division.
            Vector<double> scale = growth + tiny;
            Vector<double> decline = ((hiring.Curvature - 1) * marginal * inverse) - (bend * scale);
            Vector<double> next = size + (gain * scale / decline);
            Vector<long> isInside = Vector.GreaterThanOrEqual(next, low) & Vector.LessThanOrEqual(next, high);
            next = Vector.ConditionalSelect(isInside, next, 0.5 * (low + high));

            // Newton's method squares the error, so a step this short leaves only rounding.
            Vector<double> enough = Vector.Create(1e-15) + (Vector.AsVectorDouble(isInside) & (1e-7 * growth));
            bool isDone = Vector.LessThanOrEqualAll(Vector.Abs(next - size), enough * size);
            size = next;
            if (isDone)
            {
                break;
            }
        }

        return size;
    }
}
