using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis;

/// <summary>A scenario's path, on a horizon that is long enough or is warned about, and welfare along it.</summary>
internal sealed class Transition
{
    /// <summary>Unasked, the horizon grows to at most this many times the default.</summary>
    private const int LongestStretch = 16;

    private readonly Scenario scenario;
    private readonly ITransitionModel model;
    private readonly QuantityValues final;
    private readonly Calendar calendar;
    private bool isLongestSolved;

    private Transition(Scenario scenario, SteadyStates[] ends, TransitionPath[] legs)
    {
        (this.scenario, model) = (scenario, (ITransitionModel)scenario.Model);
        calendar = model.CalendarOf(scenario.Baseline);
        TransitionPath joined = Journey.Join(scenario, legs);
        SteadyStates last = joined.MovedEnds ?? ends[^1];
        (QuantityPaths paths, final) = model.Complete(joined.Paths, last.Reform!);
        (Path, Ends) = (joined with { Paths = paths }, last with { Reform = final });

        // A leg that is overtaken by news matters too: its end shapes what was done until then.
        double discount = calendar.DiscountsHorizonGap ? model.PreferencesOf(scenario.Baseline).DiscountFactor : 1;
        Horizon = legs.Select(
                (leg, index) =>
                    Horizon.Measure(scenario.Model, leg.Paths, (leg.MovedEnds ?? ends[index]).Reform!) with
                    {
                        Weight = Math.Pow(discount, leg.Paths.Periods),
                    })
            .MaxBy(horizon => (horizon.IsTooShort, horizon.CouldBeLonger, horizon.Gap));
    }

    /// <summary>The baseline, and the steady state that the path ends in.</summary>
    public SteadyStates Ends { get; }

    public TransitionPath Path { get; }

    public Horizon Horizon { get; }

    public IEnumerable<string> Warnings => Horizon.IsTooShort ? [.. Path.Warnings, ShortHorizonWarning] : Path.Warnings;

    public IEnumerable<string> Notes => [.. Path.Notes, .. Extension, .. Path.Bounds.Where(IsWorthANote).Select(Note)];

    private IEnumerable<string> Extension =>
        scenario.Periods < Path.Paths.Periods
            ?
            [
                $"The horizon was extended to {Path.Paths.Periods} {calendar.PeriodName}s, since the policy changes "
                + $"in {calendar.PeriodName} {scenario.LastChange}.",
            ]
            : [];

    private string ShortHorizonWarning =>
        $"The horizon is too short for this reform: in {calendar.PeriodName} {Path.Paths.Periods} the economy is still "
        + $"{Words.Percent(Horizon.Gap, digits: 2)} from its new steady state, so the path and welfare may be off. "
        + (Path.NeverSettles ? "It settles too slowly for a longer one to help."
            : isLongestSolved ? "The solver failed on a longer one."
            : Path.Paths.Periods >= model.MostPeriods(scenario.Experiment) ? "No longer horizon is allowed."
            : $"Raise periods under [transition]{(scenario.Periods is null ? "" : ", or leave it out")}.");

    /// <param name="scenario">The question.</param>
    /// <param name="ends">The steady states that are expected after each announcement.</param>
    /// <param name="threads">The most threads to use.</param>
    public static Transition Solve(Scenario scenario, SteadyStates[] ends, int threads)
    {
        ITransitionModel model = (ITransitionModel)scenario.Model;
        int usual = model.CalendarOf(scenario.Baseline).DefaultPeriods, delay = scenario.LastChange - 1;
        int limit = model.MostPeriods(scenario.Experiment with { Numerics = ends[^1].Numerics });
        int most = Math.Min((LongestStretch * usual) + delay, limit);

        // A horizon that ends before the last change is counted from that change instead.
        int first =
            scenario.Periods > delay
                ? scenario.Periods.Value
                : Math.Max(delay + 1, Math.Min((scenario.Periods ?? usual) + delay, limit));
        Transition? shorter = null;
        for (int periods = first; ; periods = Math.Min((2 * periods) - delay, most))
        {
            bool mayLengthen = scenario.Periods is null && periods < most;
            try
            {
                Transition transition = new(scenario, ends, Journey.SolveLegs(scenario, ends, periods, threads));
                if (!mayLengthen || !transition.Horizon.CouldBeLonger || transition.Path.NeverSettles)
                {
                    return transition;
                }

                shorter = transition;
            }
            catch (SolverException failure) when (mayLengthen && failure.WantsLongerHorizon)
            {
                continue;
            }
            catch (SolverException) when (shorter is not null)
            {
                shorter.isLongestSolved = true;
                return shorter;
            }
        }
    }

    /// <summary>The lasting rise in a country's old consumption that is worth as much as the path.</summary>
    public double EquivalentGain(Country country)
    {
        Quantity consumption = scenario.Model.Consumption;
        IReadOnlyList<double?> levels = Path.Paths[consumption, country];
        ReadOnlySpan<double> path = levels is Series whole ? whole.Values : [.. levels.Select(value => value!.Value)];
        double gain = model.PreferencesOf(scenario.Baseline).EquivalentGain(path, final[consumption, country]);
        return double.IsFinite(gain)
            ? gain
            : throw new SolverException("Welfare is beyond the range of floating-point numbers. Lower risk_aversion.");
    }

    private bool IsWorthANote(BoundPeriods bound) =>
        bound.Periods.Count > 0 && (bound.Country == Country.Home || scenario.HasUnequalCountries);

    private string Note(BoundPeriods bound) =>
        $"{bound.Meaning}{(scenario.HasUnequalCountries ? $" ({bound.Country.Name()})" : "")} in "
        + $"{calendar.PeriodName}{(bound.Periods.Count > 1 ? "s" : "")} {Words.Runs(bound.Periods)}.";
}
