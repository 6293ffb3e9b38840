using Entrepot.Analysis;
using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using static Entrepot.Models.GhironiMelitz.Quantities;

namespace Entrepot.Replication.GhironiMelitz;

/// <summary>The paper's experiments, each under financial autarky and with bonds.</summary>
internal static class Responses
{
    private const int QuartersShown = 100;

    private static readonly int[] QuartersChecked = [1, 20];

    private static readonly (string Name, string Preset)[] Regimes =
        [("Financial autarky", "preset=financial-autarky"), ("Bonds", "preset=bonds")];

    private static readonly (Quantity Quantity, string Title)[] Panels =
    [
        (Consumption, "Consumption"), (Entrants, "Entrants"), (Firms, "Firms"), (Exporters, "Exporters"),
        (RealExchangeRateData, "Real exchange rate, as measured"), (RealExchangeRate, "Real exchange rate, true"),
    ];

    public static IEnumerable<Exhibit> All(Runs runs) =>
    [
        Lasting(runs, "productivity", "Productivity", "Home's productivity rises by 1% for good"),
        Lasting(runs, "deregulation", "Deregulation", "Home's cost of entry falls by 1% for good"),
        Lasting(runs, "trade-costs", "Trade costs", "Both iceberg costs fall by 1% for good", isWorldwide: true),
        Transitory(runs),
    ];

    private static Exhibit Lasting(Runs runs, string file, string name, string title, bool isWorldwide = false)
    {
        Result[] results = InEachRegime(runs, file);
        return new Exhibit(name, title)
        {
            Remark = "The paths are exact. The appendix prints no number for them, so they are held to its formulas: "
                + "section B's demand for labor on the way, and section A's steady state in the last quarter. "
                + (isWorldwide ? "Equal countries do not lend to each other, so both regimes have the same path. " : "")
                + Formula.Accuracy,
            Cells =
            [
                .. from regime in Regimes.Zip(results)
                   from formula in Along(regime.Second, isWorldwide)
                   select formula.In(regime.First.Name),
            ],
            Charts = Draw(file, title, results, isWorldwide, (result, quantity, country) =>
                result.Transition![quantity, country]
                    .Select(level => (level / result.Baseline[quantity, country]) - 1)),
        };
    }

    private static Exhibit Transitory(Runs runs)
    {
        const string File = "transitory-productivity", Title = "Home's productivity rises by 1% and decays";
        Result[] results = InEachRegime(runs, File);
        Cell Level(string row, decimal printed, Quantity quantity) =>
            Cell.Of($"{row} in the steady state", Regimes[0].Name, printed, results[0].Baseline[quantity]);
        Cell Impact(string row, decimal printed, Quantity quantity) => Cell.Of(
            $"{row} on impact (%)",
            Regimes[0].Name,
            printed,
            100 * results[0].ImpulseResponse!.Paths[quantity][1]!.Value);

        return new Exhibit("Figure III", Title)
        {
            Remark = "Responses to first order, with a persistence of 0.9. The article's figure is for financial "
                + "autarky. The numbers are not the authors', but the output of a public replication of that figure. "
                + "The parameters are exact, so the tolerance is half of the last digit.",
            Cells =
            [
                Level("Consumption", 3.38688m, Consumption), Level("Wage", 3.14248m, Wage),
                Level("Firms", 7.50695m, Firms),
                Impact("Consumption", 0.28388m, Consumption), Impact("Entrants", 3.95700m, Entrants),
            ],
            Charts = Draw(File, Title, results, isWorldwide: false, (result, quantity, country) =>
                result.ImpulseResponse!.Paths[quantity, country]),
        };
    }

    private static Result[] InEachRegime(Runs runs, string file) =>
        runs.Map(Regimes, regime => runs.Solve(file, regime.Preset));

    private static IEnumerable<Formula> Along(Result result, bool isWorldwide)
    {
        QuantityPaths paths = result.Transition!;
        Func<Quantity, double> In(int quarter) => quantity => paths[quantity][quarter]!.Value;

        Appendix appendix = new(result.Scenario.Reform!);
        IEnumerable<Formula> longRun =
            isWorldwide ? appendix.Solution(In(paths.Periods)) : appendix.EquationsOfOneCountry(In(paths.Periods));
        return
        [
            .. QuartersChecked.Select(quarter => appendix.LaborMarket($"Labor in quarter {quarter}", In(quarter))),
            .. longRun.Select(formula => formula with { Name = $"{formula.Name} in the long run" }),
        ];
    }

    private static Chart[] Draw(
        string file,
        string experiment,
        Result[] results,
        bool isWorldwide,
        Func<Result, Quantity, Country, IEnumerable<double?>> change)
    {
        // A worldwide reform moves no exchange rate, and moves both countries alike.
        IEnumerable<Trace> Traces(Quantity quantity) =>
            from country in Enum.GetValues<Country>()
            let isSplit = quantity.IsPerCountry && !isWorldwide
            where isSplit || country == Country.Home
            from regime in Regimes.Zip(results)
            select new Trace(
                isSplit ? $"{country}, {regime.First.Name.ToLowerInvariant()}" : regime.First.Name,
                [
                    .. change(regime.Second, quantity, country)
                        .Take(QuartersShown + 1)
                        .Select((fraction, quarter) => (quarter / 4.0, 100 * fraction)),
                ]);

        return
        [
            .. from panel in Panels
               where panel.Quantity.IsPerCountry || !isWorldwide
               select new Chart(
                   $"gm-{file}-{panel.Quantity.Key.Replace('_', '-')}",
                   $"{panel.Title} ({file.Replace('-', ' ')})",
                   new Axis("Time", "years"),
                   new Axis("Change", "%") { Marks = [new(0, "Baseline")] })
               {
                   Caption = $"{experiment}." + (panel.Quantity.IsPerCountry ? "" : " A fall is a home appreciation."),
                   Traces = [.. Traces(panel.Quantity)],
               },
        ];
    }
}
