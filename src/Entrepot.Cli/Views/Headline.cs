using Entrepot.Analysis;
using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>A result's answer in a sentence or two.</summary>
internal static class Headline
{
    public static IEnumerable<string> Of(Result result, Country country)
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

        if (welfare.TransitionPercent is { } gain)
        {
            yield return $"{whose}Welfare {Moves(gain)} once the transition is counted.";
            whose = "";
        }

        string trade = Find(result.ChangePercent, model.Presentation.Trade, country) is { } change
            ? $" and trade {Moves(change)}"
            : "";
        yield return $"{whose}In the long run consumption {Moves(welfare.SteadyStatePercent)}{trade}.";
    }

    private static double? Find(QuantityValues? values, Quantity? quantity, Country country) =>
        quantity is null ? null : values?.Find(quantity, country);

    private static string Moves(double percent) =>
        Figures.IsNoChange(percent)
            ? "does not change"
            : $"{(percent > 0 ? "rises" : "falls")} by {Figures.Spoken(percent)}";
}
