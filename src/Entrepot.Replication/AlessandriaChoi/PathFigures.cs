using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using static Entrepot.Models.AlessandriaChoi.Quantities;
using static Entrepot.Replication.AlessandriaChoi.Variant;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>Figures 5 to 7: the move from a tariff of 8% to free trade.</summary>
internal static class PathFigures
{
    private const string FlatTop = "The peak is so flat that the least difference in method moves its date.";

    private const string Steps =
        "The text's three steps of 23, 16 and 32.1 do not add up to its total of 74.6. We match the other three.";

    private const string Contradicted =
        "The text contradicts Table 5, which we match: its columns do not give this ratio.";

    private static readonly Axis YearAxis = new("Years since the reform");
    private static readonly Axis ChangeAxis = new("Change from baseline", "%") { Marks = [new(0, "Baseline")] };
    private static readonly Variant[] Pair = [SunkCost, NoCost];

    public static Exhibit Aggregates(Runs runs, Transitions paths)
    {
        double sd = LogProductivity(runs).Sd;
        return new Exhibit("Figure 5", "Aggregates on the way to free trade")
        {
            Remark = "The numbers are from section 5.A and footnote 39. As there, the reform comes in year 0. Mean "
                + "productivity's peak is in percent of a standard deviation, as the note to the paper's figures says. "
                + Study.Method,
            Cells =
            [
                paths.Text("Consumption's peak above its new level (%)", 0.4m, at =>
                    at.Peak(Consumption) - at.LongRun[Consumption]),
                paths.Text("Year of consumption's peak", 10m, at => at.PeakYear(Consumption), FlatTop),
                paths.Text("Mean productivity's peak (% of a sd)", 0.3m, at => at.Peak(MeanProductivity) / sd),
                paths.Text("Year of mean productivity's peak", 4m, at => at.PeakYear(MeanProductivity), FlatTop),
                paths.Text("Largest change in the entry cost (%)", 0.7m, LargestEntryCostChange),
            ],
            Charts =
            [
                Changes("5a", "Consumption", paths, Pair, Consumption),
                Changes("5b", "Capital", paths, Pair, Capital),
                Changes("5c", "The Solow residual", paths, Pair, SolowResidual),
                Changes("5d", "Mean productivity of tradable plants", paths, Pair, MeanProductivity),
                Changes("5e", "Tradable plants", paths, Pair, FirmsTradable),
                Changes("5f", "Tradable varieties on sale", paths, Pair, VarietiesTradable),
            ],
        };
    }

    public static Exhibit Trade(Runs runs, Transitions paths)
    {
        static Func<Transition, double> Step(Quantity quantity, int year) =>
            at => at.Change(quantity, year) - at.Change(quantity, year - 1);

        Transition sunk = paths[SunkCost].AsPrinted;
        (double mean, double sd) = LogProductivity(runs);
        Trace Rate(string name, Quantity rate) => Line(name, year => sunk.Change(rate, year));
        Trace Threshold(string name, Quantity threshold) =>
            Line(name, year => (Math.Log(sunk.Level(threshold, year)) - mean) / sd);

        const string Impact = "Trade, year 0 (%)";
        return new Exhibit("Figure 6", "Trade and exporters on the way to free trade")
        {
            Remark = $"The numbers are from section 5.B. Steps are in percent of the baseline. {Study.Method}",
            Cells =
            [
                paths[NoCost].Measure(Step(TradeShare, 0)).Against(44.6m, Impact, NoCost.Name),
                paths.Text(Impact, 44.6m, Step(TradeShare, 0)),
                paths.Text("Trade, step in year 1 (%)", 17.0m, Step(TradeShare, 1)),
                paths.Text("Trade, year 5 (%)", 85.3m, at => at.Change(TradeShare, 5)),
                paths.Text("Export participation, step in year 1 (%)", 23m, Step(ExporterShare, 1)),
                paths.Text("Export participation, step in year 2 (%)", 16m, Step(ExporterShare, 2)),
                paths.Text(
                    "Export participation, later steps (%)",
                    32.1m,
                    at => at.LongRun[ExporterShare] - at.Change(ExporterShare, 2),
                    Steps),
                paths.Text("Export participation, long run (%)", 74.6m, at => at.LongRun[ExporterShare]),
            ],
            Charts =
            [
                Changes("6a", "Trade over GDP", paths, Pair, TradeShare),
                Changes("6b", "Export participation", paths, [SunkCost], ExporterShare),
                new("ac-figure-6c", "Starter and stopper rates", YearAxis, ChangeAxis)
                {
                    Traces = [Rate("Starters", StarterRate), Rate("Stoppers", StopperRate)],
                },
                new("ac-figure-6d", "Thresholds for exporting", YearAxis, new Axis("Log productivity", "sd from mean"))
                {
                    Caption = "Averaged over the shock to export costs, and standardised by the baseline's plants.",
                    Traces = [Threshold("Starters", StarterThreshold), Threshold("Stoppers", StopperThreshold)],
                },
            ],
        };
    }

    public static Exhibit Variations(Transitions paths)
    {
        Rounded Relative(Variant variant, Func<Transition, double> measure) =>
            100 * (paths[variant].Measure(measure) / paths[SunkCost].Measure(measure));
        Cell AsMuch(string row, Variant variant, decimal printed, Func<Transition, double> measure, string note) =>
            Relative(variant, measure).Against(printed, $"{row} (% of Sunk-Cost's)", variant.Name, note);
        Cell Less(string row, Variant variant, decimal printed, Func<Transition, double> measure, string note) =>
            (new Rounded(100, 0) - Relative(variant, measure))
                .Against(printed, $"{row} (% below Sunk-Cost's)", variant.Name, note);
        Rounded PeakYear(Variant variant) => paths[variant].Measure(at => at.PeakYear(Output));

        const string Unknown = "We do not know why this differs.";
        Variant[] shown = [SunkCost, FixedCost, Permanent, NoCapital, NoMaterials, SunkHigh];
        return new Exhibit("Figure 7", "The transition in five variations")
        {
            Remark = "The numbers are from section 6. The text names only the last panel; the others show what it "
                + $"discusses. {Study.Method}",
            Cells =
            [
                Less("Rise in trade", FixedCost, 12m, at => at.LongRun[TradeShare], Contradicted),
                Less("Rise in export participation", FixedCost, 38m, at => at.LongRun[ExporterShare], Contradicted),
                AsMuch("Rise in trade", Permanent, 62m, at => at.LongRun[TradeShare], Contradicted),
                AsMuch("Rise in export participation", Permanent, 33m, at => at.LongRun[ExporterShare], Contradicted),
                AsMuch("Welfare gain", NoMaterials, 22m, at => at.Gain, Contradicted),
                Less("Output's peak", NoCapital, 23m, at => at.Peak(Output), Unknown),
                (PeakYear(SunkCost) - PeakYear(NoCapital))
                    .Against(6m, "Output's peak (years before Sunk-Cost's)", NoCapital.Name, Unknown),
            ],
            Charts =
            [
                Changes("7a", "Trade over GDP", paths, shown, TradeShare),
                Changes("7b", "Export participation", paths, shown, ExporterShare),
                Changes("7c", "Tradable plants", paths, shown, FirmsTradable),
                Changes("7d", "Mean productivity of tradable plants", paths, shown, MeanProductivity),
                Changes("7e", "Output", paths, shown, Output),
                Changes("7f", "Consumption", paths, shown, Consumption),
            ],
        };
    }

    /// <summary>A number that the text gives for Sunk-Cost.</summary>
    private static Cell Text(
        this Transitions paths,
        string row,
        decimal printed,
        Func<Transition, double> measure,
        string note = Misses.CostGrid) => paths[SunkCost].Measure(measure).Against(printed, row, SunkCost.Name, note);

    /// <summary>Footnote 39's f / f_E = [9 n / (10 e N - n)]^0.2, in either sector and any year.</summary>
    private static double LargestEntryCostChange(Transition path) => (
        from sector in new[] { (EntrantsTradable, FirmsTradable), (EntrantsNontradable, FirmsNontradable) }
        from year in Enumerable.Range(0, Transition.Years)
        let rate = path.Level(sector.Item1, year) / path.Level(sector.Item2, year) / path.Final[ExitRate]
        select 100 * Math.Abs(Math.Pow(9 * rate / (10 - rate), 0.2) - 1)).Max();

    private static (double Mean, double Sd) LogProductivity(Runs runs)
    {
        DistributionCell[] cells =
        [
            .. Study.SteadyStates(runs, [SunkCost.Choice]).Distribution
                .Where(cell => cell is { Stage: Stage.Baseline, Country: Country.Home, Sector: "tradable" }),
        ];
        double Mean(Func<double, double> value) =>
            cells.Sum(cell => cell.Firms * value(cell.LogProductivity)) / cells.Sum(cell => cell.Firms);

        double mean = Mean(z => z);
        return (mean, Math.Sqrt(Mean(z => (z - mean) * (z - mean))));
    }

    private static Chart Changes(string panel, string title, Transitions paths, Variant[] shown, Quantity quantity) =>
        new($"ac-figure-{panel}", title, YearAxis, ChangeAxis)
        {
            Traces =
            [
                .. shown.Select(variant => Line(variant.Name, year => paths[variant].AsPrinted.Change(quantity, year))),
            ],
        };

    private static Trace Line(string name, Func<int, double> value) =>
        new(name, [.. Enumerable.Range(-1, Transition.Years + 2).Select(year => ((double)year, (double?)value(year)))]);
}
