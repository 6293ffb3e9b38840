using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Parameters;
using static Entrepot.Models.CosarGunerTybout.Quantities;

namespace Entrepot.Replication.CosarGunerTybout;

/// <summary>The calibration in both directions: from its parameters to moments, and from data to parameters.</summary>
internal static class TableFive
{
    private const string Moments = "The draft's moments do not follow from its parameters under any reading that we "
        + "tried, and we do not know why. Its wage rule as printed gives no equilibrium with hiring, so here every "
        + "firm pays the higher of the draft's two wages.";

    private const string Fit = "The printed parameters miss the data by far, so those that meet the data differ from "
        + "them. Above all, hiring must be much dearer for job turnover to be as low as 18%.";

    private const decimal ExportDemand = 0.214m, DemandAtHome = 0.0617m;

    public static Exhibit Of(Experiments experiments)
    {
        Cell Moment(string row, decimal printed, Quantity quantity) =>
            experiments.Compare(row, "Model", printed, result => result.Baseline[quantity]) with { Note = Moments };

        return new Exhibit("Table 5", "Calibration")
        {
            Remark = "The column Model is what the printed parameters give. Foreign demand is set to give the printed "
                + $"relative demand, so that cell is not counted. {Experiments.Tolerances} The column "
                + "Value is what the draft's procedure gives when it meets the table's data exactly, with job "
                + "turnover taken at continuing firms; there the rounded inputs are the data.",
            Cells =
            [
                Moment("Exit rate", 0.1181m, ExitRate),
                Moment("Job turnover", 0.1816m, JobTurnover),
                Moment("Export rate", 0.1165m, ExporterShare),
                Moment("Unemployment", 0.0936m, Unemployment),
                Fitted(experiments.Calibrated, "Fixed cost of operation", OperatingCost),
                Fitted(experiments.Calibrated, "Vacancy posting cost", VacancyCost),
                Fitted(experiments.Calibrated, "Fixed exporting cost", ExportFixedCost),
                Fitted(experiments.Calibrated, "Value of home production", HomeProduction),
                IcebergCost(experiments.Printed.Scenario.Baseline[Elasticity]),
                Fitted(experiments.Calibrated, "Entry cost", EntryCost),
            ],
        };
    }

    private static Cell Fitted(Result calibrated, string row, Parameter parameter)
    {
        // The data have four decimals. Home demand is exp(σ d_H), and Table 2 gives d_H with three.
        double Rounding(string target) => target == HomeDemand.Key
            ? calibrated.Baseline[HomeDemand] * calibrated.Scenario.Baseline[Elasticity] * 0.0005
            : 0.00005;

        double spread = calibrated.Calibration!.Sensitivity[parameter.Key]
            .Sum(slope => Math.Abs(slope.Value) * Rounding(slope.Key));
        double value = calibrated.Scenario.Baseline[parameter];
        return Cell.Of(row, "Value", Experiments.AsPrinted(parameter), value, spread) with { Note = Fit };
    }

    /// <summary>τ, from exp(d_F) - 1 = D_x / D = τ^(1-σ) (1 / relative demand - 1).</summary>
    private static Cell IcebergCost(double elasticity)
    {
        double Implied(double exportDemand, double demandAtHome) =>
            Math.Pow(((1 / demandAtHome) - 1) / (Math.Exp(exportDemand) - 1), 1 / (elasticity - 1));

        double value = Implied((double)ExportDemand, (double)DemandAtHome);
        double largest = Implied(
            (double)ExportDemand - Cell.HalfDigit(ExportDemand), (double)DemandAtHome - Cell.HalfDigit(DemandAtHome));
        return Cell.Of("Iceberg trade cost", "Value", Experiments.AsPrinted(Iceberg), value, largest - value) with
        {
            Note = "Table 2's d_F and the relative demand give the iceberg cost in closed form. It is within 0.2% of "
                + "the printed one, which is a little more than rounding explains; we do not know why.",
        };
    }
}
