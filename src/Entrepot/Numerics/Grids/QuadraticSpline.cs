namespace Entrepot.Numerics.Grids;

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
        Span<Parabola> fitted = pieces;
        int count = fitted.Length;
        ReadOnlySpan<double> widths = knots.Widths.AsSpan(0, count), inverses = knots.InverseWidths.AsSpan(0, count);
        ReadOnlySpan<double> sags = knots.Sags.AsSpan(0, count), spans = knots.InverseSpans.AsSpan(1, count);
        ReadOnlySpan<double> ends = values.Slice(1, count);

        // A piece's control point is where the tangents at its two ends meet. These are twice that.
        double chord = (ends[0] - values[0]) * inverses[0], nextChord = (ends[1] - ends[0]) * inverses[1];
        double control = values[0] + ends[0] + (sags[0] * (nextChord - chord));
        double slope = (control - (2 * values[0])) * inverses[0];
        for (int piece = 0; piece < count; piece++)
        {
            double nextControl = 2 * ends[piece];
            if (piece + 1 < count)
            {
                double further = piece + 2 < count
                    ? (ends[piece + 2] - ends[piece + 1]) * inverses[piece + 2]
                    : nextChord;
                nextControl = ends[piece] + ends[piece + 1] + (sags[piece + 1] * (further - chord));
                (chord, nextChord) = (nextChord, further);
            }

            double nextSlope = (nextControl - control) * spans[piece];
            fitted[piece] = new Parabola(
                0.5 * (control - (slope * widths[piece])), slope, 0.5 * (nextSlope - slope) * inverses[piece]);
            (control, slope) = (nextControl, nextSlope);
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
