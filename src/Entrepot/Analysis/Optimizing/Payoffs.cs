using Entrepot.Modeling;
using Entrepot.Numerics;
using Entrepot.Scenarios;

namespace Entrepot.Analysis.Optimizing;

/// <summary>
/// Each country's gain, in percent, as a function of both countries' choices. Nothing is solved twice.
/// </summary>
/// <param name="scenario">The economy, with its grid and horizon fixed so that the function is smooth.</param>
/// <param name="request">The instrument and the objective.</param>
/// <param name="threads">The most threads to use.</param>
internal sealed class Payoffs(Scenario scenario, Optimization request, int threads)
{
    private readonly Dictionary<Pair, (Pair Gains, EntrepotException? Failure)> known = [];

    /// <summary>The choices at which the solver failed, though an equilibrium may exist.</summary>
    public IEnumerable<Pair> Unsolved =>
        known.Where(entry => entry.Value.Failure is SolverException).Select(entry => entry.Key);

    /// <summary>The first failure, for when no choice could be solved.</summary>
    public EntrepotException? Failure =>
        known.Values.Select(outcome => outcome.Failure).FirstOrDefault(failure => failure is not null);

    public static Scenario WithChoices(Scenario scenario, Parameter instrument, Pair choices) => scenario.WithReform(
        [.. CountryNames.Both.Select(country => (new BlockKey(instrument, country), PolicyPath.Of(choices[country])))]);

    /// <summary>Why choices that were tried have no solution; null if they have one.</summary>
    public EntrepotException? FailureAt(Pair choices) => known[Standard(choices)].Failure;

    /// <returns>The gains at each of some choices; NaN where there is no solution.</returns>
    public Pair[] At(IReadOnlyList<Pair> choices)
    {
        Pair[] unknown = [.. choices.Select(Standard).Distinct().Where(choice => !known.ContainsKey(choice))];
        (Pair, EntrepotException?)[] outcomes = Workers.Map(unknown.Length, threads, index => Solve(unknown[index]));
        foreach ((Pair choice, (Pair, EntrepotException?) outcome) in unknown.Zip(outcomes))
        {
            known[choice] = outcome;
        }

        return
        [
            .. choices.Select(choice =>
                Standard(choice) == choice ? known[choice].Gains : known[choice.Swapped].Gains.Swapped),
        ];
    }

    /// <summary>Between equal countries, swapping the choices swaps the gains.</summary>
    private Pair Standard(Pair choice) =>
        !scenario.HasUnequalBaseline && choice.Home > choice.Foreign ? choice.Swapped : choice;

    private (Pair Gains, EntrepotException? Failure) Solve(Pair choices)
    {
        try
        {
            Result result = Solver.RunAsGiven(WithChoices(scenario, request.Instrument, choices), allowed: 1);
            double Gain(Welfare? welfare) =>
                (request.Objective == Objective.Transition ? welfare?.TransitionPercent : welfare?.SteadyStatePercent)
                ?? double.NaN;
            return (new Pair(Gain(result.Welfare), Gain(result.ForeignWelfare)), null);
        }
        catch (EntrepotException failure)
        {
            return (new Pair(double.NaN, double.NaN), failure);
        }
    }
}
