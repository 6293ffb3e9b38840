namespace Entrepot.Numerics.Grids;

/// <summary>At least three rising points, and what every <see cref="QuadraticSpline"/> on them shares.</summary>
internal sealed class Knots
{
    public Knots(double[] points)
    {
        Points = points;
        Widths = [.. points.Select((point, index) => index + 1 < points.Length ? points[index + 1] - point : 0)];
        InverseWidths = Array.ConvertAll(Widths, width => width > 0 ? 1 / width : 0);
        InverseSpans = [.. Widths.Select((width, index) => 1 / (width + (index > 0 ? Widths[index - 1] : 0)))];
        Sags = new double[points.Length - 1];
        for (int piece = 0; piece < Sags.Length; piece++)
        {
            double before = piece > 0 ? Widths[piece - 1] + Widths[piece] : 0;
            double after = piece + 1 < Sags.Length ? Widths[piece] + Widths[piece + 1] : 0;
            Sags[piece] = -Widths[piece] * Widths[piece] / (before + after);
        }
    }

    public double[] Points { get; }

    /// <summary>The distance from each knot to the next; zero for the last.</summary>
    public double[] Widths { get; }

    public double[] InverseWidths { get; }

    /// <summary>
    /// Twice the height above each chord at which a parabola's end tangents meet, over the change in slope between the
    /// chords on either side.
    /// </summary>
    public double[] Sags { get; }

    /// <summary>One over the distance between each knot's two neighbours.</summary>
    public double[] InverseSpans { get; }

    /// <summary>The piece that holds a point. Piece k runs from knot k to knot k + 1.</summary>
    public int PieceOf(double point)
    {
        int found = Points.AsSpan().BinarySearch(point);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, Points.Length - 2);
    }
}
