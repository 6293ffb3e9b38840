using Entrepot.Modeling;
using Entrepot.Numerics.Probability;
using Entrepot.Scenarios;

namespace Entrepot.Analysis.Calibrating;

/// <summary>Fits any model's baseline to targets, and then solves the scenario from there.</summary>
internal static class Calibrator
{
    /// <summary>The furthest that a restart lies from the start: a factor of 400 if a parameter is positive.</summary>
    public const double WideSpread = 6;

    private const int Restarts = 4;
    private const int CandidatesPerParameter = 16;

    /// <summary>
    /// Half of the restarts lie within this distance of the start: a factor of 7 if a parameter is positive.
    /// </summary>
    private const double Spread = 2;

    /// <exception cref="CalibrationException">
    /// The targets cannot be met, or do not determine the parameters.
    /// </exception>
    public static Result Run(Scenario scenario, CalibrationRequest request, int threads)
    {
        FitProblem search = new(scenario.OnlyFor(request.Targets), request, threads);
        Trial fit = Search(search);

        // The whole scenario may choose another grid than the baseline alone did.
        FitProblem whole = new(scenario, request, threads);
        Trial answer = SolveWhole(whole, fit.Values, threads);
        search = new FitProblem(answer.Result.Scenario.OnlyFor(request.Targets), request, threads);
        fit = Settle(search, search.Solve(fit.Values, threads));
        if (!Descent.IsFit(search, fit))
        {
            throw Diagnosis.OfFailure(search, fit);
        }

        whole = whole.PinnedTo(answer);
        answer = fit.Values.SequenceEqual(answer.Values) ? answer : SolveWhole(whole, fit.Values, threads);
        return request.HasSamplingError
            ? new FitReport(whole, answer).AddTo(answer.Result)
            : new FitReport(search, fit).AddTo(answer.Result);
    }

    private static Trial SolveWhole(FitProblem whole, double[] values, int threads)
    {
        try
        {
            return whole.Solve(values, threads);
        }
        catch (ScenarioException failure)
        {
            string fitted = Words.List(
                whole.Request.Parameters.Zip(values, (key, value) => $"{key.Name} = {Words.Rounded(value, 4)}"), "and");
            throw new CalibrationException(
                $"The fit gives {fitted}, and from there the reform breaks a rule: {failure.Message}");
        }
    }

    /// <summary>
    /// A start that already fits is not moved, so that a written scenario repeats its result exactly.
    /// </summary>
    private static Trial Settle(FitProblem problem, Trial start) =>
        Descent.IsFit(problem, start) ? start : Descent.From(problem, start);

    private static Trial Search(FitProblem problem)
    {
        Trial? best = null;
        foreach (Trial start in Starts(problem))
        {
            if (best is null)
            {
                Diagnosis.ThrowIfIdle(problem, start);
            }

            Trial end = Settle(problem, start);
            FitProblem pinned = problem.PinnedTo(end);

            // A default grid changes in small jumps with the parameters, which may be all that stopped the descent.
            end = end.Size < 1e-2 ? Settle(pinned, end) : end;
            if (Descent.IsFit(pinned, end))
            {
                return end;
            }

            best = best is null || end.Size < best.Size ? end : best;
        }

        // With no solution anywhere, the model's own complaint about the start is the most useful one.
        throw Diagnosis.OfFailure(problem, best ?? problem.Solve(problem.Start, workers: 1));
    }

    /// <summary>The scenario's own values, and then the most promising of a quasi-random set around them.</summary>
    private static IEnumerable<Trial> Starts(FitProblem problem)
    {
        if (problem.Try(problem.Start) is { } given)
        {
            yield return given;
        }

        double[][] candidates =
        [
            .. from index in Enumerable.Range(1, CandidatesPerParameter * problem.Count)
               let point = Halton.Point((index + 1) / 2, problem.Count)
               let spread = index % 2 == 0 ? WideSpread : Spread
               select problem.Moved(problem.Start, axis => spread * ((2 * point[axis]) - 1)),
        ];
        IEnumerable<double[]> best =
            from candidate in candidates.Zip(problem.Screen(candidates))
            where candidate.Second is not null
            orderby candidate.Second
            select candidate.First;
        foreach (Trial other in best.Take(Restarts).Select(values => problem.Try(values)).OfType<Trial>())
        {
            yield return other;
        }
    }
}
