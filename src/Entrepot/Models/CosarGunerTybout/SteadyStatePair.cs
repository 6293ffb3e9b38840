using Entrepot.Modeling;
using Entrepot.Numerics;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>The steady states before and after a reform, on a grid that is good enough for both.</summary>
/// <param name="Before">The baseline, whose firms a survey needs.</param>
internal sealed record SteadyStatePair(SteadyState Before) : SteadyStates
{
    private const int MostRetries = 2;

    private const string WelfareNote = "Welfare compares two steady states. It leaves out the path between them, "
        + "which this model does not solve.";

    private static readonly ParameterValues Defaults =
        ParameterValues.Of((NumericSettings.Tolerance, 1e-9), (NumericSettings.MaxIterations, 50));

    public static SteadyStatePair Solve(Experiment experiment, int threads)
    {
        ParameterValues numerics = Defaults.With(experiment.Numerics);
        Search baseline = new(experiment.Baseline, numerics, experiment.AtBaseline);
        Search[] searches =
            experiment.Reform is { } reform ? [baseline, new(reform, numerics, "after the reform")] : [baseline];
        GridSettings grid = GridSettings.Of(experiment);
        int workers = Math.Max(1, threads / searches.Length);
        for (int retries = 0; ;)
        {
            Attempt[] attempts = Workers.Map(searches.Length, threads, index => searches[index].On(grid, workers));
            if (Array.Find(attempts, attempt => !attempt.IsSolved) is { } failed)
            {
                // A payoff with several peaks can leave a small jump where the root should be. Another grid moves it.
                GridSettings other = grid.Shifted.With(experiment.Numerics);
                grid = other != grid && ++retries <= MostRetries ? other : throw failed.Failure();
                continue;
            }

            GridReview review = new(attempts, grid, experiment.Numerics);
            review.RequireRoom();
            if (review.Wider == grid)
            {
                RequireExistence(attempts, review);
            }

            if (review.Better == grid)
            {
                return Describe(attempts, review, numerics.With(grid.ToValues()), threads);
            }

            grid = review.Better;
        }
    }

    private static void RequireExistence(Attempt[] attempts, GridReview review)
    {
        foreach (Attempt attempt in attempts)
        {
            if (Existence.Objection(attempt.State.Totals) is { } reason)
            {
                // A grid that ends too early may itself be the cause.
                throw new NoEquilibriumException(
                    string.Join('\n', [$"No steady state {attempt.Stage}: {reason}", .. review.EdgeWarnings]));
            }
        }
    }

    private static SteadyStatePair Describe(
        Attempt[] attempts, GridReview review, ParameterValues numerics, int threads)
    {
        CrossSection[] firms = Workers.Map(attempts.Length, threads, index => new CrossSection(attempts[index].State));
        QuantityValues[] values = [.. attempts.Zip(firms, (attempt, cross) => Report.Of(attempt.State.Totals, cross))];
        Snapshot[] stages = [.. attempts.Select((attempt, index) =>
            new Snapshot(index == 0 ? Stage.Baseline : Stage.Reform, attempt.State, firms[index]))];
        return new SteadyStatePair(attempts[0].State)
        {
            Baseline = values[0],
            Reform = values.ElementAtOrDefault(1),
            Numerics = numerics,
            LargestResidual = Residual.Largest(attempts.Select(attempt => attempt.LargestResidual)),
            EdgeMass = review.EdgeMass,
            Warnings = [.. review.Warnings, .. NegativeWages(firms)],
            Notes = attempts.Length > 1 ? [WelfareNote] : [],
            Distribution = stages.SelectMany(FirmTables.Distribution),
            Tables = [.. FirmTables.Of(stages)],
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
}
