using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Numerics.Grids;
using Entrepot.Numerics.Paths;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using static Entrepot.Models.AlessandriaChoi.Quantities;

namespace Entrepot.Tests.AlessandriaChoi;

/// <summary>The fast methods against slow and obvious ones, and on hard problems.</summary>
public class SolverTests
{
    [Theory]
    [InlineData("reform.tariff=0")]
    [InlineData("reform.tariff_home=0.2")]
    public void The_path_solver_agrees_with_dense_Newton(string reform)
    {
        WorldPath path = Experiments.Unsolved(periods: 15, reform);
        int size = path.Periods * path.Width;
        Vector<double> Residuals(Vector<double> at)
        {
            double[] residuals = new double[size];
            path.Sweep(at.ToArray(), residuals);
            return CreateVector.Dense(residuals);
        }

        Vector<double> point = CreateVector.Dense<double>(size);
        for (int step = 0; step < 8; step++)
        {
            Vector<double> here = Residuals(point);
            Matrix<double> jacobian = CreateMatrix.DenseOfColumnVectors(CreateMatrix.DenseDiagonal(size, 1e-7)
                .EnumerateColumns().Select(nudge => (Residuals(point + nudge) - here) / 1e-7));
            point -= jacobian.Solve(here);
        }

        Near.All(point.ToArray(), PathSolver.Solve(path, 1e-12, maxSweeps: 1000, threads: 1).Unknowns, 1e-9);
    }

    [Fact]
    public void Values_and_masses_agree_with_plain_iteration()
    {
        CountrySteadyState state = Experiments.Unsolved(periods: 1).Final.Home;
        CountryYear year = state.Year;
        PlantProcess process = year.Process;
        int points = process.Grid.Points;
        Vector<double> z = CreateVector.Dense(process.LogProductivity[..points]), size = (4 * z).PointwiseExp();
        Matrix<double> moves = CreateMatrix.DenseOfDiagonalArray(process.Survival[..points])
            * CreateMatrix
                .Dense(points, points, (from, to) => Normal.PDF(0.655 * z[from], 0.333, z[to]))
                .NormalizeRows(1);
        Vector<double> born = year.TradableEntry.Entrants * CreateVector.Dense(process.Entrants[..points]);
        double[] cost = [0.342, 0.018];
        Vector<double>[] value = [0 * z, 0 * z], mass = [0 * z, 0 * z];

        for (int round = 0; round < 1500; round++)
        {
            Vector<double> gain = 0.96 * moves * (value[1] - value[0]), future = 0.96 * moves * value[0];
            Vector<double> Chance(int status, double shift) =>
                gain.Map(g => Normal.CDF(0, 1, (Math.Log(g / cost[status]) / 1.104) - shift), Zeros.Include);
            Vector<double> Value(int status) => (year.Profit * (1 + (status * year.Reach)) * size) + future
                + Chance(status, 0).PointwiseMultiply(gain)
                - (cost[status] * Math.Exp(1.104 * 1.104 / 2) * Chance(status, 1.104));
            Vector<double> paying = Chance(0, 0).PointwiseMultiply(mass[0]) + Chance(1, 0).PointwiseMultiply(mass[1]);
            (value, mass) = ([Value(0), Value(1)], [((mass[0] + mass[1] - paying) * moves) + born, paying * moves]);
        }

        Assert.All(Enumerable.Range(0, points), node =>
            Near.Relative(value[0][node], state.Values.NonExporter[node], 1e-9));
        Near.All(mass[0].ToArray(), year.Plants.NonExporters.AsSpan(0, points), 1e-11);
        Near.All(mass[1].ToArray(), year.Plants.Exporters.AsSpan(0, points), 1e-11);
        Near.Relative(size * mass[1], year.Tradables.ExporterSize, 1e-9);
        Near.Relative(1.652, 0.96 * (born * value[0]) / born.Sum(), 1e-10);
    }

    [Theory]
    [InlineData(0.655, 0.333, 5)]
    [InlineData(0, 0.4, 2)]
    [InlineData(0.96, 0.14, 12)]
    public void Two_half_steps_move_plants_as_one_step_does(double persistence, double sd, double elasticity)
    {
        Productivity z = new(Presets.SunkCost.Values.With(
            (Parameters.Persistence, persistence), (Parameters.ShockSd, sd), (Parameters.Elasticity, elasticity)));
        EvenGrid grid = new(-3, 0.025, 256);
        double[] Along(Func<double, double> value) => [.. Enumerable.Range(0, 256).Select(node => value(grid[node]))];
        double[] survival = Along(at => 1 - z.Death(at)), staying = Along(at => 1 / (1 + Math.Exp(-at)));
        double[] Apply(PlantMoves moves)
        {
            double[] masses = Along(at => Math.Exp(-at * at)), values = Along(at => Math.Exp(z.SizeElasticity * at));
            double[] moved = new double[256], expected = new double[256];
            moves.Move(masses, masses, moved, moved);
            moves.Expect(values, values, expected, expected);
            moves.Factor(staying, 0.96).Solve(masses);
            moves.Factor(staying, 0.96).SolveTransposed(values);
            return [.. moved, .. expected, .. masses, .. values];
        }

        Assert.All(
            Apply(new DirectMoves(grid, z, survival)).Zip(Apply(new MidwayMoves(grid, z, survival))),
            pair => Near.Absolute(pair.First, pair.Second, 1e-25 + (1e-12 * pair.First)));
    }

    [Fact]
    public void A_sweep_allocates_nothing()
    {
        WorldPath path = Experiments.Unsolved(periods: 50, "reform.tariff_home=0");
        double[] unknowns = new double[50 * path.Width], residuals = new double[unknowns.Length];
        path.Sweep(unknowns, residuals);

        long before = GC.GetAllocatedBytesForCurrentThread();
        path.Sweep(unknowns, residuals);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Theory]
    [InlineData("reform.tariff=1.45")]
    [InlineData("parameters.tariff=1.45", "reform.tariff=0")]
    [InlineData("reform.tariff_home=1.45")]
    [InlineData("reform.tariff=-0.3")]
    [InlineData("reform.entry_cost=3")]
    [InlineData("reform.export_startup_cost=0", "reform.export_fixed_cost=0")]
    [InlineData("parameters.elasticity=1.05", "reform.tariff=0")]
    [InlineData("parameters.elasticity=45", "reform.tariff=0")]
    [InlineData("parameters.persistence=0.99", "reform.tariff=0")]
    [InlineData("reform.tariff=5")]
    [InlineData(
        "parameters.entry_adjustment=0", "parameters.death_slope=0", "parameters.death_rate=0.014",
        "reform.tariff_home=0.3")]
    public void Hard_reforms_converge_unaided(params string[] settings)
    {
        Result result = Experiments.Path(settings);

        Assert.InRange(result.Diagnostics.MaxResidual, 0, 1e-8);
        Assert.InRange(result.Diagnostics.HorizonGap!.Value, 0, 1e-4);
    }

    /// <summary>Returns to scale are so large here that consumption cannot reach its new level in 300 years.</summary>
    [Fact]
    public void A_horizon_too_short_to_solve_is_lengthened_unless_it_was_given()
    {
        string[] economy =
        [
            "parameters.discount_factor=0.854", "parameters.tradable_share=0.71", "parameters.capital_share=0.48",
            "parameters.materials_share=0.837", "parameters.depreciation=0.08", "reform.labor=1.65",
        ];

        Assert.InRange(Experiments.Path(economy).Transition!.Periods, 600, 4800);
        Assert.Contains(
            "Raise periods",
            Assert.Throws<SolverException>(() => Experiments.Path([.. economy, "transition.periods=30"])).Message,
            StringComparison.Ordinal);

        string[] bySurprise = [.. economy[..^1], "surprise=[{ period = 2, labor = 1.65 }]", "transition.periods=31"];
        Assert.True(Assert.Throws<SolverException>(() => Experiments.Path(bySurprise)).WantsLongerHorizon);
    }

    [Fact]
    public void Without_an_adjustment_cost_entry_can_stop_and_the_result_says_when()
    {
        Result result = Experiments.Path("parameters.entry_adjustment=0", "reform.tariff=1.45");

        Assert.Equal([1], result.Bounds["entrants_nontradable"]);
        Assert.Equal(0, result.Transition![EntrantsNontradable].Min());
        Assert.Equal(["Entry into non-tradables stops in year 1."], result.Notes);
    }

    [Theory]
    [MemberData(nameof(IdentityTests.PresetNames), MemberType = typeof(IdentityTests))]
    public void The_default_grid_is_as_good_as_a_fine_one(string preset)
    {
        string[] scenario = [$"preset={preset}", "reform.tariff=0"];
        Result usual = Experiments.Path(scenario);
        Result fine = Experiments.Path([
            .. scenario,
            "numerics.grid_points=301",
            "numerics.sd_below=7",
            "numerics.sd_above=9",
        ]);

        // A threshold that lies beyond the grid for some cost draws is left out, so only a wider grid may have it.
        Assert.All(fine.Baseline.ByKey.Keys.Except(usual.Baseline.ByKey.Keys), key =>
            Assert.Contains("threshold", key, StringComparison.Ordinal));
        Assert.All(usual.Baseline.ByKey, entry =>
            Near.Relative(fine.Baseline.ByKey[entry.Key], entry.Value, 1e-4, entry.Key));
        Near.Absolute(fine.Welfare!.TransitionPercent!.Value, usual.Welfare!.TransitionPercent, 1e-4);
    }

    [Fact]
    public void A_tiny_reform_keeps_its_digits()
    {
        double Gain(string tariff) => Experiments.Path($"reform.tariff={tariff}").Welfare!.TransitionPercent!.Value;

        Near.Relative(Gain("0.08001") / 1000, Gain("0.08000001"), 1e-3);
    }

    [Theory]
    [InlineData("is unusual. Tariffs are fractions", "reform.tariff=8")]
    [InlineData("The horizon is too short", "reform.tariff=0", "transition.periods=20")]
    [InlineData("The productivity grid is coarse", "reform.tariff=0", "numerics.grid_points=15")]
    [InlineData("Raise sd_above", "reform.tariff=0", "numerics.sd_above=2")]
    [InlineData("household's tastes", "reform.elasticity=6")]
    [InlineData(
        "Almost no exporter stops", "reform.export_cost_sd=0.25", "reform.shock_sd=0.2", "reform.elasticity=3.8")]
    public void Doubtful_results_come_with_a_warning(string phrase, params string[] settings) =>
        Assert.Contains(Experiments.Path(settings).Warnings, warning =>
            warning.Contains(phrase, StringComparison.Ordinal));

    [Fact]
    public void Threads_do_not_change_a_result()
    {
        string scenario = Experiments.FreeTrade + "[numerics]\ngrid_points = 220";
        string With(string threads) => Command.Solve(scenario, "--json", "--threads", threads).Repeatable();

        Assert.Equal(With("1"), With("3"));
    }

    [Fact]
    public void A_solver_failure_names_the_equation_and_the_year()
    {
        Command run = Command.Solve(Experiments.FreeTrade, "--set", "numerics.max_iterations=2");

        run.AssertFails(3, "max_iterations = 2");
        Assert.Matches(@"did not converge: .*\(home.*\) is off by \S+ in year \d+", run.Error);
    }

    [Fact]
    public void An_economy_with_no_equilibrium_is_refused_with_the_reason() =>
        Command
            .Solve(Experiments.FreeTrade, "--set", "reform.tariff=-0.9")
            .AssertFails(2, "nothing is left to consume");
}
