using Entrepot.Modeling;
using Entrepot.Numerics.Grids;
using static Entrepot.Models.AlessandriaChoi.Parameters;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The rules that tie the model's parameters together, and the limits of what it solves.</summary>
internal static class Rules
{
    /// <summary>Periods times grid points. Each takes about 50 bytes for each country and thread.</summary>
    private const int MostStates = 2_000_000;

    /// <summary>
    /// Beyond these, plants' sizes and masses, or the mean export cost, overflow a floating-point number.
    /// </summary>
    private const double LargestSizeSd = 22;

    private const double LargestSizeMean = 50;
    private const double LargestCostSd = 30;

    public static readonly Parameter Periods = new(
        "periods", "T", Interval.AtLeast(1).AndAtMost(10_000), "Years to solve")
    {
        IsWhole = true,
    };

    public static IEnumerable<BrokenRule> Check(ParameterValues values)
    {
        string Given(Parameter parameter) => $"{parameter.Key} = {Words.Exact(values[parameter])}";

        if (values[ExportStartupCost] < values[ExportFixedCost])
        {
            yield return new BrokenRule(
                $"{Given(ExportStartupCost)} must be at least {Given(ExportFixedCost)}: starting to export cannot "
                + "cost less than going on. To move both costs, set both.",
                ExportStartupCost, ExportFixedCost);
        }

        if (values[ExportCostSd] == 0 && values[ExportStartupCost] > 0)
        {
            yield return new BrokenRule(
                $"{Given(ExportCostSd)} must be above 0 when exporting has a cost. The sunk-cost preset has 1.104.",
                ExportCostSd, ExportStartupCost);
        }

        if (values[ExportCostSd] > LargestCostSd)
        {
            yield return new BrokenRule(
                $"{Given(ExportCostSd)} must be at most {Words.Exact(LargestCostSd)}, or the mean cost is too large "
                + "to compute.",
                ExportCostSd);
        }

        Productivity z = new(values);
        if (z.SizeElasticity * z.Sd > LargestSizeSd)
        {
            yield return new BrokenRule(
                $"{Given(Elasticity)}, {Given(ShockSd)} and {Given(Persistence)} give log plant size a standard "
                + $"deviation of {Words.Rounded(z.SizeElasticity * z.Sd)}; the limit is {Words.Exact(LargestSizeSd)}. "
                + "Lower one of them.",
                Elasticity, ShockSd, Persistence);
        }

        if (Math.Abs(z.SizeElasticity * z.EntrantMean) > LargestSizeMean)
        {
            yield return new BrokenRule(
                $"{Given(Elasticity)} and {Given(EntrantMean)} give entrants a mean log size of "
                + $"{Words.Rounded(z.SizeElasticity * z.EntrantMean)}; the limit is ±{Words.Exact(LargestSizeMean)}. "
                + "Move entrant_mean toward 0.",
                Elasticity, EntrantMean);
        }
    }

    public static bool HasFreeBond(ParameterValues values) => values[BondTrading] == 1 && values[BondFee] == 0;

    public static int MostPeriods(Experiment experiment) => MostPeriodsOn(new ProductivityGrid(experiment).Nodes);

    public static int MostPeriodsOn(EvenGrid grid) => (int)Math.Min(Periods.Range.High, MostStates / grid.Points);

    public static IEnumerable<BrokenRule> CheckTransition(Experiment experiment, int? periods)
    {
        if (experiment.Reform is { } reform && (reform[CapitalShare] == 0) != (experiment.Baseline[CapitalShare] == 0))
        {
            yield return new BrokenRule(
                "capital_share cannot move to or from 0 in a transition, since only one end would have capital. "
                + "Remove [transition] to compare the steady states.",
                CapitalShare);
        }

        if (periods > MostPeriods(experiment))
        {
            yield return new BrokenRule(
                $"periods = {periods} on a grid of {new ProductivityGrid(experiment).Nodes.Points} points is too "
                + $"large: periods times grid_points must be at most {Words.Count(MostStates)}. Lower one of them.",
                Periods, NumericSettings.GridPoints);
        }
    }
}
