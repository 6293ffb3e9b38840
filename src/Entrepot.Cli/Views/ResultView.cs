using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Views;

/// <summary>A result on one screen: the answer, any warnings, the question, the steady states, and the path.</summary>
internal sealed class ResultView(Result result)
{
    /// <summary>The columns of the path's table, as shares of the default horizon: of 300 years, 1, 2, 5, 10 and 25.</summary>
    private static readonly double[] Dates = [1.0 / 300, 2.0 / 300, 5.0 / 300, 10.0 / 300, 25.0 / 300];

    private const int SparklineBars = 16;

    private readonly Page page = new();
    private readonly Scenario scenario = result.Scenario;
    private readonly Presentation presentation = result.Scenario.Model.Presentation;

    /// <summary>Equal countries are shown once.</summary>
    private IReadOnlyList<Country> Countries => scenario.HasUnequalCountries ? CountryNames.Both : [Country.Home];

    public static Page Of(Result result, string? folder) => new ResultView(result).Compose(folder);

    private Page Compose(string? folder)
    {
        page.Heading(string.Join('\n', Countries.SelectMany(country => Headline.Of(result, country))));
        foreach (string warning in result.Warnings)
        {
            page.Warning(warning);
        }

        page.Table("lw", [], Question());
        foreach (Country country in Countries)
        {
            AddSteadyStates(country);
        }

        if (result.Transition is { } paths && scenario.Model is ITransitionModel model)
        {
            foreach (Country country in Countries)
            {
                AddPath(paths, model, country);
            }
        }

        page.Paragraph(Footer(folder));
        return page;
    }

    private IEnumerable<string[]> Question()
    {
        string[] overrides = [.. scenario.Overrides.Select(set => $"{set.Key.Name} {set.Key.Parameter.InUnits(set.Value)}")];
        string[] changes = [.. scenario.Changes.Select(change =>
        {
            Parameter parameter = change.Key.Parameter;
            double before = scenario.Baseline[parameter, change.Key.Country ?? Country.Home];
            return $"{change.Key.Name} {parameter.InUnits(before)} -> {parameter.InUnits(change.Value)}";
        })];
        yield return ["Model", $"{scenario.Model.Name}, preset {scenario.Preset.Name}"];
        if (overrides.Length > 0)
        {
            yield return ["Baseline", string.Join(", ", overrides)];
        }

        yield return ["Reform", changes.Length > 0 ? string.Join('\n', changes) : "none"];
    }

    private void AddSteadyStates(Country country)
    {
        int columns = result.Reform is null ? 2 : 4;
        string[] header = [Titled("Steady state", country), "baseline", "reform", "change, %"];
        page.Table(
            "lrrr"[..columns],
            header[..columns],
            from quantity in Shown(presentation.Summary, country)
            let before = result.Baseline.Find(quantity, country)
            let after = result.Reform?.Find(quantity, country)
            where (before ?? 0) != 0 || (after ?? 0) != 0
            select new[]
            {
                quantity.Key, Figures.Level(quantity, before), Figures.Level(quantity, after),
                Figures.Change(result.ChangePercent?.Find(quantity, country)),
            }[..columns],
            gap: 3);
    }

    private void AddPath(QuantityPaths paths, ITransitionModel model, Country country)
    {
        int[] dates = [.. Dates.Select(share => (int)Math.Round(share * model.DefaultPeriods)).Where(date => date <= paths.Periods)];
        int stride = Math.Clamp(paths.Periods / (SparklineBars - 1), 1, Math.Max(1, model.DefaultPeriods / 100));
        int[] bars = [.. Enumerable.Range(0, SparklineBars).Select(bar => bar * stride).Where(date => date <= paths.Periods)];
        page.Table(
            $"l{new string('r', dates.Length + 1)}l",
            [
                Titled("Change, %", country), .. dates.Select((date, index) => index == 0 ? $"{model.PeriodName} {date}" : $"{date}"),
                "final", $" {model.PeriodName}s 0-{bars[^1]}",
            ],
            Shown(presentation.Paths, country).Where(quantity => result.Baseline.Find(quantity, country) is not (null or 0)).Select(Row),
            gap: 1);

        string[] Row(Quantity quantity)
        {
            IReadOnlyList<double?> path = paths[quantity, country];
            double? ChangeIn(int date) => 100 * ((path[date] / path[0]) - 1);
            return
            [
                quantity.Key, .. dates.Select(date => Figures.Change(ChangeIn(date)).PadLeft(6)),
                Figures.Change(result.ChangePercent?.Find(quantity, country)).PadLeft(6), " " + Figures.Sparkline([.. bars.Select(ChangeIn)]),
            ];
        }
    }

    /// <summary>What belongs to neither country, like the exchange rate, is shown once, and only if it can move.</summary>
    private IEnumerable<Quantity> Shown(IEnumerable<Quantity> quantities, Country country) =>
        quantities.Where(quantity => quantity.IsPerCountry || (scenario.HasUnequalCountries && country == Country.Home));

    private string Titled(string title, Country country) => scenario.HasUnequalCountries ? $"{title} ({country.Name()})" : title;

    private string Footer(string? folder)
    {
        string horizon = result.Transition is { } paths && scenario.Model is ITransitionModel model
            ? $" over {paths.Periods} {model.PeriodName}{(paths.Periods == 1 ? "" : "s")}"
            : "";
        string files = folder is null ? "Add --json or --out DIR for every result." : $"The files are in {Words.Printable(folder)}";
        return $"Solved{horizon}; the largest residual is {Words.Rounded(result.Diagnostics.MaxResidual, digits: 1)}.\n{files}";
    }
}
