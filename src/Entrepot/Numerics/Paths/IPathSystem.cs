namespace Entrepot.Numerics.Paths;

/// <summary>A few unknown sequences, and as many equations in each period, that end at a point of rest.</summary>
/// <remarks>
/// Unknowns are deviations from the point of rest. They and the residuals are scaled like logarithms: 0.01 is small
/// and 1 is large. A system owns its working memory, so it serves one thread.
/// </remarks>
internal interface IPathSystem
{
    int Periods { get; }

    /// <summary>The number of unknowns, and of equations, in each period.</summary>
    int Width { get; }

    /// <summary>Whether a sweep costs less if the unknowns of the last periods are exactly zero.</summary>
    bool SkipsRest => false;

    /// <summary>The same equations over another horizon, with their own memory.</summary>
    IPathSystem WithPeriods(int periods);

    /// <summary>
    /// Applies a share of the disturbance. At 0 the path starts at rest, so zeros solve it; 1 is all of it.
    /// </summary>
    void Disturb(double share);

    /// <summary>Evaluates every equation in every period. Both spans hold one row for each period.</summary>
    void Sweep(ReadOnlySpan<double> unknowns, Span<double> residuals);
}
