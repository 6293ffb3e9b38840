using Entrepot.Analysis;
using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Parameters;

namespace Entrepot.Replication.CosarGunerTybout;

/// <summary>The draft's last figure: what the reform does to the value of a job, by the state of the firm.</summary>
internal static class JobValues
{
    /// <summary>The states that are drawn: log productivity in standard deviations, and workers.</summary>
    private const double LowestSd = -2, HighestSd = 4, LargestSize = 1000;

    public static Exhibit Of(Experiments experiments) => new("Job values", "Who gains from the trade reform")
    {
        Remark = "The draft's last figure, which its text calls Figure 1 and describes without numbers. As it says, "
            + "jobs at productive firms gain most. But it finds the largest gains at the largest of those firms, and "
            + "here they are at the smallest, whose jobs carry the highest rents.",
        Charts =
        [
            Map(experiments.Printed, "printed", "with the printed parameters"),
            Map(experiments.Refitted, "refitted", "with parameters that meet the data"),
        ],
    };

    private static Chart Map(Result result, string name, string parameters)
    {
        ParameterValues values = result.Scenario.Baseline;
        double sd = values[ShockSd] / Math.Sqrt(1 - (values[Persistence] * values[Persistence]));
        ResultTable table = result.Tables.Single(table => table.Name == "job_values");
        double? Read(TableRow row, string column) => row.Values[table.ValueColumns.ToList().IndexOf(column)];

        var sizes = (
            from row in table.Rows
            let productivity = Read(row, "log_productivity")!.Value / sd
            let size = Read(row, "size")!.Value
            where productivity is >= LowestSd and <= HighestSd && size <= LargestSize
            group (Productivity: productivity, Gain: Read(row, "change_pct")) by size).ToArray();
        return new Chart(
            $"cgt-job-values-{name}",
            $"Change in the value of a job, {parameters}",
            new Axis("Size of the firm", "workers") { IsLogarithmic = true },
            new Axis("Log productivity", "standard deviations"))
        {
            Caption = "The iceberg cost falls from 1.813 to 1.65. A job that carries no rent gains only from lower "
                + "prices.",
            HeatMap = new HeatMap(
                new Axis("Change in real value", "%"),
                [.. sizes.Select(states => states.Key)],
                [.. sizes[0].Select(state => state.Productivity)],
                [.. sizes.Select(states => states.Select(state => state.Gain).ToArray())]),
        };
    }
}
