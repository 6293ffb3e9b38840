using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Sentences on how to read a result.</summary>
internal static class Remarks
{
    /// <summary>The share of the widest gap in trade that may be left at the horizon unremarked.</summary>
    private const double Unfinished = 0.01;

    /// <summary>The share of the effects on productivity that may be of second order unremarked.</summary>
    private const double SecondOrder = 0.1;

    /// <summary>Output has an elasticity to labor of about one over the excess of ρ + λ over 2.</summary>
    private const double NearlyUnbounded = 0.2;

    public static IEnumerable<string> OnTiming(Experiment experiment)
    {
        if (experiment.Interim.Count == 0)
        {
            yield break;
        }

        if (experiment.Baseline[Parameters.DiscountFactor] == 1)
        {
            yield return "With discount_factor = 1 only the long run counts for welfare, whatever happens on the way.";
        }

        if (!experiment.IsTemporary)
        {
            yield return "The decomposition and any elasticities compare the steady states, so they reflect only the "
                + "final values of the policy.";
        }
    }

    public static IEnumerable<string> OnDecomposition(Experiment experiment, Decomposition changes)
    {
        double? Of(Quantity effect) => changes.Effect(effect, Country.Home);

        if (!changes.HasElasticities)
        {
            if (changes.CostChange(Country.Home) != 0)
            {
                yield return "The change in iceberg is too near rounding error to give elasticities.";
            }

            yield break;
        }

        if (Parameters.ChangedBesideIceberg(experiment).Select(other => other.Key).ToArray() is [_, ..] others)
        {
            yield return $"The elasticities include the effect of {Words.List(others, "and")}, though they are "
                + "divided by the change in iceberg alone.";
        }

        if (Of(Decomposition.AverageFirm) + Of(Decomposition.ProductInnovation) is { } sum
            && (Of(Decomposition.Direct), Of(Decomposition.Indirect)) is ({ } direct, { } indirect)
            && Math.Abs(sum - indirect) > SecondOrder * (Math.Abs(direct) + Math.Abs(indirect)))
        {
            yield return "average_firm and product_innovation add up to indirect only to first order, and this "
                + "reform is too large for that. indirect is exact.";
        }
    }

    public static IEnumerable<string> OnCalibration(Experiment experiment, WorldSteadyState baseline)
    {
        if (experiment.Baseline[Parameters.ExogenousInnovation] == 1)
        {
            yield break;
        }

        string Key(Parameter parameter, Country country) =>
            CountryNames.InputKey(parameter.Key, baseline.IsSymmetric ? null : country);
        ILookup<bool, Country> isGiven = baseline.Distinct.ToLookup(
            country => baseline[country].Economy.GivenInnovation is not null);
        if (isGiven[false].Any())
        {
            IEnumerable<string> fitted =
                from country in isGiven[false]
                let cost = baseline[country].Firms.Choices.Large.Innovation.LogCost
                select $"{Key(Parameters.LogInnovationCost, country)} = {Words.Rounded(cost, digits: 6)}";
            yield return $"The cost of innovation is fitted to tail_slope in the baseline ({Words.List(fitted, "and")})"
                + ". A change under [parameters] refits it; one under [reform] does not.";
        }

        foreach (Country country in isGiven[true])
        {
            yield return $"{Key(Parameters.LogInnovationCost, country)} is given, so the parameter "
                + $"{Key(Parameters.TailSlope, country)} is not used.";
        }
    }

    public static IEnumerable<string> OnSplitNodes(IEnumerable<(Stage Stage, WorldSteadyState World)> stages) =>
        from end in stages
        from country in end.World.Distinct
        let cutoffs = end.World[country].Firms.Cutoffs
        where cutoffs.IsSplit
        let isExit = !double.IsInteger(cutoffs.Exit)
        let cutoff = isExit ? cutoffs.Exit : cutoffs.Export
        select $"{(end.Stage == Stage.Baseline ? "Before" : "After")} the reform, {country.Name()}'s firms at the "
            + $"{(isExit ? "exit" : "export")} cutoff are indifferent, and "
            + $"{Words.Percent(Cutoffs.ShareFrom(cutoff, (int)cutoff))} of them {(isExit ? "stay" : "export")}."
            + (end.Stage == Stage.Baseline
                ? $" While they are, the terms of trade cancel the direct effect of iceberg on {country.Name()}."
                : "");

    /// <returns>Null if the household's problem is concave.</returns>
    public static string? OnConvexity(Economy economy) => economy.RiskAversion * economy.Elasticity < 1
        ? "With risk_aversion below 1 / elasticity it can pay to bunch entry in time, so there may be other paths to "
            + "the new steady state, or none."
        : null;

    /// <returns>What makes a path to this steady state hard to find; null if nothing known does.</returns>
    public static string? OnFailure(CountrySteadyState final) =>
        final.Firms.Cutoffs.Exit >= final.Firms.Choices.Lattice.Entry
            ? "Entrants start at the exit cutoff, so a slight fall in profit makes them all leave on arrival. Raise "
                + "entry_cost or lower operating_cost."
        : final.Economy.Elasticity + final.Economy.LaborShare < 2 + NearlyUnbounded
            ? "With elasticity plus research_labor_share so near 2, a reform changes the size of the economy vastly. "
                + "Raise one of them."
        : null;

    public static IEnumerable<string> OnPath(WorldPath path, Leg leg)
    {
        int[] split =
        [
            .. from period in path.PeriodsWhere(period => period.Cutoffs.IsSplit)
               where period < (leg.Overtaken ?? int.MaxValue)
               select leg.Elapsed + period,
        ];
        if (split.Length > 0)
        {
            yield return $"Firms at a cutoff are indifferent in period{(split.Length > 1 ? "s" : "")} "
                + $"{Words.Runs(split)}, and only some of them stay or export.";
        }

        SteadyStatePair ends = (SteadyStatePair)leg.Ends;
        double Gap(FirmTotals firms) => Math.Abs(firms.TradeShare - ends.After.Home.Firms.Totals.TradeShare);
        double widest = Gap(ends.Before.Home.Firms.Totals);
        foreach (PathPeriod period in path.Outcomes)
        {
            widest = Math.Max(widest, Gap(period.Firms));
        }

        if (leg.Overtaken is null && Gap(path.Outcomes[^1].Firms) > Math.Max(1e-9, Unfinished * widest))
        {
            yield return "The path has not reached the new steady state by the horizon, which bends its last decades. "
                + "To study those, raise periods under [transition].";
        }
    }
}
