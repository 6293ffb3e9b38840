namespace Entrepot.Numerics.Paths;

/// <summary>How far a path solver got.</summary>
/// <param name="Unknowns">The solution, if there is one, in the system's own layout.</param>
/// <param name="Progress">The share of the disturbance that was solved.</param>
/// <param name="Sweeps">The sweeps spent, apart from the preconditioner's.</param>
/// <param name="WorstEquation">The equation with the largest residual in the last attempt.</param>
/// <param name="WorstPeriod">Its period, from 1.</param>
/// <param name="WorstResidual">Its residual.</param>
internal sealed record PathOutcome(
    double[] Unknowns, double Progress, int Sweeps, int WorstEquation, int WorstPeriod, double WorstResidual)
{
    public bool Converged => Progress == 1;

    /// <summary>
    /// If not zero, the solver found that the point of rest has no path (below zero) or many, and did not try.
    /// </summary>
    public int Winding { get; init; }

    /// <summary>Whether the solver gave up because it could not meet the conditions at the horizon.</summary>
    public bool EndsTooEarly { get; init; }

    /// <summary>The preconditioner that was used, which can serve a nearby system as well.</summary>
    public ToeplitzPreconditioner? Preconditioner { get; init; }
}
