using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;
using Entrepot.Numerics.Paths;
using static Entrepot.Models.AtkesonBurstein.Quantities;
using static Entrepot.Tests.AtkesonBurstein.Experiments;

namespace Entrepot.Tests.AtkesonBurstein;

/// <summary>Reforms that vary over time, and later news.</summary>
public class PolicyTests
{
    private const string Announced = """
        [reform]
        iceberg = { to = 1.38, start = 20, over = 12 }
        entry_cost = { times = 0.98, start = 3, until = 25 }
        """;

    [Fact]
    public void A_constant_array_is_the_plain_reform()
    {
        Result plain = Policy(200, "[reform]\niceberg = 1.4");
        Result array = Policy(200, "[reform]\niceberg = [1.4, 1.4, 1.4]");

        AssertAlike(plain, array, periods: 200);
        Assert.Equal(plain.Sections["elasticities"].ByKey, array.Sections["elasticities"].ByKey);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(9)]
    [InlineData(23)]
    public void News_that_repeats_the_expected_path_changes_nothing(int period)
    {
        Result expected = Policy(300, Announced);
        Result repeated = Policy(300, Announced + Surprise(period, "labor = 1") + Surprise(period + 2, "labor = 1"));
        (int?, double)[] Dates(Result result) =>
        [
            .. from cell in result.Distribution
               group cell.Firms by cell.Period into date
               select (date.Key, Math.Round(date.Sum(), 7)),
        ];

        AssertAlike(expected, repeated, periods: 300);
        Assert.Equal(Dates(expected), Dates(repeated));
        Assert.Equal(expected.Notes, repeated.Notes);
    }

    [Fact]
    public void A_cancelled_change_is_the_announced_one_until_it_is_cancelled()
    {
        Result announced = Policy(600, Announced);
        Result cancelled = Policy(600, Announced + Surprise(15, "iceberg = { times = 1 }\nentry_cost = 1"));

        AssertAlike(announced, cancelled, periods: 14);
        Assert.NotEqual(announced.Transition![Entrants][15]!.Value, cancelled.Transition![Entrants][15]!.Value, 1e-5);
        Near.Relative(cancelled.Baseline[Consumption], cancelled.Reform![Consumption], 1e-12);

        // The equilibrium is efficient, so it would have been better to know.
        Result known = Path(600, "reform.entry_cost={ times = 0.98, start = 3, until = 14 }");
        Assert.True(cancelled.Welfare!.TransitionPercent < known.Welfare!.TransitionPercent);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void A_surprise_at_rest_is_the_ordinary_reform_shifted(int periodsPerYear)
    {
        const string changes = "iceberg = 1.3\nlabor = 0.9";
        string[] economy = ["preset=high", $"parameters.periods_per_year={periodsPerYear}"];
        Result ordinary = Policy(300, $"[reform]\n{changes}", economy);
        Result late = Policy(310, Surprise(11, changes), economy);

        AssertAlike(ordinary, late, periods: 300, delay: 10);
        Assert.Equal(ordinary.Bounds["entrants"].Select(period => period + 10), late.Bounds["entrants"]);
        Near.Relative(Math.Pow(1.05, -10.0 / periodsPerYear) * LogGain(ordinary), LogGain(late), 1e-8);
    }

    [Theory]
    [InlineData("iceberg")]
    [InlineData("labor")]
    [InlineData("entry_cost")]
    [InlineData("operating_cost")]
    [InlineData("export_fixed_cost")]
    public void To_first_order_a_temporary_change_is_worth_its_direct_effect_while_it_lasts(string key)
    {
        // With research made of labor alone the equilibrium is efficient, so the envelope theorem applies. Each effect
        // is the labor that the change frees, over production labor.
        const double change = 1e-6;
        Result result = Path(1800, $"reform.{key}={{ times = {Words.Exact(1 + change)}, start = 13, until = 42 }}");
        (QuantityValues steady, ParameterValues given) = (result.Baseline, result.Scenario.Baseline);
        double freed = key switch
        {
            "iceberg" => -steady[TradeShare] * steady[ProductionLabor],
            "labor" => given[Parameters.Labor],
            "entry_cost" => -6 * given[Parameters.EntryCost] * steady[Entrants],
            "operating_cost" => -given[Parameters.OperatingCost] * steady[Firms],
            _ => -given[Parameters.ExportFixedCost] * steady[ExporterShare] * steady[Firms],
        };
        double weight = Math.Pow(1.05, -2) - Math.Pow(1.05, -7);

        Near.Relative(weight * change * freed / steady[ProductionLabor], LogGain(result), 1e-4);
    }

    [Fact]
    public void A_passing_reform_needs_no_steady_state_of_its_own()
    {
        Result result = Policy(900, "[reform]\niceberg = { to = 1.3, until = 60 }", "preset=low");

        Assert.Throws<NoEquilibriumException>(() => Steady("preset=low", "reform.iceberg=1.3"));
        Assert.True(result.Welfare!.TransitionPercent > 0);
    }

    [Fact]
    public void The_lattice_reaches_above_the_export_cutoff_of_an_embargo()
    {
        const string embargo = "[reform]\nexport_fixed_cost = { to = 1e9, until = 12 }";
        Result usual = Policy(900, embargo), tall = Policy(900, embargo, "numerics.z_max=60");

        Near.Relative(tall.Transition![TradeShare][6]!.Value, usual.Transition![TradeShare][6], 1e-6);
        Assert.Empty(usual.Warnings);
        Assert.Contains("Raise z_max", Assert.Single(Policy(900, embargo, "numerics.z_max=19").Warnings));
    }

    [Fact]
    public void News_takes_over_a_lattice_that_has_deepened()
    {
        const string holiday = "[reform]\noperating_cost = { to = 0.001, until = 90 }";
        Result expected = Policy(200, holiday, "numerics.z_min=-12");
        Result repeated = Policy(200, holiday + Surprise(60, "labor = 1"));

        Assert.Contains(repeated.Distribution, cell => 4 * cell.LogProductivity < -2.5);
        AssertAlike(expected, repeated, periods: 200);
    }

    [Fact]
    public void Only_what_compares_steady_states_is_explained()
    {
        Result phased = Policy(100, "[reform]\niceberg = { to = 1.4, over = 30 }");
        Result temporary = Policy(100, "[reform]\niceberg = { to = 1.4, until = 30 }");

        Assert.Equal(
            Steady("reform.iceberg=1.4").Sections["elasticities"].ByKey, phased.Sections["elasticities"].ByKey);
        Assert.Contains(phased.Notes, note => note.Contains("only the final values", StringComparison.Ordinal));
        Assert.Empty(temporary.Sections);
    }

    [Fact]
    public void Nothing_is_said_of_periods_that_news_overtakes()
    {
        const string cut = "[reform]\niceberg = 1.01";
        bool Splits(Result result) => result.Notes.Any(note => note.Contains("indifferent", StringComparison.Ordinal));

        Assert.True(Splits(Policy(1200, cut, "preset=high")));
        Assert.False(Splits(Policy(1200, cut + Surprise(2, "iceberg = { times = 1 }"), "preset=high")));
    }

    [Fact]
    public void Without_discounting_the_result_says_that_timing_does_not_count() => Assert.Contains(
        Policy(100, "[reform]\niceberg = { to = 1.44, until = 6 }", "preset=high-zero-interest").Notes,
        note => note.Contains("only the long run counts", StringComparison.Ordinal));

    [Fact]
    public void Countries_must_be_identical_in_every_period() => Command
        .Solve(Baseline + "[reform]\niceberg_home = { to = 1.4, until = 6 }")
        .AssertFails(2, "differ through iceberg", "one value");

    [Fact]
    public void No_share_of_the_disturbance_is_rest_and_a_small_share_is_near_it()
    {
        (WorldPath path, _) = TemporaryChange(Parameters.Labor);
        double[] residuals = new double[path.Periods * path.Width];
        double Error(double share)
        {
            path.Disturb(share);
            path.Sweep(new double[residuals.Length], residuals);
            return residuals.Max(Math.Abs);
        }

        Assert.InRange(Error(0), 0, 1e-12);
        Near.Relative(2 * Error(1e-4), Error(2e-4), 1e-3);
        Assert.True(Error(1e-4) > 1e-7);
    }

    [Fact]
    public void The_checks_catch_a_change_that_comes_a_period_early() =>
        Assert.All(Parameters.All.Where(parameter => parameter.CanVary), parameter =>
        {
            (WorldPath path, Schedule policy) = TemporaryChange(parameter);
            Assert.True(PathSolver.Solve(path, tolerance: 1e-10, maxSweeps: 1000, threads: 1).Converged);

            Assert.InRange(new PathChecks(path, policy).Largest().Size, 0, 1e-9);
            Assert.True(new PathChecks(path, policy.From(2)).Largest().Size > 1e-5);
        });

    private static (WorldPath Path, Schedule Policy) TemporaryChange(Parameter parameter)
    {
        Experiment experiment = ScenarioFile.Parse(Baseline).Experiment;
        ParameterValues usual = experiment.Baseline, raised = usual.With((parameter, 1.02 * usual[parameter]));
        Schedule policy = new([usual, usual, raised, raised, usual]);
        CountrySteadyState steady = SteadyStatePair.Solve(experiment).Before.Home;
        return (new WorldPath(Inheritance.Of(steady), new TermsPath(policy), steady, periods: 60), policy);
    }

    private static string Surprise(int period, string changes) => $"\n[[surprise]]\nperiod = {period}\n{changes}";

    private static double LogGain(Result result) => Math.Log(1 + (result.Welfare!.TransitionPercent!.Value / 100));

    private static void AssertAlike(Result expected, Result actual, int periods, int delay = 0) =>
        Assert.All(expected.Transition!.ByKey, path => Assert.All(Enumerable.Range(1, periods), period =>
            Near.Absolute(
                path.Value[period]!.Value,
                actual.Transition!.ByKey[path.Key][period + delay],
                1e-8 * path.Value[0]!.Value)));
}
