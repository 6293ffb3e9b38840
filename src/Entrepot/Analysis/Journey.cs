using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis;

/// <summary>
/// Solves a leg for each announcement, from where the last one stood, and joins them into what happens.
/// </summary>
internal static class Journey
{
    /// <summary>The steady states that are expected after each announcement, all with the same numerics.</summary>
    public static SteadyStates[] SolveEnds(Scenario scenario, int threads)
    {
        SteadyStates[] With(ParameterValues numerics) => [.. scenario.Plans.Select(plan => Solve(plan, numerics))];

        SteadyStates Solve(Plan plan, ParameterValues numerics)
        {
            try
            {
                Experiment expected = scenario.Experiment with { Reform = plan.Schedule.Final, Numerics = numerics };
                return scenario.Model.SolveSteadyStates(expected, threads);
            }
            catch (NoEquilibriumException failure) when (plan.Period > 1)
            {
                throw new NoEquilibriumException($"With the surprise in period {plan.Period}:\n{failure.Message}");
            }
        }

        if (scenario.Plans.Count < 2)
        {
            return [scenario.Model.SolveSteadyStates(scenario.Experiment, threads)];
        }

        // Left to itself each may choose another grid. The one that suits them all best is used.
        List<ParameterValues> choices = [];
        foreach (SteadyStates ends in With(scenario.Experiment.Numerics))
        {
            choices.AddRange(choices.Any(ends.Numerics.IsSameAs) ? [] : [ends.Numerics]);
        }

        return choices.Select(With).MinBy(all => all.Max(ends => ends.EdgeMass ?? 0))!;
    }

    public static TransitionPath[] SolveLegs(Scenario scenario, SteadyStates[] ends, int periods, int threads)
    {
        ITransitionModel model = (ITransitionModel)scenario.Model;
        TransitionPath[] legs = new TransitionPath[ends.Length];
        foreach ((int index, Plan plan) in scenario.Plans.Index())
        {
            Handover? start =
                index == 0 ? null : new(legs[index - 1], plan.Period - scenario.Plans[index - 1].Period + 1);
            Leg leg = new(ends[index], plan.Schedule.From(plan.Period), periods - plan.Period + 1, start)
            {
                Elapsed = plan.Period - 1,
                Overtaken = scenario.Plans.ElementAtOrDefault(index + 1)?.Period - plan.Period + 1,
            };
            try
            {
                legs[index] = model.SolveTransition(leg, threads);
            }
            catch (SolverException failure) when (index > 0)
            {
                throw new SolverException(
                    $"After the surprise in period {plan.Period}, which counts as the first here:\n{failure.Message}")
                {
                    WantsLongerHorizon = failure.WantsLongerHorizon,
                };
            }
        }

        return legs;
    }

    /// <summary>Each leg up to the next announcement, and the last one whole.</summary>
    public static TransitionPath Join(Scenario scenario, TransitionPath[] legs)
    {
        if (legs is [var only])
        {
            return only;
        }

        int[] elapsed = [.. scenario.Plans.Select(plan => plan.Period - 1)];
        int periods = legs[0].Paths.Periods;
        int[] legOf =
        [
            .. Enumerable
                .Range(0, periods + 1)
                .Select(period => Math.Max(0, Array.FindLastIndex(elapsed, past => past < period))),
        ];
        bool Happens(int leg, int ownPeriod) => legOf[ownPeriod + elapsed[leg]] == leg;

        return new TransitionPath
        {
            MovedEnds = legs[^1].MovedEnds,
            Paths = new QuantityPaths(scenario.Model.Quantities, periods, (quantity, country) =>
            {
                IReadOnlyList<double?>?[] parts = [.. legs.Select(leg => leg.Paths.Find(quantity, country))];
                return legOf.Select((leg, period) => parts[leg]?[period - elapsed[leg]]).ToArray();
            }),
            Iterations = legs.Sum(leg => leg.Iterations),
            NeverSettles = legs[^1].NeverSettles,
            LargestResidual = Residual.Largest(legs.Select(leg => leg.LargestResidual)),
            Warnings = [.. legs.SelectMany(leg => leg.Warnings).Distinct()],
            Notes = [.. legs.SelectMany(leg => leg.Notes).Distinct()],
            Bounds =
            [
                .. from leg in legs.Index()
                from bound in leg.Item.Bounds
                group bound
                    .Periods.Where(period => Happens(leg.Index, period))
                    .Select(period => period + elapsed[leg.Index]) by (
                    bound.Quantity,
                    bound.Country,
                    bound.Meaning) into same
                select new BoundPeriods(
                    same.Key.Quantity, same.Key.Country, same.Key.Meaning, [.. same.SelectMany(run => run)]),
            ],
            Distribution =
                from leg in legs.Index()
                from cell in leg.Item.Distribution
                where cell.Period is { } period && Happens(leg.Index, period)
                select cell with { Period = cell.Period + elapsed[leg.Index] },
        };
    }
}
