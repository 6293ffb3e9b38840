namespace Entrepot.Numerics.Linear;

/// <summary>
/// Equations that tie each unknown to its two neighbours: x[i] = source[i] + below[i] x[i-1] + above[i] x[i+1].
/// </summary>
/// <remarks>
/// There is no pivoting. None is needed if the weights are not negative and their matrix has a spectral radius below
/// one, as with a discounted random walk.
/// </remarks>
internal sealed class Tridiagonal(int length)
{
    private readonly (double Source, double Below, double Above)[] rows = new (double, double, double)[length];
    private readonly double[] slopes = new double[length];

    /// <summary>Sets an equation. One that is never set says x[i] = 0, and a neighbour beyond an end is 0.</summary>
    public void Set(int row, double source, double below, double above) => rows[row] = (source, below, above);

    /// <summary>Solves the equations, with each right-hand side raised to a floor if it lies below.</summary>
    /// <remarks>
    /// Elimination runs from the last row and substitution from the first (Brennan and Schwartz), which is exact if
    /// the floor binds only in the first few rows.
    /// </remarks>
    public void Solve(Span<double> solution, double floor = double.NegativeInfinity)
    {
        double intercept = 0, slope = 0;
        for (int row = length - 1; row >= 0; row--)
        {
            (double source, double below, double above) = rows[row];
            double scale = 1 / (1 - (above * slope));
            solution[row] = intercept = scale * (source + (above * intercept));
            slopes[row] = slope = scale * below;
        }

        double previous = 0;
        for (int row = 0; row < length; row++)
        {
            solution[row] = previous = Math.Max(floor, solution[row] + (slopes[row] * previous));
        }
    }
}
