using Entrepot.Numerics.Linear;

namespace Entrepot.Numerics.Stacked;

/// <summary>Equations that link each period to the one before and the one after, and end at a point of rest.</summary>
/// <remarks>
/// Unknowns are deviations from the point of rest, scaled like logarithms. Arrays hold one row of
/// <see cref="Stride"/> entries for each unknown or equation, indexed by period. Period 0 is the initial state, and
/// entries after the last period are zero.
/// </remarks>
internal interface IStackedSystem
{
    int Periods { get; }

    int Stride { get; }

    Links Links { get; }

    /// <summary>The P in x(t) = P x(t-1): how the unknowns come to rest, to first order.</summary>
    SmallMatrix Persistence { get; }

    /// <summary>Whether the period after the last follows by <see cref="Persistence"/>, and is not at rest.</summary>
    bool HasOpenEnd { get; }

    /// <summary>The unknowns of period 0.</summary>
    ReadOnlySpan<double> Start { get; }

    /// <summary>Applies a share of whatever else, beside the start, keeps the path from rest.</summary>
    void Disturb(double share);

    /// <summary>Finds the residuals, given the last period that reads an unknown away from rest.</summary>
    void Evaluate(double[] unknowns, int lastMoving, double[] residuals);

    /// <summary>A period's Jacobian at the point last evaluated, row by row; after the last period, at rest.</summary>
    void Differentiate(int period, Span<double> jacobian);
}

/// <summary>Which unknowns a period's equations read. A Jacobian's columns come in this order.</summary>
/// <param name="Width">The number of unknowns in the period itself, and of equations.</param>
/// <param name="Leads">Those that are read in the next period.</param>
/// <param name="Lags">Those that are read in the previous period.</param>
internal sealed record Links(int Width, int[] Leads, int[] Lags)
{
    public int Columns => Width + Leads.Length + Lags.Length;
}
