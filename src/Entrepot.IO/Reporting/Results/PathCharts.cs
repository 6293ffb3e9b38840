using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reporting.Results;

/// <summary>Paths in calendar time: of the policy, of the transition and after a shock.</summary>
internal static class PathCharts
{
    /// <summary>A chart ends once consumption stays this close to its last value, as a share of its range.</summary>
    private const double Settled = 0.05;

    public static Axis Years { get; } = new("Time", "years");

    public static Axis Change { get; } = new("Change from baseline", "%") { Marks = [new(0, "Baseline")] };

    /// <summary>The parameters that do not just jump once, as they turn out.</summary>
    public static IEnumerable<Chart> OfPolicy(Result result, int periods)
    {
        (Scenario scenario, Calendar calendar) = (result.Scenario, result.Calendar()!);
        double? ValueOf(Parameter parameter, Country country, int period) =>
            (period == 0 ? scenario.Baseline : scenario.Plans.Last(plan => plan.Period <= period).Schedule[period])
                .Find(parameter, country) * (parameter.IsRate ? 100 : 1);

        // A value holds for a whole period, so the line has steps.
        Trace Steps(Parameter parameter, Country country, bool isAlone) => new(
            NameOf(country, isAlone),
            [
                .. from period in Enumerable.Range(0, periods + 1)
                   from end in new[] { period, Math.Min(period + 1, periods) }
                   select ((double)end / calendar.PeriodsPerYear, ValueOf(parameter, country, period)),
            ]);

        return
            from parameter in scenario.Model.Parameters
            let countries = parameter.IsPerCountry ? result.Countries() : [Country.Home]
            where Enumerable.Range(1, Math.Min(periods, scenario.LastChange)).Any(period =>
                countries.Any(country => ValueOf(parameter, country, period) != ValueOf(parameter, country, 1)))
            let name = Lettering.Label(parameter.Key)
            select new Chart(
                $"policy-{parameter.Key}",
                $"Policy: {name.ToLowerInvariant()}",
                WithNews(result),
                new Axis(name, parameter.IsRate ? "%" : "")
                {
                    Marks = ValueOf(parameter, Country.Home, 0) is { } before && scenario.Baseline.IsCommon(parameter)
                        ? [new(before, "Baseline")]
                        : [],
                })
            {
                Caption = $"{Naming.Meaning(parameter)}, as it turns out.",
                Traces = [.. countries.Select(country => Steps(parameter, country, countries.Count == 1))],
            };
    }

    /// <summary>A chart for each quantity, with a line for each country.</summary>
    /// <param name="result">The result.</param>
    /// <param name="kind">The start of the files' names.</param>
    /// <param name="countries">Home's paths, and foreign's if they differ.</param>
    /// <param name="time">The horizontal axis.</param>
    /// <param name="periods">The last period to show.</param>
    public static IEnumerable<Chart> Of(Result result, string kind, PathSet[] countries, Axis time, int periods) =>
        from line in countries.Zip(CountryNames.Both).SelectMany(set => set.First.Rows, (set, row) =>
            (Country: set.Second, Row: row))
        group line by line.Row.Quantity into lines
        let quantity = lines.Key
        let perYear = countries[0].Calendar.PeriodsPerYear
        let finals = lines.Select(line => line.Row.Final).ToArray()
        let unit = quantity.Is(QuantityTraits.Share | QuantityTraits.AnySign) ? "% points"
            : kind == "impulse" && quantity.Is(QuantityTraits.AnySign) ? "× 100"
            : "%"
        select new Chart(
            $"{kind}-{quantity.Key}",
            Naming.Of(quantity, result.Scenario.Model),
            time with { Marks = [.. time.Marks.Where(mark => mark.Value * perYear <= periods)] },
            Change with
            {
                Unit = unit,
                Marks = [.. Change.Marks, .. finals is [{ } final] && !Figures.IsNoChange(final)
                    ? [new(final, "New steady state")]
                    : (Mark[])[]],
            })
        {
            Caption = $"{quantity.Description.TrimEnd('.')}."
                + (finals is [{ } home, { } foreign]
                    ? Lettering.Numerals($" In the long run: {Figures.Change(home)}{unit} at home and "
                        + $"{Figures.Change(foreign)}{unit} abroad.")
                    : ""),
            Traces =
            [
                .. lines.Select(line => new Trace(
                    NameOf(line.Country, finals.Length == 1),
                    [
                        .. Enumerable.Range(0, periods + 1).Select(period =>
                            ((double)period / perYear, Clean(line.Row.ChangeIn(period)))),
                    ])),
            ],
        };

    /// <summary>The time axis, with the dates of surprises.</summary>
    public static Axis WithNews(Result result) => Years with
    {
        Marks = [.. result.Scenario.Plans.Skip(1).Select(plan =>
            new Mark((double)plan.Period / result.Calendar()!.PeriodsPerYear, "News"))],
    };

    /// <summary>The periods that hold the action, in whole decades. Later ones would only squeeze them.</summary>
    public static int PeriodsOfInterest(Result result, QuantityPaths paths)
    {
        Calendar calendar = result.Calendar()!;
        int unsettled = result.Countries().Max(country =>
        {
            double[] path = [.. paths.Find(result.Scenario.Model.Consumption, country)?.OfType<double>() ?? [0]];
            double near = Settled * (path.Max() - path.Min());
            return Array.FindLastIndex(path, value => Math.Abs(value - path[^1]) > near);
        });
        int decade = 10 * calendar.PeriodsPerYear;
        int needed = Math.Max(Math.Max(unsettled, 3 * result.Scenario.LastChange / 2), 2 * decade);
        return Math.Min(paths.Periods, (needed + decade - 1) / decade * decade);
    }

    public static double? Clean(double? percent) => Figures.IsNoChange(percent ?? 1) ? 0 : percent;

    private static string NameOf(Country country, bool isAlone) => isAlone ? "Path" : Lettering.Capital(country.Name());
}
