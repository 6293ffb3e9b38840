using System.Globalization;
using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Quantities;

namespace Entrepot.Tests.CosarGunerTybout;

/// <summary>What a user reads: refusals, warnings and files.</summary>
public class CommandTests
{
    private const string Reform = "[reform]\niceberg = 1.1\n" + Solve.SmallGrid;
    private const string FewRows = "[numerics]\nproductivity_points = 41";

    private const string Everlasting = "discount_factor = 0.76\nelasticity = 3.3\nreturns_to_labor = 0.94\n"
        + "persistence = 0.54\nshock_sd = 0.8\nmatching_curvature = 0.6\nvacancy_cost_curvature = 5.3\n"
        + "operating_cost = 3.1\nvacancy_cost = 30\n";

    [Theory]
    [InlineData("colombia", "[transition]", "steady states only")]
    [InlineData("closed", "[reform]\ntariff = 0.1", "does not apply to the preset")]
    [InlineData("symmetric", "[parameters]\nforeign_demand = 2", "does not apply to the preset")]
    [InlineData("symmetric", "[parameters]\nlabor_home = 2", "write \"labor\"")]
    [InlineData("closed", "[parameters]\nreturns_to_labor = 1.2", "below elasticity / (elasticity - 1) = 1.143")]
    [InlineData("closed", "[numerics]\nproductivity_points = 1500\nemployment_points = 4000", "too large")]
    [InlineData("closed", "[reform]\nshock_sd = 0.1", "after the reform: fewer than one firm in a million")]
    [InlineData("closed", "[parameters]\nindustrial_share = 0.99\nhome_production = 0.95", "no service sector")]
    [InlineData("symmetric", "[parameters]\nelasticity = 1.05\nentry_cost = 0.05", "nobody would risk unemployment")]
    [InlineData("closed", "[parameters]\nreturns_to_labor = 1\n" + FewRows, "do not hold giants back")]
    [InlineData("closed", "[parameters]\n" + Everlasting + Solve.SmallGrid, "outlasts any bad luck")]
    [InlineData("closed", "[parameters]\nshock_sd = 50", "the limit is 5")]
    [InlineData("colombia-recalibrated", "[numerics]\nsd_below = 1\nsd_above = 1", "Raise sd_below")]
    public void A_refusal_gives_its_reason(string preset, string blocks, string reason) =>
        Command.Solve(Solve.Text(preset, blocks)).AssertFails(2, reason);

    [Fact]
    public void A_search_that_is_cut_short_names_the_equation() =>
        Command.Solve(Solve.Text("closed", Solve.SmallGrid + "max_iterations = 1"))
            .AssertFails(3, "is off by", "max_iterations");

    [Fact]
    public void A_search_that_gets_lost_where_no_firm_closes_gives_that_reason() => Command
        .Solve("""
            model = "cosar-guner-tybout"
            preset = "symmetric"
            [parameters]
            discount_factor = 0.79
            elasticity = 3.5
            returns_to_labor = 0.42
            persistence = 0.44
            shock_sd = 0.16
            matching_curvature = 0.55
            bargaining_power = 0.15
            vacancy_cost_curvature = 5.3
            entrant_size = 0.44
            operating_cost = 0.35
            vacancy_cost = 500
            home_production = 0.26
            entry_cost = 1.9
            export_fixed_cost = 0.77
            iceberg = 1.9
            """)
        .AssertFails(2, "ever closes");

    [Theory]
    [InlineData("sd_above = 3", "Raise sd_above")]
    [InlineData("sd_below = 2", "Raise sd_below")]
    [InlineData("sd_below = 4\n[parameters]\nentry_cost = 12", "so few firms close")]
    [InlineData("max_employment = 1000", "Raise max_employment")]
    [InlineData("productivity_points = 21\nemployment_points = 21", "too coarse")]
    public void A_poor_grid_that_the_user_chose_is_warned_about(string numerics, string advice) => Assert.Contains(
        Solve.Run("closed", "[numerics]\n" + numerics).Warnings,
        warning => warning.Contains(advice, StringComparison.Ordinal));

    [Fact]
    public void Profits_that_are_not_the_interest_on_firms_value_are_warned_about() => Assert.Contains(
        Solve.Run("closed", "[parameters]\ndiscount_factor = 0.99\n" + Solve.SmallGrid).Warnings,
        warning => warning.Contains("profits may be off", StringComparison.Ordinal));

    [Fact]
    public void A_grid_that_the_user_left_open_is_widened_and_the_saved_scenario_repeats_the_result()
    {
        using Scratch scratch = new();
        string scenario = Solve.Text("closed", "[parameters]\npersistence = 0.9\n" + Solve.SmallGrid);
        Command first = Command.Solve(scenario, "--json", "--out", scratch["a"]);
        Assert.InRange((double)first.Json["diagnostics"]!["grid_edge_mass"]!, 0, 1e-4);

        string saved = Path.Combine(scratch["a"], "scenario.toml");
        Assert.DoesNotContain("max_employment = 1000000\n", File.ReadAllText(saved), StringComparison.Ordinal);
        Assert.Equal(first.Repeatable(), Command.Run("run", saved, "--json").Repeatable());
    }

    [Theory]
    [InlineData("[numerics]\nproductivity_points = 151\nemployment_points = 141")]
    [InlineData("[reform]\niceberg = 1.65")]
    public void Threads_change_no_bit(string blocks)
    {
        string Run(string threads) => Command.Solve(Solve.Text("colombia", blocks), "--json", "--threads", threads)
            .Repeatable();

        Assert.Equal(Run("1"), Run("5"));
    }

    [Theory]
    [InlineData("colombia-recalibrated")]
    [InlineData("symmetric")]
    [InlineData("closed")]
    public void Each_kind_of_economy_starts_the_user_with_a_reform_that_helps(string preset)
    {
        string scenario = Command.Run("new", "cosar-guner-tybout", "--preset", preset).Output;
        Assert.True((double)Command.Solve(scenario, "--json").Json["welfare"]!["steady_state_pct"]! > 0);
    }

    [Fact]
    public void The_printed_parameters_are_warned_about_and_welfare_is_labelled()
    {
        Result result = Solve.Run("colombia", Reform);
        Assert.Contains("printed parameters", result.Warnings[0], StringComparison.Ordinal);
        Assert.Contains("two steady states", Assert.Single(result.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void The_tables_agree_with_the_headline_results()
    {
        Result result = Solve.Run("symmetric", Reform);
        QuantityValues after = result.Reform!;
        DistributionCell[] cells =
            [.. result.Distribution.Where(cell => cell is { Stage: Stage.Reform, Country: Country.Foreign })];
        Near.Relative(after[Firms], cells.Sum(cell => cell.Firms), 1e-8);
        Near.Relative(after[IndustrialEmployment], cells.Sum(cell => cell.Firms * cell.Size), 1e-8);
        Near.Relative(after[ExporterShare] * after[Firms], cells.Sum(cell => cell.IsExporter ? cell.Firms : 0), 1e-8);

        double[] Column(string name, string column)
        {
            ResultTable table = result.Tables.Single(table => table.Name == name);
            int index = table.ValueColumns.ToList().IndexOf(column);
            return [.. table.Rows.Where(row => row.Labels is [] or ["reform"]).Select(row => row.Values[index]!.Value)];
        }

        double Total(string column) => Column("rules", "firms").Zip(Column("rules", column), (x, y) => x * y).Sum();

        Near.Relative(after[IndustrialEmployment], Total("next_size"), 1e-8);
        Near.Relative(after[Entrants], Total("exit_share"), 1e-8);
        Assert.Equal(after[WageP90], Column("wages", "wage")[89]);
        Assert.Equal(Column("sizes", "firm_share_below").Order(), Column("sizes", "firm_share_below"));
        Near.Absolute(1, Column("sizes", "employment_share_below")[^1], 1e-3);
        Near.Relative(result.Baseline[IndustrialEmployment], Column("job_values", "employment").Sum(), 1e-8);

        // A job at a firm that closes is worth what one in services is, so it gains only from lower prices.
        double cheaper = Math.Pow(result.Baseline[PriceIndex] / after[PriceIndex], 0.4);
        Near.Relative(100 * (cheaper - 1), Column("job_values", "change_pct")[0], 1e-9);
        Assert.True(Column("job_values", "change_pct").Max() > 100 * (cheaper - 1));
    }

    [Fact]
    public void Job_values_are_left_empty_in_states_that_the_reform_rules_out()
    {
        using Scratch scratch = new();
        Command.Solve(Solve.Text("closed", "[reform]\nentrant_size = 1.5\n" + Solve.SmallGrid), "--out", scratch["a"]);
        string[][] rows =
            [.. File.ReadLines(Path.Combine(scratch["a"], "job_values.csv")).Skip(1).Select(line => line.Split(','))];
        Assert.All(rows, row => Assert.Equal(double.Parse(row[1], CultureInfo.InvariantCulture) < 1.5, row[4] == ""));
        Assert.NotEmpty(rows);
    }
}
