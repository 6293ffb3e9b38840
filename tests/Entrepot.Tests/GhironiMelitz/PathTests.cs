using CsCheck;
using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.GhironiMelitz.Quantities;

namespace Entrepot.Tests.GhironiMelitz;

public class PathTests
{
    private static readonly Gen<string[]> Reforms = Switched("bond_trading")
        .And(Drawn("parameters", ("labor_foreign", 0.3, 3), ("export_fixed_cost_home", 0, 0.01)))
        .And(Drawn(
            "reform", ("entry_cost_home", 0.4, 3), ("iceberg_foreign", 1, 2), ("productivity_foreign", 0.7, 1.4)));

    [Theory]
    [InlineData("financial-autarky")]
    [InlineData("bonds")]
    public void A_reform_of_nothing_gives_a_flat_path(string preset)
    {
        Result result = Experiments.Path($"preset={preset}", "parameters.labor_home=3", "transition.periods=9");

        Assert.All(result.Transition!.ByKey, path =>
            Assert.All(path.Value, value => Near.Absolute(result.Baseline.ByKey[path.Key], value, 1e-11, path.Key)));
    }

    [Fact]
    public void Both_bounds_bind_as_in_Dynare_and_the_result_says_when()
    {
        Result result = Experiments.Path(
            "preset=bonds", "parameters.export_fixed_cost=0.0035", "reform.entry_cost_home=2");
        QuantityPaths paths = result.Transition!;
        int[] PeriodsAt(Quantity quantity, double bound) =>
            [.. Enumerable.Range(1, 1000).Where(period => paths[quantity][period] == bound)];

        Near.Absolute(-13.97814726, result.Welfare!.TransitionPercent, 1e-6);
        Near.Absolute(5.920099755, paths[FirmValue][1], 1e-7);
        Assert.Equal((0, 1), (paths[Entrants].Min(), paths[ExporterShare].Max()));
        Assert.Equal(PeriodsAt(Entrants, 0), result.Bounds["entrants"]);
        Assert.Equal(PeriodsAt(ExporterShare, 1), result.Bounds["exporter_share"]);
        Assert.Empty(result.Bounds["entrants_foreign"]);
        Assert.Contains(result.Notes, note =>
            note.StartsWith("Entry stops (home) in quarters 1-", StringComparison.Ordinal));
    }

    [Fact]
    public void The_reported_series_obey_the_equations_as_the_docs_write_them() => Reforms.Check(16, settings =>
    {
        Result result = Experiments.Path(settings);
        ParameterValues values = result.Scenario.Reform!;
        for (int period = 1; period < 80; period++)
        {
            foreach (Country country in CountryNames.Both)
            {
                double At(Quantity quantity, int ahead = 0) =>
                    result.Transition![quantity, country][period + ahead]!.Value;
                double Abroad(Quantity quantity) => result.Transition![quantity, country.Partner()][period]!.Value;
                double discount = 0.99 * Math.Pow(At(Consumption, 1) / At(Consumption), -2);
                double cost = At(Wage) * values[Models.GhironiMelitz.Parameters.EntryCost, country]
                    / values[Models.GhironiMelitz.Parameters.Productivity, country];

                Near.Relative(
                    1,
                    (At(Firms) * Math.Pow(At(DomesticPrice), -2.8))
                        + (Abroad(Exporters) * Math.Pow(Abroad(ExportPrice), -2.8)),
                    1e-9);
                Near.Relative(At(Firms, 1), 0.975 * (At(Firms) + At(Entrants)), 1e-9);
                Near.Relative(At(FirmValue), 0.975 * discount * (At(FirmValue, 1) + At(Profit, 1)), 1e-9);
                Near.Absolute(0, Math.Min(At(Entrants), 1 - (At(FirmValue) / cost)), 1e-8);
                Near.Relative(
                    values[Models.GhironiMelitz.Parameters.Labor, country],
                    At(DomesticProductionLabor) + At(ExportProductionLabor) + At(ExportCostLabor) + At(EntryLabor),
                    1e-8);
            }
        }
    });

    [Fact]
    public void Bonds_earn_the_reported_interest()
    {
        QuantityPaths paths = Experiments
            .Path("preset=bonds", "parameters.labor_home=2", "reform.entry_cost_home=0.7")
            .Transition!;
        double At(Quantity quantity, int period, Country country = Country.Home) =>
            paths[quantity, country][period]!.Value;
        double Level(Quantity share, int period) =>
            At(share, period) * At(Models.GhironiMelitz.Quantities.Output, period);

        Assert.InRange(At(ForeignAssetsShare, 10), -10, -0.1);
        for (int period = 1; period < 100; period++)
        {
            double held = Level(ForeignAssetsShare, period - 1) / (1 + At(RealExchangeRate, period - 1));
            double interest =
                held
                * (
                    At(InterestRate, period - 1)
                    + (At(RealExchangeRate, period) * At(InterestRate, period - 1, Country.Foreign)));
            Near.Absolute(Level(TradeBalanceShare, period) + interest, Level(CurrentAccountShare, period), 1e-8);
        }
    }

    [Theory]
    [InlineData("reform.entry_cost_home=30")]
    [InlineData("reform.productivity=0.1")]
    [InlineData("reform.productivity_home=10", "preset=bonds")]
    [InlineData("reform.iceberg=20")]
    [InlineData("parameters.iceberg=20", "reform.iceberg=1", "reform.export_fixed_cost=0")]
    [InlineData("parameters.labor=1e8", "reform.iceberg_home=1.1", "preset=bonds")]
    [InlineData("reform.entry_cost_home=3", "transition.periods=1")]
    [InlineData("parameters.elasticity=1.05", "reform.productivity_home=1.5", "preset=bonds")]
    [InlineData("parameters.elasticity=50", "parameters.pareto_shape=55", "reform.entry_cost_home=2")]
    public void Hard_reforms_converge_unaided(params string[] settings) =>
        Assert.InRange(Experiments.Path(settings).Diagnostics.MaxResidual, 0, 1e-8);

    [Fact]
    public void With_a_tiny_fee_the_horizon_hardly_shapes_the_path()
    {
        Result Over(int periods) => Experiments.Path(
            "preset=bonds", "parameters.bond_fee=1e-8", "reform.entry_cost_home=0.8", $"transition.periods={periods}");

        Result brief = Over(300), lengthy = Over(3000);

        Near.Relative(lengthy.Transition![Consumption][1]!.Value, brief.Transition![Consumption][1], 1e-4);
        Near.Relative(lengthy.Transition[Consumption][300]!.Value, brief.Transition[Consumption][300], 1e-4);
        Assert.InRange(lengthy.Diagnostics.Iterations, 1, 40);
        Assert.Contains(brief.Warnings, warning => warning.Contains("too short", StringComparison.Ordinal));
    }

    [Fact]
    public void Labor_can_follow_a_path()
    {
        QuantityPaths paths = Experiments.Path("reform.labor_home=[1.1, 1.2, 0.9]").Transition!;
        Quantity[] uses = [DomesticProductionLabor, ExportProductionLabor, ExportCostLabor, EntryLabor];

        Near.All(
            [1, 1.1, 1.2, 0.9, 0.9],
            [.. Enumerable.Range(0, 5).Select(period => uses.Sum(use => paths[use][period]!.Value))],
            1e-9);
    }

    [Fact]
    public void A_solver_failure_names_the_equation_and_the_quarter()
    {
        Command run = Command.Solve(
            Experiments.Baseline + "[reform]\nentry_cost = 2\n[transition]\n[numerics]\nmax_iterations = 2");

        run.AssertFails(3, "max_iterations = 2");
        Assert.Matches(@"did not converge: .* is off by \S+ in quarter \d+", run.Error);
    }
}
