using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models;
using static Entrepot.Models.GhironiMelitz.Quantities;

namespace Entrepot.Replication.GhironiMelitz;

/// <summary>Ghironi and Melitz's steady state, the formulas of their appendix, and their experiments.</summary>
internal sealed class GhironiMelitzPaper : Paper
{
    public override Model Model => Catalog.GhironiMelitz;

    public override string Source =>
        "Ghironi and Melitz, \"International Trade and Macroeconomic Dynamics with Heterogeneous Firms\": the "
        + "technical appendix of May 2004, two numbers of the article (2005) as others quote them, and a public "
        + "replication of its Figure III";

    public override IEnumerable<Exhibit> Replicate(Runs runs)
    {
        Result calibrated = runs.Solve("steady-state");
        (string Column, Result Result)[] cases =
            [("Some firms export", calibrated), ("All firms export", runs.Solve("all-export"))];
        IEnumerable<Cell> InEachCase(Func<Appendix, Func<Quantity, double>, IEnumerable<Formula>> formulas) =>
            from each in cases
            let appendix = new Appendix(each.Result.Scenario.Baseline)
            from formula in formulas(appendix, quantity => each.Result.Baseline[quantity])
            select formula.In(each.Column);

        return
        [
            new("Calibration", "Exporters in the steady state")
            {
                Remark = "The parameters are exact as printed, so the tolerance is half of the last digit. The "
                    + "advantage is over all firms, exporters included.",
                Cells =
                [
                    Cell.Of("Share of firms that export", "Percent", 21m, 100 * calibrated.Baseline[ExporterShare]),
                    Cell.Of(
                        "Exporters' productivity advantage",
                        "Percent",
                        58.2m,
                        100 * (calibrated.Baseline[ExporterProductivityRatio] - 1)),
                ],
            },
            new("Appendix A, solution", "The steady state by the appendix's recipe, and from the full system")
            {
                Remark = "The recipe starts from the parameters alone: from the root of (A.6), or from (A.11) where "
                    + $"all firms export. {Formula.Accuracy}",
                Cells = [.. InEachCase((appendix, found) => appendix.Solution(found))],
            },
            new("Appendix A, equations", "Both sides of (A.1) to (A.11) in the full system's steady state")
            {
                Remark = "The right side counts as the formula, and the left as ours. (A.2), (A.4), (A.6) and (A.9) "
                    + $"apply only while some firms do not export, and (A.11) only when all do. {Formula.Accuracy}",
                Cells = [.. InEachCase((appendix, found) => appendix.Equations(found))],
            },
            .. Responses.All(runs),
        ];
    }
}
