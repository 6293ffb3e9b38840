using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Where a search ended.</summary>
/// <param name="State">The economy there.</param>
/// <param name="Rough">The accounts on a grid with half the points; null if that had no solution.</param>
/// <param name="LargestResidual">The worst of its equations.</param>
/// <param name="IsSolved">Whether they hold well enough.</param>
internal sealed record Attempt(SteadyState State, Aggregates? Rough, Residual LargestResidual, bool IsSolved)
{
    /// <summary>Which steady state it is, as the end of a sentence.</summary>
    public string Stage => LargestResidual.When;

    /// <summary>Why the search failed: for an economic reason, if one is known.</summary>
    public EntrepotException Failure()
    {
        if (State.NearFreeEntry is { } totals && Existence.Obstacle(totals) is { } reason)
        {
            return new NoEquilibriumException($"No steady state {Stage}: {reason}");
        }

        // The standard deviation of log size if hiring were free; 2.6 in the presets.
        Economy economy = State.Economy;
        string advice = economy.OutputElasticity * economy.ProductivitySd / (1 - economy.LaborElasticity) > 4
            ? "Firms' sizes spread so widely here that everything turns on a few giants. Lower returns_to_labor, "
                + "elasticity, shock_sd or persistence."
            : "Other values of productivity_points, employment_points or max_iterations under [numerics] may "
                + "help.";
        return new SolverException($"No steady state was found: {LargestResidual}. {advice}");
    }
}
