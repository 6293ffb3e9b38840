using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Views;

/// <summary>A result's answer in a sentence or two.</summary>
internal static class Headline
{
    /// <summary>The baseline's steady state leads only if nothing else was asked for.</summary>
    public static IEnumerable<string> Of(Result result, IEnumerable<Country> countries)
    {
        string[] fluctuations = [.. OfFluctuations(result)];
        return result.Reform is null && fluctuations.Length > 0
            ? fluctuations
            : [.. OfOptimum(result), .. countries.SelectMany(country => Of(result, country)), .. fluctuations];
    }

    private static IEnumerable<string> OfOptimum(Result result)
    {
        if (result.Scenario is { Optimization: { } request, Reform: { } chosen })
        {
            Parameter instrument = request.Instrument;
            string Choice(Country country) => instrument.InUnits(chosen[instrument, country], digits: 4);
            string judged =
                request.Objective == Objective.Transition ? "counting the transition" : "judged by the steady state";
            yield return request.Game == Game.BestResponse
                ? $"Home's best {instrument}, {judged}, is {Choice(Country.Home)}."
            : chosen.IsCommon(instrument)
                ? $"The Nash {instrument}, {judged}, is {Choice(Country.Home)} in both countries."
            : $"The Nash {instrument}, {judged}, is {Choice(Country.Home)} at home and {Choice(Country.Foreign)} "
                + "abroad.";
        }
    }

    private static IEnumerable<string> OfFluctuations(Result result)
    {
        Quantity consumption = result.Scenario.Model.Consumption;
        if (result.ImpulseResponse is { } response)
        {
            IReadOnlyList<double?> path = response.Paths[consumption, response.Country ?? Country.Home];
            string shocked = CountryNames.InputKey(response.Variable.Key, response.Country);
            double peak = 100 * path.MaxBy(value => Math.Abs(value!.Value))!.Value;
            yield return $"After a {Words.Percent(response.Size)} shock to {shocked}, "
                + $"{(response.Country is null ? "" : "local ")}consumption {Moves(100 * path[1]!.Value)} at once.";
            string side = peak < 0 ? "below" : "above";
            yield return $"At its furthest it is {Figures.Spoken(peak)} {side} the steady state.";
        }

        if (result.Moments is { } moments)
        {
            string raw = Figures.Spoken(100 * moments.Raw.Sd[consumption]);
            string cycle = Figures.Spoken(100 * moments.HpFiltered.Sd[consumption]);
            yield return $"Consumption has a standard deviation of {raw}, or {cycle} after the HP filter.";
        }
    }

    private static IEnumerable<string> Of(Result result, Country country)
    {
        Model model = result.Scenario.Model;
        string whose = !result.Scenario.HasUnequalCountries ? "" : country == Country.Home ? "Home: " : "Foreign: ";
        if (result.WelfareOf(country) is not { } welfare)
        {
            string consumption = Figures.Level(model.Consumption, result.Baseline.Find(model.Consumption, country));
            string share = Find(result.Baseline, model.Presentation.Trade, country) is { } level
                ? $" and the trade share {Figures.Level(model.Presentation.Trade!, level)}"
                : "";
            yield return $"{whose}In the steady state consumption is {consumption}{share}.";
            yield break;
        }

        string Error(string key) =>
            result.StandardErrors?.TryGetValue($"welfare.{CountryNames.ResultKey(key, country)}", out double error)
            == true
                ? $" (s.e. {Words.Rounded(error, digits: 2)})"
                : "";

        if (welfare.TransitionPercent is { } gain)
        {
            yield return $"{whose}Welfare {Moves(gain)}{Error("transition_pct")} once the transition is counted.";
            whose = "";
        }

        string trade = Find(result.ChangePercent, model.Presentation.Trade, country) is { } change
            ? $" and the trade share {Moves(change)}"
            : "";
        string longRun = Moves(welfare.SteadyStatePercent) + Error("steady_state_pct");
        yield return $"{whose}In the long run consumption {longRun}{trade}.";
    }

    private static double? Find(QuantityValues? values, Quantity? quantity, Country country) =>
        quantity is null ? null : values?.Find(quantity, country);

    private static string Moves(double percent) =>
        Figures.IsNoChange(percent)
            ? "does not change"
            : $"{(percent > 0 ? "rises" : "falls")} by {Figures.Spoken(percent)}";
}
