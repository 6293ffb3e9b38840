namespace Entrepot.Panels.Estimation;

/// <summary>A local minimum of the GMM objective, with N g'Wg there.</summary>
internal sealed record Root(Coefficients Coefficients, double J)
{
    private const double SameRoot = 0.01;

    /// <summary>The lower, the more plausible: productivity is stationary, and revenue is concave in labor.</summary>
    public int Class => Coefficients switch
    {
        { Persistence: > -1 and < 1, Labor: > 0 and < 1 } => 0,
        { Persistence: > -1 and < 1, Labor: > 0 } => 1,
        _ => 2,
    };

    /// <summary>One of each group of neighbours: that with the lowest objective.</summary>
    public static List<Root> Distinct(IEnumerable<Root> roots)
    {
        List<Root> kept = [];
        foreach (Root root in roots.OrderBy(root => root.J))
        {
            if (!kept.Any(root.IsNear))
            {
                kept.Add(root);
            }
        }

        return kept;
    }

    private bool IsNear(Root other) => Math.Abs(Coefficients.Labor - other.Coefficients.Labor) <= SameRoot
        && Math.Abs(Coefficients.Persistence - other.Coefficients.Persistence) <= SameRoot;
}
