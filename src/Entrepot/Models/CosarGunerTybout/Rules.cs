using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Parameters;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The rules that tie the model's parameters together, and the limits of what it solves.</summary>
internal static class Rules
{
    private const int MostCells = 1_000_000;

    /// <summary>Beyond this, output comes from firms that are too rare and too large for any grid.</summary>
    private const double LargestSd = 5;

    public static IEnumerable<BrokenRule> Check(ParameterValues values)
    {
        string Given(Parameter parameter) => $"{parameter.Key} = {Words.Exact(values[parameter])}";

        Economy economy = new(values);
        if (economy.LaborElasticity >= 1)
        {
            yield return new BrokenRule(
                $"{Given(ReturnsToLabor)} must be below elasticity / (elasticity - 1) = "
                + $"{Words.Rounded(1 / economy.OutputElasticity, digits: 4)}, or revenue per worker never falls and "
                + "firms have no best size.",
                ReturnsToLabor, Elasticity)
            { RulesOutEquilibrium = true };
        }

        if (economy.ProductivitySd > LargestSd)
        {
            yield return new BrokenRule(
                $"{Given(ShockSd)} and {Given(Persistence)} give log productivity a standard deviation of "
                + $"{Words.Rounded(economy.ProductivitySd)}; the presets have 0.94, and the limit is "
                + $"{Words.Exact(LargestSd)}. Lower one of them.",
                ShockSd, Persistence);
        }
    }

    public static IEnumerable<BrokenRule> CheckSize(Experiment experiment)
    {
        GridSettings grid = GridSettings.Of(experiment);
        if (grid.Cells > MostCells)
        {
            yield return new BrokenRule(
                $"A grid of {grid.ProductivityPoints} by {grid.EmploymentPoints} points is too large: "
                + $"productivity_points times employment_points must be at most {Words.Count(MostCells)}. "
                + "Lower one of them.",
                ProductivityPoints, EmploymentPoints);
        }
    }
}
