using System.Globalization;
using System.Text.Json.Nodes;
using Entrepot.Analysis;
using Entrepot.Analysis.Sweeping;
using Entrepot.Cli.Views;
using Entrepot.IO;
using Entrepot.Models;
using Entrepot.Numerics.Probability;
using Entrepot.Scenarios;
using MathNet.Numerics.Statistics;
using nietras.SeparatedValues;

namespace Entrepot.Tests.Sweeps;

/// <summary>What a sweep computes and says.</summary>
public class SweepRunTests
{
    private const string Plants = "model = 'alessandria-choi'\n";
    private const string Fit = "[calibrate]\nparameters = ['iceberg']\ntargets.exporter_share = 0.223\n";

    [Theory]
    [InlineData(Plants + "[transition]\n", "reform.tariff", "0.2")]
    [InlineData(Plants + Fit, "parameters.elasticity", "5.5")]
    [InlineData(Plants + "[optimize]\nobjective = 'steady-state'\n", "parameters.labor_foreign", "2")]
    [InlineData("model = 'ghironi-melitz'\nreform.iceberg = 1.2\n", "parameters.pareto_shape", "4", "--verify")]
    [InlineData("model = 'ghironi-melitz'\n[moments]\n", "shocks.variable", "'entry_cost'")]
    [InlineData("model = 'atkeson-burstein'\n", "reform.iceberg", "1.45")]
    [InlineData("model = 'cosar-guner-tybout'\n", "parameters.vacancy_cost", "1800")]
    public void A_point_has_exactly_the_result_of_a_single_run(
        string scenario, string key, string value, params string[] options)
    {
        JsonObject alone = Command.Solve(scenario, ["--json", "--set", $"{key}={value}", .. options]).Json.AsObject();
        JsonNode swept = Command.Solve(scenario, ["--json", "--set", $"sweep.{key}=[{value}]", .. options]).Json;

        JsonObject point = Assert.Single(swept["sweep"]!.AsArray())!.AsObject();
        Assert.Equal(value.Replace('\'', '"'), point["inputs"]![key]!.ToJsonString());
        Assert.Equal(
            alone.ExceptBy(["format", "model", "preset", "transition", "tables", "run"], block => block.Key)
                .Select(block => (block.Key, block.Value!.ToJsonString())),
            point.Skip(4).Select(block => (block.Key, block.Value!.ToJsonString())));
    }

    [Fact]
    public void The_last_key_varies_fastest_on_any_number_of_threads()
    {
        Command run = Command.Solve(Cheap.Sweep, "--json", "--threads", "5");

        Assert.Equal(Cheap.Result, run.Repeatable());
        Assert.Equal(
            from iceberg in (double[])[1.1, 1.2, 1.3, 1.4]
            from shape in (double[])[3.2, 3.4, 4]
            select (iceberg, shape),
            run.Json["sweep"]!.AsArray().Select(point =>
                ((double)point!["reform_parameters"]!["iceberg"]!, (double)point["parameters"]!["pareto_shape"]!)));
    }

    [Theory]
    [InlineData("parameters.pareto_shape=[2.5,3.4]", "no-equilibrium", "must exceed elasticity - 1")]
    [InlineData("numerics.max_iterations=[1,100]", "failed", "did not converge")]
    public void A_point_without_a_result_is_recorded_and_the_rest_go_on(string setting, string status, string message)
    {
        Command run = Command.Solve(
            "model = 'ghironi-melitz'\nreform.iceberg = 1.1\n[transition]", "--json", "--set", $"sweep.{setting}");
        JsonArray points = run.Printed()["sweep"]!.AsArray();

        Assert.Equal(3, run.ExitCode);
        Assert.Equal([status, "ok"], points.Select(point => (string?)point!["status"]));
        Assert.Contains(message, (string?)points[0]!["message"], StringComparison.Ordinal);
        Assert.Null(points[0]!["welfare"]);
        Assert.Contains("Warning: Of 2 points", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ghironi-melitz", "sweep.shocks.spillover = 0.9", PointStatus.NoEquilibrium, "explode")]
    [InlineData("atkeson-burstein", "parameters.research_labor_share = 0.5\nsweep.parameters.elasticity = 1.4",
        PointStatus.NoEquilibrium, "output has no limit")]
    [InlineData("cosar-guner-tybout", "sweep.parameters.returns_to_labor = 1.2", PointStatus.NoEquilibrium, "no best")]
    [InlineData("cosar-guner-tybout", "sweep.parameters.persistence = 0.9999", PointStatus.Failed, "the limit is")]
    [InlineData("alessandria-choi", "sweep.reform.export_cost_sd = 99", PointStatus.Failed, "too large to compute")]
    [InlineData("alessandria-choi", "sweep.parameters.export_startup_cost = 0.01", PointStatus.Failed, "at least")]
    [InlineData("alessandria-choi", "sweep.calibrate.targets.exporter_share = 0.99\n" + Fit,
        PointStatus.Failed, "cannot reach")]
    [InlineData("alessandria-choi", "sweep.reform.tariff = 0\ncalibrate.parameters = ['risk_aversion']\n"
        + "calibrate.targets.exporter_share = 0.2", PointStatus.Failed, "No target responds")]
    public void A_point_is_said_to_have_no_equilibrium_only_if_that_is_known(
        string model, string lines, PointStatus status, string message)
    {
        SweepPoint point = Assert.Single(Sweeper.Run(ScenarioFile.Parse($"model = '{model}'\n{lines}"), threads: 1));

        Assert.Contains(message, point.Message, StringComparison.Ordinal);
        Assert.Equal(status, point.Status);
    }

    [Fact]
    public void A_baseline_that_drifts_is_measured_and_warned_of_unless_it_is_refitted()
    {
        string[] options = ["--json", "--set", "sweep.parameters.elasticity=[6,8]"];
        Command free = Command.Solve(Plants, options), fitted = Command.Solve(Plants + Fit, options);

        JsonNode share = free.Json["drift"]!["exporter_share"]!;
        Near.Absolute(0.223, (double)share["unswept"]!, 0.005);
        Near.Absolute(0.02, (double)share["lowest"]!, 0.005);
        Assert.Contains("The baseline drifts", free.Error, StringComparison.Ordinal);
        Near.Absolute(0.223, (double)fitted.Json["drift"]!["exporter_share"]!["lowest"]!, 1e-6);
        Assert.Empty(fitted.Error);
    }

    [Theory]
    [InlineData("reform.iceberg = { to = 1.2, over = 4 }", "reform.iceberg", "replaces the path of iceberg")]
    [InlineData("parameters.iceberg_home = 1.4", "parameters.iceberg", "sets both countries")]
    public void A_key_that_undoes_more_than_a_number_is_warned_of(string line, string key, string warning) =>
        Assert.Contains(
            warning,
            Command.Solve($"model = 'ghironi-melitz'\n{line}", "--json", "--set", $"sweep.{key}=1.25").Error,
            StringComparison.Ordinal);

    [Fact]
    public void A_sample_fills_its_box_evenly_in_every_pair_of_keys()
    {
        double[][] points = [.. Enumerable.Range(0, 210).Select(Halton.Scrambled(Sweep.MostKeys))];
        int[] primes = [2, 3, 5, 7];

        // Each of the 2 x 3 x 5 x 7 cells of the first four keys has exactly one point.
        Assert.Distinct(points.Select(point => string.Concat(primes.Zip(point, (cells, at) => (int)(cells * at)))));

        // The bound is four standard errors of independent draws. Plain Halton points reach 0.6.
        Assert.All(
            from first in Enumerable.Range(0, Sweep.MostKeys)
            from second in Enumerable.Range(0, first)
            select Correlation.Pearson(points.Select(point => point[first]), points.Select(point => point[second])),
            correlation => Near.Absolute(0, correlation, 4 / Math.Sqrt(points.Length)));
    }

    [Fact]
    public void A_sample_depends_neither_on_the_order_of_its_keys_nor_on_how_many_points_follow()
    {
        const string First = "reform.iceberg = { from = 1.1, to = 1.4 }\n", Second = "parameters.elasticity = [3, 4]\n";
        static IEnumerable<double> Gains(string keys, int samples) => Sweeper
            .Run(ScenarioFile.Parse($"model = 'ghironi-melitz'\n[sweep]\nsamples = {samples}\n{keys}"), threads: 1)
            .Select(point => point.Result!.Welfare!.SteadyStatePercent);

        Assert.Equal(Gains(First + Second, 4), Gains(Second + First, 9).Take(4));
    }

    [Fact]
    public void The_table_has_the_numbers_of_the_json_and_a_row_for_a_point_without_any()
    {
        using Scratch folder = new();
        JsonArray points =
            Cheap.Run(folder, "--set", "sweep.parameters.pareto_shape=[2.5,3.4]").Printed()["sweep"]!.AsArray();

        using SepReader table = Sep.Reader(options => options with { Unescape = true }).FromFile(folder["sweep.csv"]);
        Assert.Equal(
            ["point", "reform_iceberg", "parameters_pareto_shape", "status", "welfare_steady_state_pct"],
            table.Header.ColNames.Take(5));
        Assert.Equal(
            points.Select(point => (
                (double?)point!["inputs"]!["reform.iceberg"],
                (double?)point["change_pct"]?["trade_share"],
                (string?)point["message"] ?? "")),
            table.Enumerate(row => (
                row["reform_iceberg"].TryParse<double>(),
                row["change_pct_trade_share"].TryParse<double>(),
                row["message"].ToString())));
    }

    [Fact]
    public void A_large_sweep_shows_its_range_and_the_mean_at_each_end_of_a_key()
    {
        string[] options = ["--set", "sweep.reform.iceberg.count=20"];
        double lowEnd = Command.Solve(Cheap.Sweep, ["--json", .. options]).Json["sweep"]!.AsArray()
            .Take(3).Average(point => (double)point!["welfare"]!["steady_state_pct"]!);
        string screen = Command.Solve(Cheap.Sweep, options).Output;

        Assert.Matches($@"\nreform\.iceberg +\+{lowEnd.ToString("F2", CultureInfo.InvariantCulture)}% ", screen);
        Assert.All(screen.Split('\n'), line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public void The_time_left_follows_from_the_speed_since_the_first_point()
    {
        int done = 100;
        ProgressBar bar = new(1000, () => done);

        Assert.EndsWith(" 100 of 1,000 points", bar.Line(TimeSpan.FromHours(1)), StringComparison.Ordinal);
        done = 110;
        bar.Line(TimeSpan.FromHours(2));
        done = 200;
        Assert.EndsWith(
            " 200 of 1,000 points, 80 min left", bar.Line(TimeSpan.FromMinutes(129)), StringComparison.Ordinal);
    }

    [Fact]
    public void The_library_solves_a_sweep_while_it_is_read()
    {
        List<double?> gains = [];
        Scenario scenario = new ScenarioBuilder(Catalog.AlessandriaChoi)
            .WithSweepRange("reform.tariff", from: 0, to: 0.3, count: 7)
            .WithSweep("parameters.elasticity", 4.5, 5)
            .Build();

        foreach (SweepPoint point in Sweeper.Run(scenario))
        {
            gains.Add(point.Result?.Welfare!.SteadyStatePercent);
        }

        Assert.Equal(14, gains.Count);
        Near.Absolute(0.848, gains[1], 0.002);
        Assert.Throws<ScenarioException>(() => Solver.Run(scenario));
        Assert.Throws<ScenarioException>(() => Simulator.Run(scenario, 10, 2, 1));

        Scenario vast = ScenarioFile.Parse(Cheap.Sweep, "sweep.reform.iceberg.count=300000");
        Assert.Equal([0, 1, 2], Sweeper.Run(vast, threads: 2).Take(3).Select(point => point.Index));
    }
}
