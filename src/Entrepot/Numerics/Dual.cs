using System.Numerics;
using System.Runtime.CompilerServices;

namespace Entrepot.Numerics;

/// <summary>A number with its exact derivatives in several directions.</summary>
/// <remarks>The derivatives lie in a <see cref="Sheet"/>, so that the number itself is cheap to pass around.</remarks>
internal readonly struct Dual : IReal<Dual>
{
    /// <summary>Null for a constant, whose row is the sheet's first: all zeros.</summary>
    private readonly Sheet? sheet;

    private readonly int start;

    private Dual(double value, Sheet? sheet, int start) => (Value, this.sheet, this.start) = (value, sheet, start);

    public double Value { get; }

    public static implicit operator Dual(double value) => new(value, null, 0);

    public static Dual operator -(Dual value) => Chain(-value.Value, value, -1);

    public static Dual operator +(Dual left, Dual right) => Chain(left.Value + right.Value, left, 1, right, 1);

    public static Dual operator -(Dual left, Dual right) => Chain(left.Value - right.Value, left, 1, right, -1);

    public static Dual operator *(Dual left, Dual right) =>
        Chain(left.Value * right.Value, left, right.Value, right, left.Value);

    public static Dual operator /(Dual left, Dual right)
    {
        double quotient = left.Value / right.Value, inverse = 1 / right.Value;
        return Chain(quotient, left, inverse, right, -quotient * inverse);
    }

    public static Dual Exp(Dual value)
    {
        double result = Math.Exp(value.Value);
        return Chain(result, value, result);
    }

    public static Dual Log(Dual value) => Chain(Math.Log(value.Value), value, 1 / value.Value);

    public static Dual Pow(Dual value, double power)
    {
        double result = Math.Pow(value.Value, power);
        return Chain(result, value, power * result / value.Value);
    }

    public static Dual Min(Dual left, Dual right) => left.Value <= right.Value ? left : right;

    public static Dual Max(Dual left, Dual right) => left.Value >= right.Value ? left : right;

    private static Dual Chain(double value, Dual inner, double slope) => Chain(value, inner, slope, 0, 0);

    /// <summary>The chain rule, given a function's value and its slope in each argument.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Dual Chain(double value, Dual left, double leftSlope, Dual right, double rightSlope)
    {
        Sheet? sheet = left.sheet ?? right.sheet;
        return new Dual(value, sheet, sheet?.Combine(left.start, leftSlope, right.start, rightSlope) ?? 0);
    }

    /// <summary>A row of derivatives for each number of one evaluation.</summary>
    public sealed class Sheet(int directions)
    {
        private const int FirstRows = 256;

        private readonly int width = Lanes.Padded(directions);
        private double[] slopes = new double[FirstRows * Lanes.Padded(directions)];
        private int last;

        public int Directions => directions;

        /// <summary>Makes room for another evaluation. Of the numbers so far, only constants stay valid.</summary>
        public void Clear() => last = 0;

        /// <summary>A number with a slope in one direction.</summary>
        public Dual Moving(double value, int direction, double slope)
        {
            int row = Combine(0, 0, 0, 0);
            slopes[row + direction] = slope;
            return new Dual(value, this, row);
        }

        public ReadOnlySpan<double> SlopesOf(Dual number) => slopes.AsSpan(number.start, directions);

        /// <returns>The start of a new row, which is a weighted sum of the rows that start at these places.</returns>
        [MethodImpl(MethodImplOptions.NoInlining)]
        public int Combine(int left, double leftWeight, int right, double rightWeight)
        {
            last += width;
            if (last == slopes.Length)
            {
                Array.Resize(ref slopes, 2 * last);
            }

            (double[] rows, int row) = (slopes, last);
            for (int at = 0; at < width; at += Vector<double>.Count)
            {
                Vector<double> first = new(rows, left + at), second = new(rows, right + at);
                ((leftWeight * first) + (rightWeight * second)).CopyTo(rows, row + at);
            }

            return row;
        }
    }
}
