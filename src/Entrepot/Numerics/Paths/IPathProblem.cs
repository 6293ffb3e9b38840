namespace Entrepot.Numerics.Paths;

/// <summary>Evaluates every equation in every period. Both spans hold one row for each period.</summary>
internal delegate void Sweep(ReadOnlySpan<double> unknowns, Span<double> residuals);

/// <summary>A few unknown sequences, and as many equations in each period, that end at a point of rest.</summary>
/// <remarks>
/// Unknowns are deviations from the point of rest. They and the residuals are scaled like logarithms: 0.01 is small
/// and 1 is large.
/// </remarks>
internal interface IPathProblem
{
    /// <summary>The number of unknowns, and of equations, in each period.</summary>
    int Width { get; }

    /// <summary>Makes the equations with a share of the disturbance, together with the memory that they work in.</summary>
    /// <param name="periods">The horizon.</param>
    /// <param name="progress">At 0 the path starts at rest, so zeros solve it; at 1 it is the problem itself.</param>
    Sweep CreateSweep(int periods, double progress);
}
