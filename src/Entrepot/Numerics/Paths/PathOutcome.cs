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

    /// <summary>The preconditioner that was used, which can serve a nearby system as well.</summary>
    public ToeplitzPreconditioner? Preconditioner { get; init; }
}
