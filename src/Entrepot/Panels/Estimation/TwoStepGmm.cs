using Entrepot.Modeling;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Regression;

namespace Entrepot.Panels.Estimation;

/// <summary>Finds every minimum under a rough weight, then refines each under the weight that is best there.</summary>
internal sealed class TwoStepGmm(Conditions conditions)
{
    /// <summary>A search that ends with a coefficient or ln s beyond these has run off, not found a minimum.</summary>
    private const double FarCoefficient = 1e3, FarLogShock = 15;

    private readonly ClusteredCovariance covariance = new(conditions);

    public static PanelException NotIdentified() => new(
        "The conditions do not tell the parameters apart at the best solution, so it has no standard errors. "
        + "Employment may move too closely with productivity: fix its coefficient with --returns-to-labor.");

    /// <summary>The distinct solutions: by <see cref="Root.Class"/>, and within a class by J.</summary>
    /// <exception cref="PanelException">A weight matrix is singular.</exception>
    /// <exception cref="SolverException">No search settled.</exception>
    public Root[] Solve()
    {
        SmallMatrix rough = WeightFrom(conditions.RoughCovariance());
        List<Root> first = Root.Distinct(
            conditions.LaborStarts.Select(labor => Minimize(conditions.Start(labor), rough)).OfType<Root>());
        List<Root> second = Root.Distinct(
            first.Select(root => Minimize(root.Coefficients, WeightAt(root.Coefficients))).OfType<Root>());
        return second.Count > 0 ? [.. second.OrderBy(root => root.Class)] : throw new SolverException(
            "The GMM search found no minimum from any start, so the panel says little about the parameters. "
            + "Try fixing one with --returns-to-labor, or leave out --exports.");
    }

    /// <summary>(G' S⁻¹ G)⁻¹ / N, for the free coefficients.</summary>
    public SmallMatrix Covariance(Coefficients at)
    {
        SmallMatrix slopes = conditions.Slopes(at);
        SmallMatrix inverse = SymmetricInverse.Of(slopes.Transposed() * WeightAt(at) * slopes) ?? throw NotIdentified();
        return 1.0 / conditions.Data.Steps.Pairs * inverse;
    }

    private SmallMatrix WeightAt(Coefficients at) => WeightFrom(covariance.At(at));

    private SmallMatrix WeightFrom(SmallMatrix spread) => SymmetricInverse.Of(spread) ?? throw new PanelException(
        $"The weight matrix is singular: some of the {conditions.Count} moment conditions repeat others in this "
        + $"sample of {Words.Count(conditions.Data.Steps.PlantsWithPairs)} plants. It needs more plants, or more "
        + $"variation among them{(conditions.Data.Steps.HasExports ? "; or leave out --exports" : "")}.");

    private Root? Minimize(Coefficients start, SmallMatrix weight)
    {
        if (Marquardt.Minimize(
                free => conditions.Means(conditions.WithFreePart(free)),
                free => conditions.Slopes(conditions.WithFreePart(free)),
                weight,
                conditions.FreePartOf(start)) is not var (point, value))
        {
            return null;
        }

        Coefficients found = conditions.WithFreePart(point);
        return point.Largest < FarCoefficient && Math.Abs(found.LogShock) < FarLogShock
            ? new Root(found, conditions.Data.Steps.Pairs * Math.Max(value, 0))
            : null;
    }
}
