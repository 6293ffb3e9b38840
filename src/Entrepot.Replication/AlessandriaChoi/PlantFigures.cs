using Entrepot.Analysis;
using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using static Entrepot.Models.AlessandriaChoi.Quantities;
using static Entrepot.Replication.AlessandriaChoi.Variant;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>Figures 1 and 2: plants by productivity and by size, with the tariff of 8%.</summary>
internal static class PlantFigures
{
    /// <summary>Almost no plant's log productivity lies further than this from zero.</summary>
    private const double Range = 2;

    private const string Thresholds =
        "We average over the cost shock the productivity at which a plant is indifferent. The paper does not say how "
        + "it averages. The mean log productivities of those that do start and stop differ by about 0.6.";

    public static Exhibit Productivity(Runs runs)
    {
        Result fine = runs.Solve("plant-sizes", SunkCost.Choice);
        Dictionary<string, double?>[] hazards = [.. fine.Rows("hazards", "baseline", "home")];
        double[] z = [.. hazards.Select(row => row["log_productivity"]!.Value)];
        double[] Masses(bool exports) =>
        [
            .. from cell in fine.Distribution
               where cell is { Country: Country.Home, Sector: "tradable" } && cell.IsExporter == exports
               select cell.Firms,
        ];
        Trace Line(string name, IEnumerable<double?> values) =>
            new(name, [.. z.Zip(values).Where(point => Math.Abs(point.First) <= Range)]);
        Trace Density(string name, double[] masses) =>
            Line(name, masses.Select(mass => (double?)mass / masses.Sum() / (z[1] - z[0])));
        Trace Hazard(string name, string column) => Line(name, hazards.Select(row => 100 * row[column]));

        (double[] local, double[] exporters) = (Masses(exports: false), Masses(exports: true));
        Axis productivity = new("Log productivity");
        return new Exhibit("Figure 1", "Plants by productivity")
        {
            Remark = $"The number is from section 3.B. {Study.Method}",
            Cells =
            [
                Study.OfSteadyStates(runs, SunkCost)
                    .Measure(at => 100 * Math.Log(at.Baseline[StarterThreshold] / at.Baseline[StopperThreshold]))
                    .Against(63m, "Starters' threshold over stoppers' (%, in logs)", SunkCost.Name, Thresholds),
            ],
            Charts =
            [
                new("ac-figure-1a", "Tradable plants by productivity", productivity, new Axis("Density"))
                {
                    Caption = "Sunk-Cost. Each group's density integrates to one.",
                    Traces =
                    [
                        Density("All plants", [.. local.Zip(exporters, (some, others) => some + others)]),
                        Density("Exporters", exporters),
                        Density("Non-exporters", local),
                        Density("Entrants", [.. hazards.Select(row => row["entrants"]!.Value)]),
                    ],
                },
                new("ac-figure-1b", "Hazards by productivity", productivity, new Axis("Probability", "% a year"))
                {
                    Caption = "Sunk-Cost. Shutdown is exogenous; starting and stopping are chosen.",
                    Traces = [Hazard("Shutdown", "death"), Hazard("Start", "start"), Hazard("Stop", "stop")],
                },
            ],
        };
    }

    public static Exhibit Sizes(Runs runs)
    {
        Dictionary<string, double?>[] Classes(string[] economy) =>
            [.. runs.Solve("plant-sizes", economy).Rows("survey_sizes")];

        Variant[] variants = [SunkCost, NoCost, FixedCost, Permanent];
        Dictionary<string, double?>[][] classes = runs.Map(variants, variant => Classes([variant.Choice]));
        string[] floors = [.. classes[0].Select(row => FormattableString.Invariant($"{row["least_employment"]}"))];
        Chart Panel(char panel, string title, string column, Func<Variant, bool> shows) => new(
            $"ac-figure-2{panel}",
            title,
            new Axis("Class of size, by its least employment", "workers") { Categories = floors },
            new Axis("Share", "%"))
        {
            Caption = "The paper also plots the 1992 Census of Manufactures.",
            Traces =
            [
                .. from model in variants.Zip(classes)
                   where shows(model.First)
                   select Trace.Of(
                       model.First.Name, model.Second.Select(row => 100 * row[column]), TraceStyle.LineAndPoints),
            ],
        };

        Study<Result> persistent = new(runs, FixedHighPersistence, economy => runs.Solve("plant-sizes", economy));
        return new Exhibit("Figure 2", "Plants, employment and exporters by size")
        {
            Remark = "The mean plant has 45.7 workers. The Census series are left out, since they are not printed. The "
                + $"numbers are from section 3.C, and were no targets of our fit of that variant. {Study.Method}",
            Cells =
            [
                persistent.Measure(at => 100 * at.Baseline[StopperRate])
                    .Against(17m, "Stopper rate (%)", FixedHighPersistence.Name, Misses.Refitted),
                persistent
                    .Measure(at => 100 * at.Rows("survey_sizes").Single(row => row["least_employment"] == 100)
                        ["exporter_share"]!.Value)
                    .Against(97m, "Exporters, 100 to 249 employees (%)", FixedHighPersistence.Name, Misses.Refitted),
            ],
            Charts =
            [
                Panel('a', "Plants by size", "plant_share", _ => true),
                Panel('b', "Employment by size of plant", "employment_share", _ => true),
                Panel('c', "Export participation by size", "exporter_share", variant => variant != NoCost),
            ],
        };
    }
}
