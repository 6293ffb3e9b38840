using System.Text.Json.Nodes;
using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Panels;
using Entrepot.Scenarios;

namespace Entrepot.Tests.Calibrating;

/// <summary>From a model to a panel, to its moments, and back to the model's parameters.</summary>
public sealed class SimulationTests : IDisposable
{
    private const string Plants = "model = 'alessandria-choi'\n";
    private const string Firms =
        "model = 'cosar-guner-tybout'\n[numerics]\nproductivity_points = 61\nemployment_points = 151\n";
    private const string Innovators = "model = 'atkeson-burstein'\n";
    private const string Columns =
        "id = 'id'\nyear = 'year'\nrevenue = 'revenue'\nemployment = 'employment'\nexports = 'exports'\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Plants, 1e-9)]
    [InlineData(Plants + "preset = 'no-cost'\n", 1e-9)]
    [InlineData(Firms, 2e-3)]
    [InlineData(Innovators, 1e-5)]
    public void A_survey_that_sees_every_plant_gives_the_results_that_stand_in_for_it(string scenario, double tolerance)
    {
        Result result = Solver.Run(ScenarioFile.Parse(scenario + "[survey]"));
        IReadOnlyDictionary<string, double> own = result.Baseline.ByKey, surveyed = result.Sections["survey"].ByKey;
        string[] keys =
        [
            .. result
                .Scenario.Model.AsInPanels.Select(quantity => quantity.Key)
                .Intersect(own.Keys)
                .Intersect(surveyed.Keys),
        ];

        Assert.NotEmpty(keys);
        Assert.All(keys, key => Near.Relative(own[key], surveyed[key], tolerance, key));
    }

    [Theory]
    [InlineData(Firms, "exporter_revenue_premium")]
    [InlineData(Innovators, "exit_rate")]
    public void A_result_that_only_shares_a_moments_name_is_not_matched_to_it(string model, string moment)
    {
        Simulate(Plants, "--plants", "500");
        File.WriteAllText(
            scratch["fit.toml"],
            $"{model}[calibrate]\nparameters = ['entry_cost']\n[calibrate.panel]\nfile = "
            + $"'plants.csv'\n{Columns}moments = ['{moment}']"
        );

        Assert.Equal(
            $"survey.{moment}", Assert.Single(ScenarioFile.Read(scratch["fit.toml"]).Calibration!.Targets).Path);
    }

    [Fact]
    public void A_threshold_on_a_borrowed_scale_is_pointed_out() =>
        Assert.Contains(
            "to have 45.7 workers",
            Assert.Single(Solver.Run(ScenarioFile.Parse(Plants, "survey.min_employment=10")).Notes),
            StringComparison.Ordinal);

    [Theory]
    [InlineData(Plants, 0)]
    [InlineData(Plants, 10)]
    [InlineData(Firms, 0)]
    [InlineData(Firms, 3)]
    [InlineData(Innovators, 0)]
    [InlineData(Innovators, 1.5)]
    public void A_simulated_panel_has_the_moments_that_the_model_says(string model, double least)
    {
        Scenario scenario = ScenarioFile.Parse(model, $"survey.min_employment={Words.Exact(least)}", "survey.years=6");
        string[] keys =
        [
            "exit_rate",
            "entry_rate",
            "exporter_share",
            "starter_rate",
            "stopper_rate",
            "sd_log_employment",
            "export_intensity",
        ];
        QuantityValues exact = Solver.Run(scenario).Sections["survey"];

        Panel panel = Panel.FromRows(
            Simulator
                .Run(scenario, plants: 30_000, years: 6, seed: 7)
                .Select(plant => new PanelRow(
                    $"{plant.Id}", plant.Year, plant.Revenue, plant.Employment, plant.Exports)));

        // Beside four standard errors, half a percent allows for sizes being spread within the cells of a grid.
        (double[] values, double[,] covariance) = PanelMoments.Clustered(panel, keys);
        Assert.All(keys, (key, at) =>
            Near.Absolute(exact.ByKey[key], values[at], (4 * Math.Sqrt(covariance[at, at])) + (0.005 * values[at]), key)
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("min_employment = 10\nmean_plant_size = 45.7\n")]
    public void Calibrating_to_a_simulated_panel_recovers_the_parameters(string threshold)
    {
        Simulate(
            Plants + "[parameters]\nexport_startup_cost = 0.6\nexport_fixed_cost = 0.03",
            "--plants",
            "20000",
            "--years",
            "6");
        File.WriteAllText(
            scratch["fit.toml"],
            Plants
                + "[reform]\ntariff = 0\n[calibrate]\nparameters = ['export_startup_cost', 'export_fixed_cost']\n"
                + $"[calibrate.panel]\nfile = 'plants.csv'\n{Columns}{threshold}moments = ['exporter_share', "
                + "'stopper_rate']");

        Command run = Command.Run("run", scratch["fit.toml"], "--json", "--out", scratch["out"]);

        JsonNode fitted = run.Json["parameters"]!, errors = run.Json["standard_errors"]!["parameters"]!;
        foreach ((string key, double truth) in new[] { ("export_startup_cost", 0.6), ("export_fixed_cost", 0.03) })
        {
            Near.Absolute(truth, (double)fitted[key]!, 3 * (double)errors[key]!, key);
            Assert.InRange((double)errors[key]!, 0.002 * truth, 0.05 * truth);
        }

        File.Delete(scratch["plants.csv"]);
        Assert.Equal(run.Repeatable(), Command.Run("run", scratch["out/scenario.toml"], "--json").Repeatable());
    }

    [Fact]
    public void A_seed_fixes_the_panel_and_no_file_is_replaced()
    {
        string With(string seed)
        {
            File.Delete(scratch["plants.csv"]);
            Assert.Equal(
                150, (int)Simulate(Plants, "--plants", "50", "--years", "3", "--seed", seed, "--json").Json["rows"]!);
            return File.ReadAllText(scratch["plants.csv"]);
        }

        Assert.Equal(With("4"), With("4"));
        Assert.NotEqual(With("4"), With("5"));
        Simulate(Plants).AssertFails(2, "would be lost");
    }

    [Theory]
    [InlineData("model = 'ghironi-melitz'", "has no plants", "--years", "2")]
    [InlineData(Plants, "at most 100,000,000", "--plants", "2000000000")]
    [InlineData(Plants, "--years must be a whole number of at least 1", "--years", "0")]
    public void A_panel_that_cannot_be_drawn_is_refused(string scenario, string phrase, params string[] options)
    {
        Simulate(scenario, options).AssertFails(2, phrase);
        Assert.Empty(scratch.Names);
    }

    [Theory]
    [InlineData("file = 'absent.csv'\nmoments = ['exporter_share']", "absent.csv: No such file")]
    [InlineData("file = 'absent.csv'\nmoments = ['exporters_share']", "Did you mean \"exporter_share\"?")]
    [InlineData("moments = ['exporter_share']", "needs file")]
    [InlineData("file = 'absent.csv'\nmoment = ['exporter_share']", "Did you mean \"moments\"?")]
    public void A_wrong_panel_block_says_what_to_change(string rest, string phrase) =>
        Command
            .Solve(Plants + "[calibrate]\nparameters = ['iceberg']\n[calibrate.panel]\n" + Columns + rest)
            .AssertFails(2, phrase);

    private Command Simulate(string scenario, params string[] options) =>
        Command.Run(
            System.Text.Encoding.UTF8.GetBytes(scenario),
            ["simulate", "-", "--out", scratch["plants.csv"], .. options]);
}
