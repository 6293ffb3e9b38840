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

    /// <summary>Makes this the curve for the given values at the knots.</summary>
    public QuadraticSpline Fit(ReadOnlySpan<double> values)
    {
        Span<Parabola> fitted = pieces;
        ReadOnlySpan<double> widths = knots.Widths, perWidth = knots.InverseWidths, perSpan = knots.InverseSpans;
        double chord = (values[1] - values[0]) * perWidth[0];
        double bend = (((values[2] - values[1]) * perWidth[1]) - chord) * perSpan[1];
        double lastControl = values[0], lastValue = 0, lastSlope = 0;
        for (int knot = 0; knot <= fitted.Length; knot++)
        {
            // A piece's control point is where the tangents at its two ends meet.
            double control = values[knot], nextBend = bend;
            if (knot + 1 < fitted.Length)
            {
                double nextChord = (values[knot + 2] - values[knot + 1]) * perWidth[knot + 1];
                (nextBend, chord) = ((nextChord - chord) * perSpan[knot + 1], nextChord);
            }

            if (knot < fitted.Length)
            {
                control = (0.5 * (control + values[knot + 1]))
                    - (0.25 * (bend + nextBend) * widths[knot] * widths[knot]);
            }

            double slope = 2 * (control - lastControl) * perSpan[knot];
            if (knot > 0)
            {
                fitted[knot - 1] = new Parabola(lastValue, lastSlope, 0.5 * (slope - lastSlope) * perWidth[knot - 1]);
            }

            (lastControl, lastValue, lastSlope) = (control, control - (0.5 * slope * widths[knot]), slope);
            bend = nextBend;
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
