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

    private Transition(Scenario scenario, ITransitionModel model, QuantityValues final, TransitionPath path)
    {
        (this.scenario, this.model, this.final, Path) = (scenario, model, final, path);
        calendar = model.CalendarOf(scenario.Baseline);
        double discount = calendar.DiscountsHorizonGap ? model.PreferencesOf(scenario.Baseline).DiscountFactor : 1;
        Horizon = Horizon.Measure(scenario.Model, path.Paths, final) with
        {
            Weight = Math.Pow(discount, path.Paths.Periods),
        };
    }

    public TransitionPath Path { get; }

    public Horizon Horizon { get; }

    public IEnumerable<string> Warnings => Horizon.IsTooShort ? [.. Path.Warnings, ShortHorizonWarning] : Path.Warnings;

    public IEnumerable<string> Notes => Path.Notes.Concat(
        from bound in Path.Bounds
        where bound.Periods.Count > 0 && (scenario.HasUnequalCountries || bound.Country == Country.Home)
        let place = scenario.HasUnequalCountries ? $" ({bound.Country.Name()})" : ""
        let unit = calendar.PeriodName + (bound.Periods.Count > 1 ? "s" : "")
        select $"{bound.Meaning}{place} in {unit} {Words.Runs(bound.Periods)}.");

    private string ShortHorizonWarning =>
        $"The horizon is too short for this reform: in {calendar.PeriodName} {Path.Paths.Periods} the economy is still "
        + $"{Words.Percent(Horizon.Gap, digits: 2)} from its new steady state, so the path and welfare may be off. "
        + (Path.Paths.Periods < model.MostPeriods(scenario.Experiment)
            ? $"Raise periods under [transition]{(scenario.Periods is null ? "" : ", or leave it out")}."
            : "No longer horizon is allowed.");

    public static Transition Solve(Scenario scenario, SteadyStates ends, int threads)
    {
        ITransitionModel model = (ITransitionModel)scenario.Model;
        int usual = model.CalendarOf(scenario.Baseline).DefaultPeriods;
        int most = Math.Min(
            LongestStretch * usual, model.MostPeriods(scenario.Experiment with { Numerics = ends.Numerics }));
        int first = scenario.Periods ?? Math.Min(usual, most);
        for (int periods = first; ; periods = Math.Min(2 * periods, most))
        {
            Transition transition = new(
                scenario, model, ends.Reform ?? ends.Baseline, model.SolveTransition(new Leg(ends, new([scenario.Reform!]), periods, null), threads));
            if (scenario.Periods is not null || periods == most || !transition.Horizon.CouldBeLonger)
            {
                return transition;
            }
        }
    }

    /// <summary>The lasting rise in a country's old consumption that is worth as much as the path.</summary>
    public double EquivalentGain(Country country)
    {
        Quantity consumption = scenario.Model.Consumption;
        double[] path = [.. Path.Paths[consumption, country].Select(value => value!.Value)];
        double gain = model.PreferencesOf(scenario.Baseline).EquivalentGain(path, final[consumption, country]);
        return double.IsFinite(gain)
            ? gain
            : throw new SolverException("Welfare is beyond the range of floating-point numbers. Lower risk_aversion.");
    }
}
