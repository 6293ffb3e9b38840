using System.Numerics.Tensors;

namespace Entrepot.Numerics;

/// <summary>A curve with a continuous slope, made of a parabola between each two knots.</summary>
/// <remarks>
/// It is a quasi-interpolant: exact for parabolas and at both ends, and third-order accurate elsewhere. Each value
/// affects only the pieces near it, so a kink does not ring through the curve, and fitting solves no system.
/// </remarks>
internal sealed class QuadraticSpline(Knots knots)
{
    private readonly Parabola[] pieces = new Parabola[knots.Points.Length - 1];

    /// <summary>Each is a function of the distance from its left knot.</summary>
    public ReadOnlySpan<Parabola> Pieces => pieces;

    public double At(double point)
    {
        int piece = knots.PieceOf(point);
        return pieces[piece].At(point - knots.Points[piece]);
    }

    /// <summary>Makes this the curve for the values at the knots, with which the span starts.</summary>
    public QuadraticSpline Fit(ReadOnlySpan<double> values)
    {
        int count = pieces.Length;
        Span<double> chords = stackalloc double[count + 2], controls = stackalloc double[count + 2];
        Span<double> slopes = chords[..^1], inner = controls[1..^1];
        TensorPrimitives.Subtract(values.Slice(1, count), values[..count], inner);
        TensorPrimitives.Multiply(inner, knots.InverseWidths.AsSpan(0, count), chords[1..]);
        (chords[0], chords[^1]) = (chords[1], chords[^2]);

        // A piece's control point is where the tangents at its two ends meet. These are twice that.
        TensorPrimitives.Subtract(chords[2..], chords[..^2], inner);
        TensorPrimitives.MultiplyAdd(inner, knots.Sags, values[..count], inner);
        TensorPrimitives.Add(inner, values.Slice(1, count), inner);
        (controls[0], controls[^1]) = (2 * values[0], 2 * values[count]);
        TensorPrimitives.Subtract(controls[1..], controls[..^1], slopes);
        TensorPrimitives.Multiply(slopes, knots.InverseSpans, slopes);

        ReadOnlySpan<double> widths = knots.Widths.AsSpan(0, count), inverses = knots.InverseWidths.AsSpan(0, count);
        Span<Parabola> fitted = pieces.AsSpan(0, count);
        for (int piece = 0; piece < count; piece++)
        {
            double slope = slopes[piece], curve = 0.5 * (slopes[piece + 1] - slope) * inverses[piece];
            fitted[piece] = new Parabola(0.5 * (inner[piece] - (slope * widths[piece])), slope, curve);
        }

        return this;
    }

    /// <summary>The first point at which the curve is positive; null if it is positive at no knot.</summary>
    public double? FirstPositive()
    {
        for (int piece = 0; piece < pieces.Length; piece++)
        {
            if (pieces[piece].Value > 0)
            {
                return knots.Points[piece];
            }

            if (pieces[piece].At(knots.Widths[piece]) > 0)
            {
                return knots.Points[piece] + pieces[piece].RootBetween(0, knots.Widths[piece]);
            }
        }

        return null;
    }
}
