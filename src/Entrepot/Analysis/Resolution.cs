using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis;

/// <summary>How finely a scenario is solved.</summary>
/// <param name="Numerics">Every numeric setting of the model.</param>
/// <param name="Periods">The horizon; null if there is no transition.</param>
internal sealed record Resolution(ParameterValues Numerics, int? Periods)
{
    /// <summary>The keys that a limit kept from becoming as fine as was asked.</summary>
    public IReadOnlyList<string> AtLimit { get; private init; } = [];

    public static Resolution Of(Result result) => new(result.Scenario.Experiment.Numerics, result.Scenario.Periods);

    public bool IsSameAs(Resolution other) => Periods == other.Periods && Numerics.IsSameAs(other.Numerics);

    /// <summary>For each setting, the finer of this one's and another's.</summary>
    public Resolution AtLeast(Resolution other, Scenario scenario)
    {
        ParameterValues numerics = Numerics;
        foreach (Parameter setting in scenario.Model.Numerics)
        {
            double own = Numerics[setting], others = other.Numerics[setting];
            bool isFinerUp = setting.Finer is not { } finer || finer(Math.Max(own, others)) > Math.Max(own, others);
            numerics = numerics.With((setting, isFinerUp ? Math.Max(own, others) : Math.Min(own, others)));
        }

        return new Resolution(numerics, Periods is { } periods ? Math.Max(periods, other.Periods ?? 0) : null);
    }

    /// <summary>One step finer and wider, with half as many periods again.</summary>
    public Resolution Finer(Scenario scenario)
    {
        ParameterValues numerics = Numerics;
        List<string> atLimit = [];
        foreach (Parameter setting in scenario.Model.Numerics)
        {
            double wanted = setting.Finer?.Invoke(Numerics[setting]) ?? Numerics[setting];
            double allowed = Math.Clamp(wanted, setting.Range.Low, setting.Range.High);
            numerics = numerics.With((setting, allowed));
            atLimit.AddRange(allowed == wanted ? [] : [setting.Key]);
        }

        int? longer = Periods + ((Periods + 1) / 2);
        if (Periods is { } periods && scenario.Model is ITransitionModel model)
        {
            int most = Math.Max(periods, model.MostPeriods(scenario.Experiment with { Numerics = numerics }));
            atLimit.AddRange(longer <= most ? [] : [model.Periods.Key]);
            longer = Math.Min(longer!.Value, most);
        }

        return new Resolution(numerics, longer) { AtLimit = atLimit };
    }

    /// <summary>About half of the way to a finer one. A number of points that is odd stays odd.</summary>
    public Resolution HalfwayTo(Resolution finer)
    {
        ParameterValues numerics = Numerics;
        foreach (Parameter setting in Numerics.Parameters)
        {
            double half = (finer.Numerics[setting] - Numerics[setting]) / 2;
            numerics = numerics.With((setting, Numerics[setting] + (setting.IsWhole ? 2 * (int)(half / 2) : half)));
        }

        return new Resolution(numerics, (Periods + finer.Periods) / 2);
    }

    /// <summary>The settings that are refined, as a scenario would spell them.</summary>
    public override string ToString() => Words.List(
        [
            .. from setting in Numerics.Parameters
               where setting.Finer is not null
               orderby setting.Key
               select $"{setting.Key} = {Words.Rounded(Numerics[setting], digits: 6)}",
            .. Periods is { } periods ? [$"periods = {periods}"] : Array.Empty<string>(),
        ],
        "and");
}
