using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Scenarios;

namespace Entrepot.Tests;

/// <summary>The truth here is a solution far finer than any that the estimates themselves use.</summary>
public class VerificationTests
{
    private const string FreeTrade = "model = 'alessandria-choi'\n[reform]\ntariff = 0\n[transition]\n";
    private const string Deregulation = "model = 'ghironi-melitz'\n[reform]\nentry_cost_home = 0.8\n[transition]\n";

    private const string Innovation =
        "model = 'atkeson-burstein'\n[parameters]\nperiods_per_year = 1\n[reform]\niceberg = { times = 0.98 }\n"
        + "[transition]\n";

    private const string Jobs = "model = 'cosar-guner-tybout'\n[reform]\niceberg = 1.65\n";

    private const string Calibrated = FreeTrade + "[calibrate]\nparameters = ['export_startup_cost']\n"
        + "[calibrate.targets]\nexporter_share = 0.25\n";

    private const string Optimal = "model = 'alessandria-choi'\n[optimize]\nobjective = 'steady-state'\n";

    private const string FineGrid = "numerics.grid_points=401 numerics.sd_below=8 numerics.sd_above=9";

    private static readonly Dictionary<string, Lazy<IReadOnlyDictionary<string, double>>> Truths = new()
    {
        [FreeTrade] = Truth(FreeTrade, $"{FineGrid} numerics.tolerance=1e-12 transition.periods=1000"),
        [Calibrated] = Truth(Calibrated, FineGrid),
        [Optimal] = Truth(Optimal, "numerics.grid_points=241 numerics.sd_below=8 numerics.sd_above=9"),
        [Deregulation] = Truth(Deregulation, "numerics.tolerance=1e-13 transition.periods=6000"),
        [Innovation] = Truth(Innovation, "numerics.z_min=-12 numerics.z_max=40 transition.periods=12000"),
        [Jobs] = Truth(
            Jobs,
            "numerics.productivity_points=441 numerics.employment_points=401 numerics.sd_below=6 numerics.sd_above=8 "
            + "numerics.max_employment=1e8"),
    };

    [Theory]
    [InlineData(FreeTrade, "")]
    [InlineData(FreeTrade, "numerics.grid_points=15")]
    [InlineData(FreeTrade, "numerics.sd_above=1 numerics.sd_below=2")]
    [InlineData(FreeTrade, "numerics.tolerance=1e-3")]
    [InlineData(FreeTrade, "transition.periods=3")]
    [InlineData(Calibrated, "numerics.grid_points=21")]
    [InlineData(Optimal, "numerics.sd_above=2")]
    [InlineData(Deregulation, "")]
    [InlineData(Deregulation, "transition.periods=8")]
    [InlineData(Innovation, "")]
    [InlineData(Innovation, "numerics.z_max=3")]
    [InlineData(Innovation, "transition.periods=10")]
    [InlineData(Jobs, "")]
    [InlineData(Jobs, "numerics.productivity_points=31 numerics.employment_points=31")]
    public void Every_estimate_covers_the_true_error(string scenario, string settings)
    {
        Result result = Verifier.Run(Read(scenario, settings));
        IReadOnlyDictionary<string, double> truth = Truths[scenario].Value;
        Assert.Empty(
            from number in result.Numbers()
            let error = Math.Abs(number.Value - truth[number.Key])
            where error > result.Accuracy![number.Key]
            select $"{number.Key} is off by {error}, not {result.Accuracy![number.Key]}");
    }

    [Fact]
    public void A_large_error_is_estimated_closely_and_the_defaults_are_found_accurate()
    {
        const string Key = "welfare.transition_pct";
        Result coarse = Verifier.Run(Read(FreeTrade, "transition.periods=3"));
        double error = Math.Abs(coarse.Numbers()[Key] - Truths[FreeTrade].Value[Key]);
        Assert.InRange(error, 0.01, 1);
        Assert.InRange(coarse.Accuracy![Key], error, 1.05 * error);
        Assert.InRange(Verifier.Run(Read(FreeTrade, "")).Accuracy![Key], 1e-12, 5e-4);
    }

    [Fact]
    public void Verifying_changes_no_number_and_covers_fitted_parameters()
    {
        Scenario scenario = Read(Calibrated, "");
        Result verified = Verifier.Run(scenario);
        Assert.Equal(Solver.Run(scenario).Numbers(), verified.Numbers());
        Assert.Equal(verified.Numbers().Keys.Prepend("parameters.export_startup_cost"), verified.Accuracy!.Keys);
    }

    [Fact]
    public void A_horizon_at_the_limit_is_said_to_be_unchecked()
    {
        Result result = Verifier.Run(Read(FreeTrade, "transition.periods=5000"));
        Assert.Contains("periods could not be moved", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    private static Scenario Read(string scenario, string settings) =>
        ScenarioFile.Parse(scenario, settings.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static Lazy<IReadOnlyDictionary<string, double>> Truth(string scenario, string settings) =>
        new(() => Solver.Run(Read(scenario, settings)).Numbers());
}
