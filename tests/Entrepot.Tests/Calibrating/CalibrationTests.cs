using System.Text.Json.Nodes;
using CsCheck;
using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Models;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Scenarios;

namespace Entrepot.Tests.Calibrating;

public class CalibrationTests
{
    private const string Plants = "model = 'alessandria-choi'\n";
    private const string Cycles = "model = 'ghironi-melitz'\n";
    private const string Costs = "[calibrate]\nparameters = ['export_startup_cost', 'export_fixed_cost']\n";
    private const string Exporters = "[calibrate.targets]\nexporter_share = 0.223\nstopper_rate = 0.17\n";

    private static readonly Gen<string[]> Economies = Drawn(
        "parameters", ("export_startup_cost", 0.1, 3), ("export_fixed_cost", 0.005, 0.1), ("shock_sd", 0.2, 0.45));

    [Fact]
    public void The_papers_targets_give_its_Table_1_and_its_gains()
    {
        Result result = Solver.Run(ScenarioFile.Read(Repository.PathOf("examples/calibrate-exporters.toml")));
        Parameter[] fitted =
        [
            Parameters.Iceberg,
            Parameters.EntryCost,
            Parameters.DeathSlope,
            Parameters.DeathRate,
            Parameters.EntrantMean,
            Parameters.CapitalShare,
        ];

        Assert.All(fitted, parameter =>
            Near.Absolute(Presets.SunkCost.Values[parameter], result.Scenario.Baseline[parameter], 0.001, parameter.Key)
        );
        Near.Absolute(1.03, result.Welfare!.TransitionPercent, 0.005);
        Near.Absolute(0.84, result.Welfare.SteadyStatePercent, 0.005);
    }

    [Fact]
    public void An_economys_own_results_give_back_its_parameters() => Economies.Check(6, economy =>
    {
        Result truth = Solver.Run(ScenarioFile.Parse(Plants, economy));
        Parameter[] free = [Parameters.ExportStartupCost, Parameters.ExportFixedCost, Parameters.ShockSd];
        Quantity[] targets = [Quantities.ExporterShare, Quantities.StopperRate, Quantities.ExitRateFiveYears];
        ScenarioBuilder builder = new(Catalog.AlessandriaChoi);
        foreach ((Parameter parameter, Quantity target) in free.Zip(targets))
        {
            builder.WithCalibrated(parameter).WithTarget(target, truth.Baseline[target]);
        }

        Result fit = Solver.Run(builder.Build());

        Assert.All(free, parameter =>
            Near.Relative(truth.Scenario.Baseline[parameter], fit.Scenario.Baseline[parameter], 1e-4));
    });

    [Fact]
    public void Sensitivity_and_standard_errors_agree_with_refitting()
    {
        const string Scenario = Plants + "[reform]\ntariff = 0\n" + Costs + Exporters
            + "[calibrate.covariance]\nstopper_rate = [4e-4, -1e-4]\nexporter_share = [-1e-4, 1e-4]";
        Result With(params string[] settings) => Solver.Run(ScenarioFile.Parse(Scenario, settings));
        double Slope(string target, string high, string low, Func<Result, double> number) =>
            (number(With($"calibrate.targets.{target}={high}")) - number(With($"calibrate.targets.{target}={low}")))
            / 2e-4;
        double share = Slope("exporter_share", "0.2231", "0.2229", result => result.Welfare!.SteadyStatePercent);
        double stop = Slope("stopper_rate", "0.1701", "0.1699", result => result.Welfare!.SteadyStatePercent);

        Result fit = With();

        Near.Relative(
            Slope("stopper_rate", "0.1701", "0.1699", result => result.Scenario.Baseline[Parameters.ExportFixedCost]),
            fit.Calibration!.Sensitivity["export_fixed_cost"]["stopper_rate"],
            1e-4);
        Near.Relative(
            Math.Sqrt(1e-4 * ((share * share) - (2 * share * stop) + (4 * stop * stop))),
            fit.StandardErrors!["welfare.steady_state_pct"],
            1e-4);
        Near.Relative(0.02, fit.StandardErrors["baseline.stopper_rate"], 1e-6);
        Assert.Contains(
            "from the preset sunk-cost: discount_factor,", Assert.Single(fit.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void The_reform_keeps_what_it_sets_and_follows_the_fit_in_the_rest()
    {
        Scenario fitted = Solver
            .Run(
                ScenarioFile.Parse(
                    Plants
                        + "[reform]\niceberg_home = 1.451\n[calibrate]\nparameters = ['iceberg']\ntargets = "
                        + "{ export_intensity = 0.2 }"))
            .Scenario;
        double iceberg = Math.Pow(0.25 * Math.Pow(1.08, 5), -0.25);

        Near.Relative(iceberg, fitted.Baseline[Parameters.Iceberg], 1e-9);
        Near.All(
            [1.451, iceberg],
            [fitted.Reform![Parameters.Iceberg], fitted.Reform[Parameters.Iceberg, Country.Foreign]],
            1e-9);
    }

    [Fact]
    public void Surplus_targets_get_weighted_least_squares_and_a_poor_fit_a_warning()
    {
        // Both targets are one number, so the best fit is their mean, weighted by weight / target².
        const string Scenario = Plants + "[calibrate]\nparameters = ['iceberg']\nweights = { export_intensity = 3 }\n"
            + "targets = { export_intensity = 0.1, export_intensity_foreign = 0.2 }";
        using Scratch scratch = new();

        Command run = Command.Solve(Scenario, "--json", "--out", scratch.Folder);

        Near.Relative((30 + 5) / (300 + 25.0), (double)run.Json["baseline"]!["export_intensity"]!, 1e-4);
        Assert.Contains("the best fit is poor", run.Error, StringComparison.Ordinal);
        Assert.Equal(run.Repeatable(), Command.Run("run", scratch["scenario.toml"], "--json").Repeatable());
    }

    [Theory]
    [InlineData("weights = { export_intensity = 3e-14, export_intensity_foreign = 1e-14 }")]
    [InlineData("weights = { export_intensity = 3e200, export_intensity_foreign = 1e200 }")]
    [InlineData("weights = { export_intensity = 3e-4, export_intensity_foreign = 1e-4 }\ntolerance = 0.01")]
    [InlineData("covariance = { export_intensity = [1e12, 0], export_intensity_foreign = [0, 12e12] }")]
    public void Only_the_ratios_of_the_weights_matter(string weights)
    {
        const string Scenario = Plants + "[calibrate]\nparameters = ['iceberg']\n"
            + "targets = { export_intensity = 0.1, export_intensity_foreign = 0.2 }\n";

        Result fit = Solver.Run(ScenarioFile.Parse(Scenario + weights));

        Near.Relative((30 + 5) / (300 + 25.0), fit.Baseline[Quantities.ExportIntensity], 1e-4);
    }

    [Theory]
    [InlineData(
        Plants + "[reform]\ntariff = 0\n[calibrate]\nparameters = ['elasticity']\ntargets.change_pct.trade_share = 80",
        "change_pct.trade_share")]
    [InlineData(
        Cycles + "[moments]\n[calibrate]\nparameters = ['death_rate']\ntargets.'moments.hp.sd.entrants' = 0.03",
        "moments.hp.sd.entrants")]
    [InlineData(
        Cycles
            + "[parameters]\nexport_fixed_cost = 1e-4\n[calibrate]\nparameters = "
            + "'export_fixed_cost'\ntargets.exporter_share = 0.3",
        "exporter_share")]
    public void Any_result_can_be_a_target_even_from_a_start_where_it_does_not_respond(string scenario, string key)
    {
        JsonNode fit = Command.Solve(scenario, "--json").Json["calibration"]!["targets"]![key]!;

        Near.Relative((double)fit["target"]!, (double)fit["model"]!, 1e-6);
    }

    [Fact]
    public void Threads_do_not_change_a_fit()
    {
        string With(string threads) =>
            Command.Solve(Plants + Costs + Exporters, "--json", "--threads", threads).Repeatable();

        Assert.Equal(With("1"), With("3"));
    }

    [Theory]
    [InlineData("parameters = ['risk_aversion']\ntargets.exporter_share = 0.3", "No target responds to risk_aversion")]
    [InlineData(
        "parameters = ['iceberg']\ntargets.trade_share = 0.6", "cannot reach trade_share = 0.6 (the nearest was 0.20")]
    [InlineData(
        "parameters = ['iceberg', 'tariff']\ntargets = { export_intensity = 0.2, export_intensity_foreign = 0.2 }",
        "cannot tell iceberg and tariff apart")]
    [InlineData("parameters = ['iceberg', 'tariff']\ntargets.firms = 2", ":2: [calibrate] has 2 parameters and only 1")]
    [InlineData("parameters = ['iceberg']", "has no targets")]
    [InlineData(
        "parameters = ['iceburg']\ntargets.firms = 2", ":3: unknown parameter \"iceburg\". Did you mean \"iceberg\"?")]
    [InlineData(
        "parameters = ['iceberg', 'iceberg_home']\ntargets = { firms = 2, wage = 1 }", "iceberg_home is listed twice")]
    [InlineData("parameters = [1]\ntargets.firms = 2", "must be a list of names")]
    [InlineData(
        "parameters = ['iceberg']\ntargets.exporter_shar = 0.2",
        ":4: unknown target \"exporter_shar\". Did you mean \"exporter_share\"?")]
    [InlineData("parameters = ['iceberg']\ntargets.exporter_share = 22.3", "22.3% is 0.223")]
    [InlineData("parameters = ['iceberg']\ntargets.firms = nan", "must be a finite number")]
    [InlineData("parameters = ['iceberg']\ntargets.change_pct.wage = 1", "needs [reform]")]
    [InlineData("parameters = ['iceberg']\nfirms = 2", "It belongs under [calibrate.targets]")]
    [InlineData("parameters = ['iceberg']\ntargets.firms = 2\ncovariance.firms = [-1]", "positive semidefinite")]
    [InlineData("parameters = ['iceberg']\ntargets.firms = 2\nweights.firm = 1", "\"firm\" is not a target")]
    [InlineData("parameters = ['iceberg']\ntargets.firms = 2\ncovariance.firms = [-1e-310]", "positive semidefinite")]
    [InlineData(
        "parameters = ['iceberg']\ntargets.trade_share = 0.04\ncovariance.trade_share = [1e308]",
        "too large to compute")]
    [InlineData("parameters = ['iceberg']\ntargets.trade_share = 0", "must be above 0")]
    [InlineData(
        "parameters = ['iceberg']\ntargets.trade_share = 0.2\n[reform]\niceberg = { times = 0.8 }",
        "from there the reform breaks a rule")]
    public void A_calibration_with_no_answer_says_why(string block, string phrase) =>
        Command.Solve(Plants + "[calibrate]\n" + block).AssertFails(2, phrase);
}
