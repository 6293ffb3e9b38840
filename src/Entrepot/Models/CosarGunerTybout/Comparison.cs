using System.Runtime.ExceptionServices;
using Entrepot.Modeling;
using Entrepot.Numerics;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Solves the steady states before and after a reform, on a grid that is good enough for both.</summary>
internal static class Comparison
{
    private const int MostRetries = 2;

    private const string WelfareNote = "Welfare compares two steady states. It leaves out the path between them, "
        + "which this model does not solve.";

    private static readonly ParameterValues Defaults =
        ParameterValues.Of((NumericSettings.Tolerance, 1e-9), (NumericSettings.MaxIterations, 50));

    public static SteadyStates Solve(Experiment experiment, int threads)
    {
        ParameterValues numerics = Defaults.With(experiment.Numerics);
        Search[] searches = experiment.Reform is { } reform
            ? [new(experiment.Baseline, numerics, "before the reform"), new(reform, numerics, "after the reform")]
            : [new(experiment.Baseline, numerics, "with these parameters")];
        GridSettings grid = GridSettings.Of(experiment);
        for (int retries = 0; ;)
        {
            Attempt[] attempts = SideBySide(searches, threads, (search, workers) => search.On(grid, workers));
            if (Array.Find(attempts, attempt => !attempt.IsSolved) is { } failed)
            {
                // A payoff with several peaks can leave a small jump where the root should be. Another grid moves it.
                GridSettings other = (grid with { ProductivityPoints = grid.ProductivityPoints + 6 })
                    .With(experiment.Numerics);
                bool mayHelp = failed.Rough is not null && other != grid && ++retries <= MostRetries;
                grid = mayHelp ? other : throw Failure(failed);
                continue;
            }

            GridReview review = new(attempts);
            if (review.Improve(grid, experiment.Numerics) is var better && better != grid)
            {
                grid = better;
                continue;
            }

            review.RequireRange(experiment.Numerics);
            foreach ((Search search, Attempt attempt) in searches.Zip(attempts))
            {
                search.RequireExistence(attempt);
            }

            return Describe(attempts, review, numerics.With(grid.ToValues()), threads);
        }
    }

    private static SolverException Failure(Attempt attempt)
    {
        string advice = attempt.State.Economy.LaborElasticity > 0.8
            ? "Revenue is close to proportional to employment here, so everything turns on a few giant firms. Lower "
                + "returns_to_labor or elasticity, or raise vacancy_cost_curvature."
            : "Other values of productivity_points or max_iterations under [numerics] may help.";
        return new SolverException($"No steady state was found: {attempt.LargestResidual}. {advice}");
    }

    private static SteadyStates Describe(
        Attempt[] solutions, GridReview review, ParameterValues numerics, int threads)
    {
        CrossSection[] firms = SideBySide(solutions, threads, (found, _) => new CrossSection(found.State));
        QuantityValues[] values = [.. solutions.Zip(firms, (found, section) => Report.Of(found.State.Totals, section))];
        Snapshot[] stages = [.. solutions.Select((found, index) =>
            new Snapshot(index == 0 ? Stage.Baseline : Stage.Reform, found.State, firms[index]))];
        return new SteadyStates
        {
            Baseline = values[0],
            Reform = values.ElementAtOrDefault(1),
            Numerics = numerics,
            LargestResidual = Residual.Largest(solutions.Select(found => found.LargestResidual)),
            EdgeMass = review.EdgeMass,
            Warnings = [.. review.Warnings, .. NegativeWages(firms)],
            Notes = solutions.Length > 1 ? [WelfareNote] : [],
            Distribution = stages.SelectMany(Tables.Distribution),
            Tables = [.. Tables.Of(stages)],
        };
    }

    private static IEnumerable<string> NegativeWages(CrossSection[] firms) =>
        firms.Max(section => section.JobsByWage.ShareBelow(0)) is var share and > 1e-3
            ?
            [
                $"{Words.Percent(share, digits: 2)} of industrial workers have a negative wage: they pay to keep a job "
                + "whose prospects are worth more than a year in services. Nothing in the model forbids it.",
            ]
            : [];

    /// <summary>If several parts fail, the first in order is reported, whichever thread got there first.</summary>
    private static TResult[] SideBySide<TPart, TResult>(TPart[] parts, int threads, Func<TPart, int, TResult> work)
    {
        var results = new TResult[parts.Length];
        var failures = new ExceptionDispatchInfo?[parts.Length];
        int teams = Math.Min(threads, parts.Length);
        Workers.Run(teams, team =>
        {
            for (int part = team; part < parts.Length && failures[0] is null; part += teams)
            {
                try
                {
                    results[part] = work(parts[part], threads / teams);
                }
                catch (EntrepotException failure)
                {
                    failures[part] = ExceptionDispatchInfo.Capture(failure);
                }
            }
        });
        Array.ForEach(failures, failure => failure?.Throw());
        return results;
    }
}
