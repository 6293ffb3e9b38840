using Entrepot.Panels;
using MathNet.Numerics.LinearRegression;
using MathNet.Numerics.Statistics;

namespace Entrepot.Tests.Panels;

public class MomentTests
{
    /// <summary>Mean employment of the flows: 007 twice, 7 shrinking and leaving, and Muñoz entering.</summary>
    private const double Jobs = 12 + 13 + 90 + 40 + 2;

    [Theory]
    [InlineData("observations", 9)]
    [InlineData("plants", 4)]
    [InlineData("plants_with_gaps", 1)]
    [InlineData("mean_employment", 270.0 / 8)]
    [InlineData("entry_rate", 1.0 / 6)]
    [InlineData("exit_rate", 1.0 / 6)]
    [InlineData("entrant_labor_share", 4.0 / 140)]
    [InlineData("exit_labor_share", 80.0 / 228)]
    [InlineData("job_creation", 8 / Jobs)]
    [InlineData("job_destruction", 102 / Jobs)]
    [InlineData("job_turnover", 110 / Jobs)]
    [InlineData("job_turnover_continuing", 26 / Jobs)]
    [InlineData("excess_job_turnover", 16 / Jobs)]
    [InlineData("plant_share_by_size[2]", 3.0 / 8)]
    [InlineData("employment_share_by_size[3]", 50.0 / 270)]
    [InlineData("exporter_share", 3.0 / 8)]
    [InlineData("exporter_share_by_size[0]", 2.0 / 6)]
    [InlineData("starter_rate", 0.5)]
    [InlineData("stopper_rate", 0.5)]
    [InlineData("exporter_size_premium", 42 / 28.5)]
    [InlineData("exporter_revenue_premium", 3860.0 / 3 / (250.5 / 4))]
    [InlineData("export_intensity", 0.85 / 3)]
    [InlineData("export_revenue_share", 630 / 4110.5)]
    public void The_toy_panel_has_the_moments_that_its_rows_give_by_hand(string key, double expected) =>
        Near.Relative(expected, Of(Toy.Rows)[key], 1e-14);

    [Fact]
    public void A_moment_without_a_denominator_is_null_and_one_without_its_column_is_absent()
    {
        Assert.Null(Of(Toy.Rows)["exit_rate_5y"]);
        Assert.Null(Of(Toy.Rows)["exporter_share_by_size[5]"]);
        Assert.DoesNotContain(
            Of(Toy.Rows.Select(row => row with { Exports = null })).Keys,
            key => key.Contains("export", StringComparison.Ordinal));
        Assert.DoesNotContain("export_intensity", Of(Toy.Rows.Select(row => row with { Exports = 1 })).Keys);
    }

    [Fact]
    public void Spreads_and_five_year_exit_agree_with_a_plain_count()
    {
        List<PanelRow> rows = Industry.Simulate(seed: 1, plants: 300);
        int[] lives =
        [
            .. from plant in rows.GroupBy(row => row.Id, row => row.Year)
               where plant.Min() is 2002 or 2003
               select plant.Count(),
        ];

        Near.Relative(lives.Count(years => years <= 5) / (double)lives.Length, Of(rows)["exit_rate_5y"], 1e-14);
        Near.Relative(
            rows.Select(row => Math.Log(row.Revenue!.Value)).PopulationStandardDeviation(),
            Of(rows)["sd_log_revenue"],
            1e-12);
    }

    [Fact]
    public void A_growth_regression_agrees_with_least_squares_on_its_rows()
    {
        PanelRow[] rows = [.. Industry.Simulate(seed: 2, plants: 300).Where((_, index) => index % 7 != 0)];
        (double[] X, double Y)[] data =
        [
            .. from start in rows
               join end in rows on (start.Id, start.Year + 3) equals (end.Id, end.Year)
               let status = (start.Exports > 0, end.Exports > 0)
               select (
                   new[]
                   {
                       status == (false, true) ? 1 : 0, status == (true, true) ? 1 : 0, status == (true, false) ? 1 : 0,
                       Math.Log(start.Employment!.Value),
                   },
                   Math.Log(end.Revenue!.Value / start.Revenue!.Value) / 3),
        ];
        double[] fit = MultipleRegression.QR(data, intercept: true);

        IReadOnlyDictionary<string, double?> moments = Of(rows);
        Assert.Equal(data.Length, moments["growth.revenue_3.observations"]);
        Near.Absolute(fit[1], moments["growth.revenue_3.start"], 1e-12);
        Near.Absolute(fit[2], moments["growth.revenue_3.both"], 1e-12);
        Near.Absolute(fit[3], moments["growth.revenue_3.stop"], 1e-12);
        Assert.DoesNotContain("growth.revenue_8.start", moments.Keys);
    }

    [Fact]
    public void A_minimum_employment_is_the_same_as_a_survey_that_missed_those_rows()
    {
        Panel panel = Panel.FromRows(Toy.Rows, minEmployment: 12);

        Assert.Equal(Of(Toy.Rows.Where(row => row.Employment >= 12)), PanelMoments.Of(panel).Values);
        Assert.Contains("3 with employment unknown or below 12", panel.Warnings[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void Nobody_enters_or_exits_across_a_year_that_the_panel_lacks()
    {
        Panel panel = Panel.FromRows(Toy.Rows.Select(row => row.Year == 2003 ? row with { Year = 2005 } : row));

        Assert.Equal(0, PanelMoments.Of(panel).Values["exit_rate"]);
        Assert.Contains(panel.Warnings, warning => warning.Contains("2003-2004", StringComparison.Ordinal));
    }

    [Fact]
    public void The_clustered_covariance_is_that_of_leaving_out_one_plant_at_a_time()
    {
        List<PanelRow> rows = Industry.Simulate(seed: 3, plants: 250);

        // Excess turnover has a kink wherever a step's gains equal its losses, so this industry grows.
        rows = [.. rows.Select(row => row with { Employment = row.Employment * Math.Pow(1.1, row.Year - 2001) })];
        IReadOnlyList<string> keys = PanelMoments.ClusteredKeys;
        (double[] values, double[,] covariance) = PanelMoments.Clustered(Panel.FromRows(rows), keys);
        double[][] shifts =
        [
            .. from id in rows.Select(row => row.Id).Distinct()
               let without = PanelMoments.Clustered(Panel.FromRows(rows.Where(row => row.Id != id)), keys).Values
               select without.Zip(values, (left, whole) => left - whole).ToArray(),
        ];

        IReadOnlyDictionary<string, double?> measured = Of(rows);
        Assert.Equal(keys.Select(key => measured[key]!.Value), values);
        for (int row = 0; row < keys.Count; row++)
        {
            for (int column = 0; column < keys.Count; column++)
            {
                // The two differ by a plant's weight in a sum, which for an exporter is a few percent.
                double scale = Math.Sqrt(covariance[row, row] * covariance[column, column]);
                double jackknife = shifts.Sum(shift => shift[row] * shift[column]);
                Near.Absolute(jackknife, covariance[row, column], 0.1 * scale, $"{keys[row]}, {keys[column]}");
            }
        }
    }

    [Theory]
    [InlineData("exit_rate_5y", "five years")]
    [InlineData("exits", "is not a moment")]
    public void A_target_that_the_panel_cannot_give_is_refused(string key, string phrase) => Assert.Contains(
        phrase,
        Assert.Throws<PanelException>(() => PanelMoments.Clustered(Panel.FromRows(Toy.Rows), [key])).Message,
        StringComparison.Ordinal);

    private static IReadOnlyDictionary<string, double?> Of(IEnumerable<PanelRow> rows) =>
        PanelMoments.Of(Panel.FromRows(rows)).Values;
}
