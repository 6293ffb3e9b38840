using System.Diagnostics;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis;

/// <summary>Solves a scenario of any model, and estimates the numerical error of each number in the answer.</summary>
/// <remarks>
/// It climbs a ladder of four resolutions, and takes the top one for the truth. A number's error is its distance from
/// the top, plus a bound on the top's own error from the steps below. The ladder starts no lower than the model's
/// defaults, so a grid or horizon that is far too small cannot agree with its slightly larger self.
/// </remarks>
public static class Verifier
{
    /// <summary>What thousands of roundings leave of a number's digits, however well its equations hold.</summary>
    private const double Rounding = 1e-13;

    /// <summary>Solves as <see cref="Solver.Run"/> does, and fills in <see cref="Result.Accuracy"/>.</summary>
    /// <inheritdoc cref="Solver.Run"/>
    /// <exception cref="ScenarioException">A finer grid or a longer horizon is beyond the model's limits.</exception>
    public static Result Run(Scenario scenario, int? threads = null)
    {
        long started = Stopwatch.GetTimestamp();
        Result result = Solver.Run(scenario, threads);
        Result low = FirstRung(scenario, result);
        Resolution start = Resolution.Of(low), middle = start.Finer(result.Scenario);
        Resolution top = middle.Finer(result.Scenario);
        Result best = Solve(result, top);

        // The weights are about twice what errors in proportion to the grid's step would need. Errors are partly
        // noise, from where cutoffs fall between points, so even two rungs can agree with the top by chance.
        (double Weight, OrderedDictionary<string, double> Numbers)[] rungs =
        [
            (2, NumbersOf(low)),
            (3, NumbersOf(Solve(result, start.HalfwayTo(middle)))),
            (4, NumbersOf(Solve(result, middle))),
        ];
        OrderedDictionary<string, double> atTop = NumbersOf(best);
        double residual = Math.Max(Rounding, best.Diagnostics.MaxResidual);
        OrderedDictionary<string, double> errors = [];
        foreach ((string path, double value) in NumbersOf(result))
        {
            // A number that a rung lacks counts as zero there, and so as wholly in doubt.
            double truth = atTop.GetValueOrDefault(path);
            double doubt = rungs.Max(rung => rung.Weight * Math.Abs(rung.Numbers.GetValueOrDefault(path) - truth));
            double scale = Math.Abs(value) + (path.Contains("_pct", StringComparison.Ordinal) ? 100 : 0);
            errors[path] = Math.Abs(value - truth) + doubt + (residual * scale);
        }

        result.Accuracy = errors;
        result.Warnings = [.. result.Warnings, .. Warnings(top)];
        result.SolveTime = Stopwatch.GetElapsedTime(started);
        return result;
    }

    /// <summary>The solution with, for each setting, the finer of the user's choice and the model's.</summary>
    private static Result FirstRung(Scenario asked, Result result)
    {
        if (asked.Periods is null && !asked.Experiment.Numerics.Parameters.Any())
        {
            return result;
        }

        Result usual;
        try
        {
            usual = Solver.RunAsGiven(result.Scenario.Settled(ParameterValues.Empty, periods: null), result.Threads);
        }
        catch (EntrepotException)
        {
            // The user's settings solve what the defaults do not, so they are the better start.
            return result;
        }

        Resolution given = Resolution.Of(result), start = given.AtLeast(Resolution.Of(usual), result.Scenario);
        return start.IsSameAs(given) ? result : Solve(result, start);
    }

    /// <summary>The whole question again: a calibration is refitted, and an optimum is chosen anew.</summary>
    private static Result Solve(Result result, Resolution resolution)
    {
        Scenario finer = result.Scenario.Settled(resolution.Numerics, resolution.Periods);
        if (finer.RulesBrokenBySize().FirstOrDefault() is { } limit)
        {
            throw new ScenarioException(new Mistake(
                default, $"The result cannot be verified: that takes {resolution}, which is beyond a limit. "
                + limit.Message));
        }

        try
        {
            return Solver.Run(finer, result.Threads);
        }
        catch (EntrepotException failure)
        {
            throw new SolverException(
                $"The result could not be verified, and should not be trusted. With {resolution}:\n{failure.Message}");
        }
    }

    private static OrderedDictionary<string, double> NumbersOf(Result result) => new(
    [
        .. from key in result.Scenario.Calibration?.Parameters ?? []
           from country in CountryNames.Both
           where country == (key.Country ?? Country.Home)
           select KeyValuePair.Create(
               $"parameters.{CountryNames.ResultKey(key.Parameter.Key, country)}",
               result.Scenario.Baseline[key.Parameter, country]),
        .. result.Numbers(),
    ]);

    private static IEnumerable<string> Warnings(Resolution top) =>
        top.AtLimit.Count == 0
            ? []
            :
            [
                $"The error estimates may be too small: {Words.List(top.AtLimit, "and")} could not be moved as far "
                + "as the check needs, because of the model's limits.",
            ];
}
