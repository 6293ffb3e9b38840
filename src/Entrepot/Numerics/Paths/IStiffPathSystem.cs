namespace Entrepot.Numerics.Paths;

/// <summary>A path system that can be ill-conditioned or unstable, and tells the solver enough to cope.</summary>
internal interface IStiffPathSystem : IPathSystem
{
    /// <summary>The periods after which a nudge to an unknown no longer shows in the residuals.</summary>
    int Memory { get; }

    /// <summary>The horizon over which a first, cheap preconditioner needs to follow a nudge.</summary>
    int QuickProbe => 2 * Memory;

    /// <summary>Whether <see cref="Sharpness"/> does anything.</summary>
    bool HasKinks { get; }

    /// <summary>
    /// 1 for the true equations, and down to 0 for ones with their kinks rounded off. The point of rest does not depend
    /// on it, and <see cref="IPathSystem.WithPeriods"/> keeps it.
    /// </summary>
    double Sharpness { get; set; }
}
