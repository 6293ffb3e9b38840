using Entrepot.Modeling;
using static Entrepot.Models.AtkesonBurstein.Parameters;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The rules that tie the model's parameters together, and the limits of what it solves.</summary>
internal static class Rules
{
    /// <summary>Periods times nodes. A sweep over so many takes seconds.</summary>
    private const int MostStates = 500_000_000;

    private static readonly Interval Steps = Interval.AtLeast(0.001).AndAtMost(5);

    public static readonly Parameter Periods = new(
        "periods", "T", Interval.AtLeast(1).AndAtMost(100_000), "Periods to solve, not years")
    {
        IsWhole = true,
    };

    public static IEnumerable<BrokenRule> Check(ParameterValues values)
    {
        if (values[Elasticity] + values[ResearchLaborShare] <= 2)
        {
            yield return new BrokenRule(
                $"{Given(values, Elasticity)} plus {Given(values, ResearchLaborShare)} must exceed 2, or more firms "
                + "make entry more profitable and output has no limit. Raise one of them.",
                Elasticity, ResearchLaborShare)
            { RulesOutEquilibrium = true };
        }

        if (values[TradeSurplus] != 0 && values[RiskSharing] == 0)
        {
            yield return new BrokenRule(
                $"{Given(values, TradeSurplus)} needs risk_sharing = 1: without it trade is balanced.",
                TradeSurplus, RiskSharing);
        }

        if (values[ExogenousInnovation] == 1 && values.Has(LogInnovationCost))
        {
            yield return new BrokenRule(
                "log_innovation_cost does not apply with exogenous_innovation = 1, where innovation is free. "
                + "Remove one of them.",
                LogInnovationCost, ExogenousInnovation);
        }

        foreach (BrokenRule rule in CountryNames.Both
            .SelectMany(country => CheckGrowth(values, country))
            .DistinctBy(rule => rule.Message))
        {
            yield return rule;
        }
    }

    public static IEnumerable<BrokenRule> CheckExperiment(Experiment experiment)
    {
        if (experiment.Blocks.TryGetValue(Settings.SizeRange, out ParameterValues? range)
            && range[Settings.SmallestSize] >= range[Settings.LargestSize])
        {
            yield return new BrokenRule(
                $"{Given(range, Settings.SmallestSize)} must be below {Given(range, Settings.LargestSize)}.",
                Settings.SmallestSize, Settings.LargestSize);
        }
    }

    public static IEnumerable<BrokenRule> CheckTransition(Experiment experiment, int? periods)
    {
        Parameter[] unequal =
        [
            .. All.Where(parameter => !experiment.Baseline.TreatsCountriesAlike(parameter)
                || experiment.Reform?.TreatsCountriesAlike(parameter) == false),
        ];
        if (unequal.Length > 0)
        {
            yield return new BrokenRule(
                "a transition needs identical countries, and these differ through "
                + $"{Words.List(unequal.Select(parameter => parameter.Key), "and")}. "
                + (experiment.Interim.Count > 0
                    ? "Set both countries alike, or compare the steady states: give each key one value, and remove "
                        + "[transition] and any [[surprise]]."
                    : "Remove [transition] to compare the steady states."),
                unequal);
        }
        else if (Steps.Contains(new Economy(experiment.Baseline, Country.Home).Step)
            && periods > MostPeriods(experiment))
        {
            yield return new BrokenRule(
                $"periods = {periods} on a lattice of {Words.Count(Nodes(experiment))} nodes is too large: periods "
                + $"times nodes must be at most {Words.Count(MostStates)}. Lower periods or periods_per_year.",
                Periods, PeriodsPerYear, ShockSd, Settings.ZMin, Settings.ZMax);
        }
    }

    public static int MostPeriods(Experiment experiment) =>
        (int)Math.Min(Periods.Range.High, MostStates / Nodes(experiment));

    private static int Nodes(Experiment experiment)
    {
        LatticeRange range = LatticeRange.Initial(experiment);
        return new Lattice(new Economy(experiment.Baseline, Country.Home).Step, range.Low, range.High).Top;
    }

    private static IEnumerable<BrokenRule> CheckGrowth(ParameterValues values, Country country)
    {
        string Own(Parameter parameter) => Given(values, parameter, country);

        Economy economy = new(values, country);
        if (!Steps.Contains(economy.Step))
        {
            yield return new BrokenRule(
                $"{Own(ShockSd)} and {Own(PeriodsPerYear)} give steps of {Words.Rounded(economy.Step)} in log size; "
                + $"they must be {Steps.InWords()}. {(economy.Step < Steps.Low ? "Raise" : "Lower")} shock_sd.",
                ShockSd, PeriodsPerYear);
        }
        else if (values.Find(LogInnovationCost, country) is null && economy.TargetSuccess is not (> 0 and < 1))
        {
            string remedy = economy.TargetSuccess >= 1
                ? $"Lower it below {Words.Rounded(1 + (Math.Log(economy.Survival) / economy.Step), digits: 4)}, "
                    + "lower death_rate or raise shock_sd."
                : "Move it toward 0.";
            yield return new BrokenRule(
                $"{Own(TailSlope)} cannot be reached with {Own(DeathRate)} and {Own(ShockSd)}: large firms would need "
                + $"a chance of success of {Words.Rounded(economy.TargetSuccess)}. {remedy}",
                TailSlope, DeathRate, ShockSd, PeriodsPerYear);
        }
    }

    private static string Given(ParameterValues values, Parameter parameter, Country country = Country.Home) =>
        $"{CountryNames.InputKey(parameter.Key, values.IsCommon(parameter) ? null : country)} = "
        + Words.Exact(values[parameter, country]);
}
