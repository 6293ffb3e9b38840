using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Panels;
using MathNet.Numerics.Distributions;
using static Entrepot.Models.AlessandriaChoi.Quantities;

namespace Entrepot.Tests.AlessandriaChoi;

/// <summary>The tables on plants, against simulation, closed forms and the results that they must add up to.</summary>
public class PlantTableTests
{
    [Fact]
    public void A_simulated_panel_has_the_sizes_and_the_growth_that_the_survey_says()
    {
        Result result = Experiments.Steady("survey.min_employment=10", "numerics.grid_points=121");
        IReadOnlyDictionary<string, double?> panel = PanelMoments.Of(Panel.FromRows(Simulator
            .Run(result.Scenario, plants: 60_000, years: 10, seed: 3)
            .Select(plant => new PanelRow($"{plant.Id}", plant.Year, plant.Revenue, plant.Employment, plant.Exports))))
            .Values;

        Assert.All(Rows(result, "survey_sizes"), (row, index) =>
        {
            Near.Absolute(row[1]!.Value, panel[$"plant_share_by_size[{index}]"], 0.003);
            Near.Absolute(row[2]!.Value, panel[$"employment_share_by_size[{index}]"], 0.015);
        });
        Assert.Equal([1, 3, 4, 8], Rows(result, "survey_growth").Select(row => row[0]));
        Assert.All(Rows(result, "survey_growth"), row => Assert.All(["start", "both", "stop"], (name, index) =>
            Near.Absolute(row[index + 1]!.Value, panel[$"growth.employment_{row[0]}.{name}"], 0.03 / row[0]!.Value)));
    }

    [Fact]
    public void With_fixed_productivity_a_plant_grows_only_by_its_exports()
    {
        Result result = Experiments.Steady("preset=permanent", "survey.min_employment=0");
        double jump = -Math.Log(1 - result.Baseline[ExportIntensity]);

        Assert.All(Rows(result, "survey_growth"), row =>
            Near.All([jump, 0, -jump], row.Skip(1).Select(rate => rate!.Value * row[0]!.Value).ToArray(), 1e-10));
    }

    [Fact]
    public void The_groups_repeat_the_baselines_means()
    {
        Result result = Experiments.Steady("survey.mean_plant_size=100");
        IReadOnlyList<double?> starters = Rows(result, "export_decisions", "baseline", "home", "starters").Single();
        IReadOnlyList<double?> stayers = Rows(result, "export_decisions", "baseline", "home", "continuers").Single();
        IReadOnlyList<double?> stoppers = Rows(result, "export_decisions", "baseline", "home", "stoppers").Single();

        Near.Relative(100 * result.Baseline[StarterRelativeSize], starters[1], 1e-12);
        Near.Relative(100 * result.Baseline[StopperRelativeSize], stoppers[1], 1e-12);
        Near.Relative(result.Baseline[Exporters], starters[0] + stayers[0], 1e-10);
        Near.Relative(
            result.Baseline[MeanStartupCost] / result.Baseline[MeanContinuationCost], starters[3] / stayers[3], 1e-12);
    }

    /// <summary>With deaths and next year's z both independent of today's, all plants face one cutoff for v.</summary>
    [Fact]
    public void Without_persistence_the_medians_have_closed_forms_and_no_threshold_exists()
    {
        Result result = Experiments.Steady(
            "parameters.persistence=0", "parameters.death_slope=0", "numerics.grid_points=201");
        IReadOnlyList<double?> starters = Rows(result, "export_decisions", "baseline", "home", "starters").Single();
        double median = 0.342 * Math.Exp(1.104 * Normal.InvCDF(0, 1, result.Baseline[StarterRate] / 2));

        Near.Relative(median / result.Baseline[MeanStartupCost], starters[4] / starters[3], 1e-9);
        Near.Relative(Math.Exp(Math.Pow(4 * 0.333, 2) / 2), starters[5] / starters[6], 1e-3);
        Assert.Null(result.Baseline.Find(StarterThreshold));
    }

    /// <summary>A plant of fixed z that pays f e^v each year gains β (1 - n_d) r b exp((θ-1) z).</summary>
    [Fact]
    public void With_fixed_productivity_the_threshold_has_a_closed_form()
    {
        Result result = Experiments.Steady("preset=permanent", "parameters.export_cost_sd=0.5");
        DistributionCell plant = result.Distribution.First();
        double profit = plant.Size / Math.Exp(4 * plant.LogProductivity) / (4 * (1 - 0.223) * (1 - 0.804));
        double reach = Math.Pow(1.08, -5) * Math.Pow(1.481, -4);

        Near.Relative(Math.Pow(0.108 / (0.96 * 0.977 * reach * profit), 0.25), result.Baseline[StarterThreshold], 1e-8);
    }

    [Fact]
    public void Each_margin_gives_a_part_of_the_response_and_none_if_nothing_changes()
    {
        Result cut = Experiments.Steady("reform.tariff=0"), none = Experiments.Steady("reform.labor=2");

        Assert.All(Rows(cut, "export_margins"), row =>
            Assert.InRange(row[0]!.Value, cut.Baseline[ExporterShare] + 0.01, cut.Reform![ExporterShare] - 0.01));
        Assert.All(Rows(none, "export_margins"), row => Near.Relative(none.Baseline[ExporterShare], row[0], 1e-10));
    }

    [Theory]
    [InlineData("preset=no-cost", "reform.export_startup_cost=0.3", "reform.export_cost_sd=1")]
    [InlineData("reform.export_fixed_cost=0")]
    [InlineData("reform.tariff=1e6")]
    [InlineData("reform.tariff_home=5", "survey.min_employment=1e9")]
    public void Every_entry_is_a_number_or_absent(params string[] settings) => Assert.All(
        Experiments.Steady(settings).Tables.SelectMany(table => table.Rows).SelectMany(row => row.Values),
        value => Assert.True(double.IsFinite(value ?? 0)));

    private static IReadOnlyList<double?>[] Rows(Result result, string table, params string[] labels)
    {
        IReadOnlyList<double?>[] rows =
        [
            .. from row in result.Tables.Single(each => each.Name == table).Rows
               where row.Labels.Take(labels.Length).SequenceEqual(labels)
               select row.Values,
        ];
        Assert.NotEmpty(rows);
        return rows;
    }
}
