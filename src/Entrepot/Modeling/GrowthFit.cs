using Entrepot.Numerics.Linear;

namespace Entrepot.Modeling;

/// <summary>
/// The normal equations of Bernard and Jensen's regression, for a panel's plants or a model's: yearly growth on log
/// employment at the start, with an intercept for each export status at the two ends.
/// </summary>
internal sealed class GrowthFit(int years)
{
    public const int Coefficients = Statuses + 1;

    public static readonly int[] Horizons = [1, 3, 4, 8];

    private const int Statuses = 4;

    private readonly SmallMatrix products = new(Coefficients, Coefficients), targets = new(Coefficients, 1);
    private double origin;

    /// <summary>The number of observations, whatever their weights.</summary>
    public int Count { get; private set; }

    /// <summary>Adds an observation, unless a part of it is not finite.</summary>
    public void Add(bool exported, bool exports, double logEmployment, double change, double weight = 1)
    {
        if (!double.IsFinite(logEmployment + change))
        {
            return;
        }

        origin = Count++ == 0 ? logEmployment : origin;
        int status = (exported ? 2 : 0) + (exports ? 1 : 0);
        double size = logEmployment - origin;
        products[status, status] += weight;
        products[Statuses, status] = products[status, Statuses] += weight * size;
        products[Statuses, Statuses] += weight * size * size;
        targets[status, 0] += weight * change;
        targets[Statuses, 0] += weight * size * change;
    }

    /// <summary>Yearly growth beyond that of plants that export at neither end; null without full rank.</summary>
    public (double Start, double Both, double Stop)? Solve()
    {
        if (SymmetricInverse.Of(products) is not { } inverse)
        {
            return null;
        }

        SmallMatrix fit = 1.0 / years * (inverse * targets);
        double never = fit[0, 0];
        return (fit[1, 0] - never, fit[3, 0] - never, fit[2, 0] - never);
    }
}
