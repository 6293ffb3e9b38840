using Entrepot.Analysis;
using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using static Entrepot.Models.AlessandriaChoi.Quantities;
using static Entrepot.Replication.AlessandriaChoi.Variant;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>Figures 3 and 4: steady states at tariffs from 0 to 30%.</summary>
internal static class TariffFigures
{
    private const double Highest = 0.3;

    private const string TradeShares =
        "The text contradicts Tables 2 and 5, by which free trade gives 3.9 × 1.923 = 7.5% under Sunk-Cost and "
        + "3.9 × 1.446 = 5.6% under No-Cost. We match the tables, and do not know where the text's levels come from.";

    private static readonly double[] Tariffs = [.. Enumerable.Range(0, 16).Select(step => step / 50.0)];
    private static readonly Axis TariffAxis = new("Tariff", "%") { Marks = [new(8, "Baseline")] };

    public static Exhibit Exporters(Runs runs)
    {
        Result[] results = Across(runs, SunkCost);
        Trace Line(string name, Func<QuantityValues, double> measure) =>
            Curve(name, results.Select(result => measure(result.Reform!)));
        Trace Threshold(string name, Quantity threshold) => Line(name, at => Math.Log(at[threshold]));

        Study<Result> free = Study.OfSteadyStates(runs, SunkCost), high = Study.OfSteadyStates(runs, SunkCost, Highest);
        Cell Text(string row, decimal printed, Study<Result> study, Func<Result, double> measure) =>
            study.Measure(measure).Against(printed, row, SunkCost.Name, Misses.CostGrid);

        return new Exhibit("Figure 3", "Exporters and tariffs in the steady state")
        {
            Remark = $"The numbers are from section 4.A. {Study.Method}",
            Cells =
            [
                Text("Productivity premium, free trade (%)", 26m, free, at => 100 * at.Reform![ProductivityPremium]),
                Text("Productivity premium, 30% tariff (%)", 44m, high, at => 100 * at.Reform![ProductivityPremium]),
                Text("Export spell, 8% tariff (years)", 5.9m, free, at => 1 / at.Baseline[StopperRate]),
                Text("Export spell, free trade (years)", 9.1m, free, at => 1 / at.Reform![StopperRate]),
                Text("Export participation, free trade (%)", 39.0m, free, at => 100 * at.Reform![ExporterShare]),
            ],
            Charts =
            [
                new("ac-figure-3a", "Exporters' productivity premium", TariffAxis, new Axis("Premium", "%, in logs"))
                {
                    Traces = [Line(SunkCost.Name, at => 100 * at[ProductivityPremium])],
                },
                new("ac-figure-3b", "Thresholds for exporting", TariffAxis, new Axis("Log productivity"))
                {
                    Caption = "Averaged over the shock to export costs.",
                    Traces = [Threshold("Starters", StarterThreshold), Threshold("Stoppers", StopperThreshold)],
                },
                new("ac-figure-3c", "Starter and stopper rates", TariffAxis, new Axis("Rate", "% a year"))
                {
                    Traces =
                        [Line("Starters", at => 100 * at[StarterRate]), Line("Stoppers", at => 100 * at[StopperRate])],
                },
                new("ac-figure-3d", "Export participation", TariffAxis, new Axis("Exporters", "% of tradable plants"))
                {
                    Caption = "With stopping held as it is at a tariff of 8%, participation moves about half as much.",
                    Traces =
                    [
                        Line(SunkCost.Name, at => 100 * at[ExporterShare]),
                        Curve("Stopping held fixed", results.Select(result =>
                            100 * result.Rows("export_margins", "home", "starting").First()["exporter_share"]!.Value)),
                    ],
                },
            ],
        };
    }

    public static Exhibit Aggregates(Runs runs)
    {
        (string Name, Result[] Results)[] models =
            [(SunkCost.Name, Across(runs, SunkCost)), (NoCost.Name, Across(runs, NoCost))];
        IEnumerable<Trace> Changes(Quantity quantity, string suffix = "") => models.Select(model =>
            Curve(model.Name + suffix, model.Results.Select(result => Change(quantity, model.Results[0], result))));
        Chart Panel(char panel, string title, IEnumerable<Trace> traces) =>
            new($"ac-figure-4{panel}", title, TariffAxis, new Axis("Change from free trade", "%"))
            {
                Traces = [.. traces],
            };

        return new Exhibit("Figure 4", "Aggregates and tariffs in the steady state")
        {
            Remark = $"The numbers are from section 4.B. {Study.Method}",
            Cells =
            [
                Rise(runs, "Tradable plants, 30% tariff over free trade (%)", FirmsTradable, 6.9m),
                Rise(runs, "Tradable varieties on sale, 30% tariff over free trade (%)", VarietiesTradable, -20.7m),
                .. Levels(runs, SunkCost, high: 0.6m, free: 8.6m, autarkyTariff: 70.4m, gain: 0.76m),
                .. Levels(runs, NoCost, high: 1.9m, free: 6.8m, autarkyTariff: 261m, gain: 2.77m),
            ],
            Charts =
            [
                Panel(
                    'a',
                    "Plants",
                    [.. Changes(FirmsTradable, ", tradable"), .. Changes(FirmsNontradable, ", non-tradable")]),
                Panel('b', "Tradable varieties on sale", Changes(VarietiesTradable)),
                new("ac-figure-4c", "Trade", TariffAxis, new Axis("Trade", "% of GDP"))
                {
                    Traces =
                    [
                        .. models.Select(model =>
                            Curve(model.Name, model.Results.Select(result => 100 * result.Reform![TradeShare]))),
                    ],
                },
                Panel('d', "Consumption", Changes(Consumption)),
                Panel('e', "The real wage", Changes(Wage)),
                Panel('f', "Capital", Changes(Capital)),
            ],
        };
    }

    private static Cell Rise(Runs runs, string row, Quantity quantity, decimal printed) =>
        new Study<double>(runs, SunkCost, economy =>
                Change(quantity, Study.SteadyStates(runs, economy), Study.SteadyStates(runs, economy, Highest)))
            .Measure(change => change)
            .Against(printed, row, SunkCost.Name, Misses.CostGrid);

    private static Cell[] Levels(
        Runs runs, Variant variant, decimal high, decimal free, decimal autarkyTariff, decimal gain)
    {
        Cell Trade(string row, double tariff, decimal printed) => Study.OfSteadyStates(runs, variant, tariff)
            .Measure(at => 100 * at.Reform![TradeShare])
            .Against(printed, row, variant.Name, TradeShares);

        // The text's gain is the difference between two rows of Table 5.
        Study<Result> autarky = ReformTables.Autarky(runs, variant);
        Rounded gains = autarky.Measure(at => at.ChangePercent![Consumption])
            - Study.OfSteadyStates(runs, variant).Measure(at => at.ChangePercent![Consumption]);
        return
        [
            Trade("Trade, 30% tariff (% of GDP)", Highest, high),
            Trade("Trade, free trade (% of GDP)", 0, free),
            autarky.Measure(at => 100 * at.Baseline[Tariff])
                .Against(autarkyTariff, "Tariff for autarky (%)", variant.Name, Misses.CostGrid),
            gains.Against(gain, "Consumption, 8% tariff over autarky (%)", variant.Name, Misses.CostGrid),
        ];
    }

    private static double Change(Quantity quantity, Result from, Result to) =>
        100 * ((to.Reform![quantity] / from.Reform![quantity]) - 1);

    private static Result[] Across(Runs runs, Variant variant) =>
        runs.Map(Tariffs, tariff => Study.SteadyStates(runs, [variant.Choice], tariff));

    private static Trace Curve(string name, IEnumerable<double> values) =>
        new(name, [.. Tariffs.Zip(values, (tariff, value) => (100 * tariff, (double?)value))]);
}
