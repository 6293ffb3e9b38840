using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.AlessandriaChoi.Quantities;
using static Entrepot.Replication.AlessandriaChoi.Variant;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>Tables 2 and 3: plants and exporters with the tariff of 8%.</summary>
internal static class PlantTables
{
    /// <summary>Table 3's first cost, in $ millions. It stands in for the wage, which is not printed.</summary>
    private const decimal AnchorCost = 0.745m;

    private static readonly Variant[] WithCosts = [SunkCost, FixedCost, Permanent, SunkHigh];

    public static Exhibit Targets(Runs runs)
    {
        static PrintedRow<Result> Row(string name, Quantity quantity, params decimal?[] printed) =>
            new(name, result => result.Baseline[quantity], printed);

        PrintedRow<Result>[] rows =
        [
            Row("5-year exit rate", ExitRateFiveYears, .370m, .370m, .370m, .110m, .370m, .370m, .370m),
            Row("Startups' labor share", EntrantLaborShare, .015m, .015m, .015m, .021m, .015m, .015m, .015m),
            Row("Shutdowns' labor share", ExitLaborShare, .023m, .023m, .023m, .023m, .023m, .023m, .023m),
            Row("Stopper rate", StopperRate, .170m, null, .669m, .685m, .170m, .170m, .043m),
            Row("Exporter ratio", ExporterShare, .223m, null, .223m, .223m, .223m, .223m, .223m),
            Row("Trade share", TradeShare, .039m, .039m, .039m, .039m, .039m, .039m, .039m),
        ];
        return new Exhibit("Table 2", "Target moments")
        {
            Remark = "The parameters are Table 1's as printed, not fitted again, except that Permanent has λ = 0. The "
                + $"rows on the fit to the 1992 Census are left out, since its shares are not printed. {Study.Method}",
            Cells = Misses.Explain(rows.Cells(InTableOne, variant => Study.OfSteadyStates(runs, variant))),
        };
    }

    public static Exhibit Implications(Runs runs)
    {
        Study<Decisions>[] studies = [.. WithCosts.Select(variant =>
            new Study<Decisions>(runs, variant, economy => new Decisions(Study.SteadyStates(runs, economy))))];
        Rounded anchor = studies[0].Measure(at => at.Starters("mean_cost"));
        Rounded workersPerMillion = anchor / new Rounded((double)AnchorCost, Cell.HalfDigit(AnchorCost));
        IEnumerable<Cell> Plain(string name, Func<Decisions, double> measure, params decimal?[] printed) =>
            new PrintedRow<Decisions>(name, measure, printed).Cells(WithCosts, studies);
        IEnumerable<Cell> Dollars(string name, Func<Decisions, double> workers, params decimal?[] printed) =>
            from column in WithCosts.Index()
            where printed[column.Index] is not null
            select (studies[column.Index].Measure(workers) / workersPerMillion)
                .Against(printed[column.Index]!.Value, $"{name} (1992 $ mill.)", column.Item.Name);

        return new Exhibit("Table 3", "Additional implications")
        {
            Remark = "Neither the mean plant's size nor the wage is printed. We take 45.7 workers, which the Permanent "
                + "column implies, and the wage at which Sunk-Cost's mean startup cost is the printed $0.745 million, "
                + "so that cell is not counted. Starters and stoppers are measured at the productivity of the year in "
                + "which they decide; starters' profits are those from exporting in the year after. Sunk-High prints "
                + $"the last two rows as ratios, not percent. {Study.Method}",
            Cells = Misses.Explain(
            [
                .. Plain("Exporter premium", at => at.Baseline[ExporterSizePremium], 3.50m, 3.51m, 4.04m, 3.07m),
                .. Plain("Starter employment, mean", at => at.Starters("mean_workers"),
                    171.29m, 92.52m, 69.01m, 439.60m),
                .. Plain("Starter employment, median", at => at.Starters("median_workers"),
                    60.85m, 28.63m, 19.86m, 237.19m),
                .. Plain("Stopper employment, mean", at => at.Stoppers("mean_workers"), 13.38m, 42.68m, 59.22m, 1.26m),
                .. Plain("Stopper employment, median", at => at.Stoppers("median_workers"),
                    4.96m, 13.59m, 17.20m, 0.82m),
                .. Dollars("Startup cost, mean", at => at.Starters("mean_cost"), null, .168m, .070m, 2.108m),
                .. Dollars("Startup cost, median", at => at.Starters("median_cost"), .639m, .111m, .024m, 2.128m),
                .. Dollars("Continuation cost, mean", at => at.Continuers("mean_cost"), .203m, .252m, .180m, .223m),
                .. Dollars("Continuation cost, median", at => at.Continuers("median_cost"), .136m, .111m, .024m, .190m),
                .. Plain("Costs (% of gross export profits)",
                    at => 100 * (at.Baseline[StartupCostShare] + at.Baseline[ContinuationCostShare]),
                    52.98m, 33.26m, 17.58m, 64.24m),
                .. Plain("Startup costs (% of gross export profits)", at => 100 * at.Baseline[StartupCostShare],
                    25.27m, 19.59m, 8.19m, 29.15m),
                .. Plain("Continuation costs (% of gross export profits)",
                    at => 100 * at.Baseline[ContinuationCostShare], 27.71m, 13.67m, 9.39m, 35.09m),
                .. Plain("Startup cost (% of starters' mean profits)", at => at.CostOver("mean_export_profit"),
                    99.08m, 34.42m, 18.43m, 1.31m),
                .. Plain("Startup cost (% of starters' median profits)", at => at.CostOver("median_export_profit"),
                    388.24m, 139.43m, 63.82m, 4.36m),
            ]),
        };
    }

    /// <summary>Home's baseline, with its rows of <c>export_decisions</c>.</summary>
    private sealed class Decisions(Result result)
    {
        private readonly Dictionary<string, double?>[] groups = [.. result.Rows("export_decisions").Take(3)];

        public QuantityValues Baseline => result.Baseline;

        public double Starters(string column) => groups[0][column]!.Value;

        public double Continuers(string column) => groups[1][column]!.Value;

        public double Stoppers(string column) => groups[2][column]!.Value;

        public double CostOver(string profit) =>
            (result.Scenario.Preset == SunkHigh.Preset ? 1 : 100) * Starters("mean_cost") / Starters(profit);
    }
}
