namespace Entrepot.Numerics.Grids;

/// <summary>The function Value + Slope · t + Curve · t².</summary>
internal readonly record struct Parabola(double Value, double Slope, double Curve)
{
    public static Parabola operator +(Parabola left, Parabola right) =>
        new(left.Value + right.Value, left.Slope + right.Slope, left.Curve + right.Curve);

    public static Parabola operator -(Parabola left, Parabola right) =>
        new(left.Value - right.Value, left.Slope - right.Slope, left.Curve - right.Curve);

    public double At(double t) => Value + (t * (Slope + (t * Curve)));

    public double SlopeAt(double t) => Slope + (2 * t * Curve);

    /// <summary>The root between two points at which the function has opposite signs.</summary>
    public double RootBetween(double from, double to)
    {
        // Of the two ways to write the root, this picks the one that subtracts no nearly equal numbers.
        double direction = At(to) > At(from) ? 1 : -1;
        double slopeAtRoot = direction * Math.Sqrt(Math.Max(0, (Slope * Slope) - (4 * Value * Curve)));
        double root = direction * Slope > 0 ? -2 * Value / (Slope + slopeAtRoot) : (slopeAtRoot - Slope) / (2 * Curve);
        return root > from ? Math.Min(root, to) : from;
    }
}
