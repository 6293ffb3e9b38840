using Entrepot.Modeling;
using Entrepot.Numerics.Grids;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>
/// How a plant's log productivity z is drawn and moves, and what it means for size and death (section 3).
/// </summary>
internal sealed class Productivity(ParameterValues values)
{
    private readonly double deathRate = values[Parameters.DeathRate];
    private readonly double deathSlope = values[Parameters.DeathSlope];
    private readonly double deathScale = values[Parameters.DeathScale];

    public double Persistence { get; } = values[Parameters.Persistence];

    public double ShockSd { get; } = values[Parameters.ShockSd];

    public double EntrantMean { get; } = values[Parameters.EntrantMean];

    /// <summary>Size is exp(this · z).</summary>
    public double SizeElasticity { get; } = values[Parameters.Elasticity] - 1;

    public bool IsPermanent => Persistence == 1;

    /// <summary>The standard deviation of entrants' draw, which is also the stationary one.</summary>
    public double Sd => IsPermanent ? ShockSd : ShockSd / Math.Sqrt(1 - (Persistence * Persistence));

    /// <summary>The range of z over which the death rate changes markedly.</summary>
    public double DeathWidth =>
        deathSlope > 0 ? 2 / (deathScale * Math.Max(1, Math.Log(deathSlope))) : double.PositiveInfinity;

    /// <summary>The z below which death is certain; null if it never is.</summary>
    public double? CertainDeath => deathSlope > 1 - deathRate
        ? Math.Log(Math.Log(deathSlope / (1 - deathRate)) / deathSlope) / deathScale
        : null;

    /// <summary>φ(z' | z): where on a grid the survivors of one node are a year later.</summary>
    public void ChancesAfter(EvenGrid grid, int node, Span<double> chances)
    {
        if (IsPermanent)
        {
            chances.Clear();
            chances[node] = 1;
        }
        else
        {
            grid.NormalWeights(Persistence * grid[node], ShockSd, SizeElasticity, chances);
        }
    }

    /// <summary>n_d(z), with footnote 45's scale.</summary>
    public double Death(double logProductivity) => deathSlope == 0
        ? deathRate
        : Math.Min(1, (deathSlope * Math.Exp(-deathSlope * Math.Exp(deathScale * logProductivity))) + deathRate);
}
