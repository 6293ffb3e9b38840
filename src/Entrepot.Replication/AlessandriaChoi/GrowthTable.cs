using static Entrepot.Replication.AlessandriaChoi.Variant;
using Coefficients = System.Collections.Generic.Dictionary<(int Years, string Status), double>;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>Table 4: Bernard and Jensen's regressions of plants' growth on their export status.</summary>
internal static class GrowthTable
{
    private const string Unknown =
        "We do not know why this differs. The sample and the regression are those of section 3.C. The coefficients "
        + "depend on which plants pass the size cutoff, and so on the authors' grid and scale, which are not printed. "
        + "But no other scale would do: the 100+ rows call for a lower cutoff, and the 10+ rows for a higher one.";

    private static readonly (int Years, string Status)[] Columns =
        [.. from years in new[] { 1, 3, 4, 8 } from status in new[] { "Start", "Stop", "Both" } select (years, status)];

    /// <summary>The table's row "Average": US plants' growth of employment and of shipments.</summary>
    private static readonly double[] Data = [7.4, -2.1, 4.8, 4.7, -1.7, 3.4, 3.6, -0.8, 2.6, 2.8, -1.0, 2.1];

    private static readonly (Variant Variant, int Least, decimal Deviation, decimal?[] Printed)[] Rows =
    [
        (SunkCost, 100, 1.5m, [6.6m, -1.3m, 3.4m, 7.8m, -3.2m, 6.1m, 5.8m, -2.8m, 4.9m, 2.8m, -0.3m, 2.9m]),
        (FixedCost, 100, 2.3m, [5.4m, -3.8m, 2.5m, 9.2m, 0.1m, 8.6m, 7.2m, 0.2m, 6.7m, 2.9m, 0.0m, 3.1m]),
        (
            FixedHighPersistence, 100, 7.6m,
            [null, null, null, 18.4m, -0.3m, 17.5m, 12.9m, -2.1m, 12.7m, 10.7m, 1.5m, 10.3m]),
        (SunkCost, 10, 3.6m, [6.2m, -3.7m, -0.7m, 12.9m, -5.1m, 7.2m, 10.4m, -2.9m, 7.1m, 5.1m, -0.2m, 4.8m]),
        (FixedCost, 10, 4.9m, [3.4m, -6.9m, -0.2m, 14.2m, -0.8m, 14.0m, 11.3m, -0.4m, 11.1m, 5.7m, 0.0m, 5.8m]),
        (
            FixedHighPersistence, 10, 14.5m,
            [6.4m, -19.4m, -0.9m, 31.8m, -9.5m, 30.9m, 27.8m, -6.6m, 27.9m, 17.6m, -2.0m, 18.4m]),
    ];

    public static Exhibit Of(Runs runs) => new("Table 4", "Plants' growth and export status, % a year")
    {
        Remark = "Least squares over the stationary distribution of plants that pass the cutoff in both years, with a "
            + "mean plant of 45.7 workers. MAD is the mean absolute deviation from the printed US data. The table "
            + "does not reproduce. The ranking of the models by MAD does, and so does the pattern over three to eight "
            + $"years; at one year even some signs differ. {Study.Method}",
        Cells = [.. Rows.SelectMany(row => Cells(runs, row.Variant, row.Least, row.Deviation, row.Printed))],
    };

    private static IEnumerable<Cell> Cells(Runs runs, Variant variant, int least, decimal deviation, decimal?[] printed)
    {
        Study<Coefficients> study = new(runs, variant, economy => Regress(runs, economy, least));
        string row = $"{variant.Name}, {least}+ employees";
        string note = variant == FixedHighPersistence ? Misses.Refitted : Unknown;
        int[] shown = [.. Enumerable.Range(0, Columns.Length).Where(index => printed[index] is not null)];

        // The data's own rounding adds to the deviation's.
        Rounded mean = study.Measure(found => shown.Average(index => Math.Abs(found[Columns[index]] - Data[index])));
        yield return (mean - new Rounded(0, Cell.HalfDigit(deviation))).Against(deviation, row, "MAD", note);
        foreach (int index in shown)
        {
            (int years, string status) = Columns[index];
            string column = $"{status}, {years} {(years == 1 ? "year" : "years")}";
            Rounded coefficient = study.Measure(found => found[(years, status)]);
            yield return coefficient.Against(printed[index]!.Value, row, column, note);
        }
    }

    private static Coefficients Regress(Runs runs, string[] economy, int least) => new(
        from row in Runs.Solve(runs.Read("plant-growth", [.. economy, Runs.Set("survey.min_employment", least)]))
            .Rows("survey_growth")
        from status in new[] { (Name: "Start", Key: "start"), (Name: "Stop", Key: "stop"), (Name: "Both", Key: "both") }
        select KeyValuePair.Create(((int)row["years"]!.Value, status.Name), 100 * row[status.Key]!.Value));
}
