using Entrepot.Analysis;
using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;

namespace Entrepot.Replication.AtkesonBurstein;

/// <summary>The paths behind Table 5's welfare, which show why long-run consumption is a poor guide to it.</summary>
internal static class Transitions
{
    private const int Years = 200;

    private static readonly string[] Curvatures = ["high", "moderate", "low"];

    public static Exhibit Of(Runs runs)
    {
        Result[] results = runs.Map(
            Curvatures, preset => runs.Solve("large-cut", WorkbookColumn.OverridesFor(preset, laborShare: 1)));
        Chart Plot(Quantity quantity, string title, string caption) => new(
            $"ab-transition-{quantity.Key}",
            $"{title} after a cut of 3.5% in trade costs",
            new Axis("Years since the cut"),
            new Axis("Change", "%") { Marks = [new(0, "Baseline")] })
        {
            Caption = caption,
            Traces = [.. Curvatures.Zip(results, (preset, result) => Change($"{preset} curvature", result, quantity))],
        };

        return new Exhibit("Transitions", "The paths behind Table 5")
        {
            Remark = "These are Entrepot's paths, with λ = 1. The appendix prints none to compare them with.",
            Charts =
            [
                Plot(
                    Quantities.Consumption,
                    "Consumption",
                    "The lower the curvature of its cost, the more innovation responds and the higher consumption "
                    + "ends. But that takes centuries and is paid for first, so welfare rises about alike in all."),
                Plot(
                    Quantities.Entrants,
                    "Entry",
                    "Entry falls most where exporters' innovation rises most, and offsets its effect on productivity."),
            ],
        };
    }

    private static Trace Change(string name, Result result, Quantity quantity)
    {
        IReadOnlyList<double?> path = result.Transition![quantity];
        double perYear = result.Scenario.Baseline[Parameters.PeriodsPerYear];
        return new Trace(name, [.. path.Take((int)(Years * perYear) + 1)
            .Select((level, period) => (period / perYear, 100 * ((level / path[0]) - 1)))]);
    }
}
