using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reporting.Results;

/// <summary>A result's answer in a sentence or two.</summary>
internal static class Headline
{
    /// <summary>The baseline's steady state leads only if nothing else was asked for.</summary>
    public static IEnumerable<string> Of(Result result)
    {
        string[] fluctuations = [.. OfFluctuations(result)];
        return result.Reform is null && fluctuations.Length > 0
            ? fluctuations
            : [.. OfOptimum(result), .. result.Countries().SelectMany(one => Of(result, one)), .. fluctuations];
    }

    private static IEnumerable<string> OfOptimum(Result result)
    {
        if (result.Scenario is { Optimization: { } request, Reform: { } chosen })
        {
            Parameter instrument = request.Instrument;
            (double scale, string unit) = instrument.IsRate ? (100, "%") : (1, "");
            string Choice(Country country) =>
                result.ErrorOf($"optimum.{CountryNames.InputKey(instrument.Key, country)}") is { } error
                    ? Figures.Number(scale * chosen[instrument, country], scale * error) + unit
                    : instrument.InUnits(chosen[instrument, country], digits: 4);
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
            // It is the first row of the table of moments, so that a reader finds these numbers there.
            Quantity lead = result.Scenario.Model.Presentation.Cycle?[0] ?? consumption;
            string[] sizes = [.. moments.Kinds.Select(kind => Figures.Spoken(
                100 * kind.Moments.Sd[lead], 100 * result.ErrorOfSd(kind.Key, lead, Country.Home)))];
            yield return $"{Naming.Of(lead, result.Scenario.Model)} has a standard deviation of {sizes[0]}, or "
                + $"{sizes[1]} after the HP filter.";
        }
    }

    private static IEnumerable<string> Of(Result result, Country country)
    {
        Model model = result.Scenario.Model;
        string whose = !result.Scenario.HasUnequalCountries ? "" : country == Country.Home ? "Home: " : "Foreign: ";
        Quantity? trade = model.Presentation.Trade;
        if (result.WelfareOf(country) is not { } welfare)
        {
            string share = trade is not null && result.Baseline.Find(trade, country) is not null
                ? $" and the trade share {result.Level(ResultNumbers.Baseline, result.Baseline, trade, country)}"
                : "";
            yield return $"{whose}In the steady state consumption is "
                + $"{result.Level(ResultNumbers.Baseline, result.Baseline, model.Consumption, country)}{share}.";
            yield break;
        }

        string Gain(double percent, string key)
        {
            string path = $"welfare.{CountryNames.ResultKey(key, country)}";
            return Moves(percent, result.ErrorOf(path))
                + (result.StandardErrorOf(path) is { } error ? $" (s.e. {Figures.Sampling(error)})" : "");
        }

        if (welfare.TransitionPercent is { } gain)
        {
            yield return $"{whose}Welfare {Gain(gain, "transition_pct")} once the transition is counted.";
            whose = "";
        }

        string traded = trade is not null && result.ChangePercent?.Find(trade, country) is { } change
            ? $" and the trade share {Moves(change, result.ErrorOf($"change_pct.{trade.KeyFor(country)}"))}"
            : "";
        string longRun = Gain(welfare.SteadyStatePercent, "steady_state_pct");
        yield return $"{whose}In the long run consumption {longRun}{traded}.";
    }

    private static string Moves(double percent, double? error = null) =>
        Figures.IsNoChange(percent)
            ? "does not change"
            : $"{(percent > 0 ? "rises" : "falls")} by {Figures.Spoken(percent, error)}";
}
