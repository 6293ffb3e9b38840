using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Models.AlessandriaChoi;
using static Entrepot.Models.AlessandriaChoi.Quantities;

namespace Entrepot.Tests.AlessandriaChoi;

/// <summary>
/// Policy that varies and news that comes late, with balanced trade, a bond with a fee and a free one.
/// </summary>
public class PolicyTests
{
    public static TheoryData<string> Closures => ["", "bond_trading = 1\nbond_fee = 0.01", "bond_trading = 1"];

    [Theory]
    [MemberData(nameof(Closures))]
    public void News_that_repeats_the_expected_path_changes_nothing(string closure)
    {
        const string Reform = "[reform]\ntariff_home = [0.3, 0.3, 0.3, 0.3, 0.3, 0.0]\nlabor_foreign = 1.1\n";
        Result expected = Solve(closure, Reform);
        Result repeated = Solve(closure, Reform + "[[surprise]]\nperiod = 4\nlabor_foreign = 1.1");

        AssertSame(expected, repeated, through: 100);
        Assert.All(expected.Reform!.ByKey, end => Near.Absolute(end.Value, repeated.Reform!.ByKey[end.Key], 1e-7));
    }

    [Theory]
    [MemberData(nameof(Closures))]
    public void A_cancelled_tariff_follows_the_announced_one_until_the_cancellation(string closure)
    {
        const string Reform = "[reform]\ntariff_home = { to = 0.3, start = 8 }\n";
        Result announced = Solve(closure, Reform);
        Result cancelled = Solve(closure, Reform + "[[surprise]]\nperiod = 5\ntariff_home = 0.08");

        AssertSame(announced, cancelled, through: 4, except: TradeElasticity);
        Assert.All([Exporters, FirmsNontradable, StarterRate], sunk =>
            Near.Relative(announced.Transition![sunk][5]!.Value, cancelled.Transition![sunk][5], 1e-12));
        Assert.True(cancelled.Transition![Exporters][6] > announced.Transition![Exporters][6]);
    }

    [Theory]
    [MemberData(nameof(Closures))]
    public void A_surprise_at_rest_is_the_ordinary_reform_shifted(string closure)
    {
        string unequal = closure + "\nlabor_foreign = 2";
        Result ordinary = Solve(unequal, "[reform]\ntariff_home = 0.2");
        Result late = Solve(unequal, "[[surprise]]\nperiod = 6\ntariff_home = 0.2", periods: 155);

        AssertSame(ordinary, late, through: 150, delay: 5);
        static double Utility(Result result) => (1 / (1 + (result.Welfare!.TransitionPercent!.Value / 100))) - 1;
        Near.Relative(Math.Pow(0.96, 5) * Utility(ordinary), Utility(late), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Closures))]
    public void Households_keep_their_budgets_when_every_cost_varies_and_news_comes(string closure)
    {
        Result result = Solve(closure, """
            [reform]
            tariff_home = [0.5, -0.1, 0.2]
            iceberg_foreign = { times = 0.9, over = 4 }
            labor_home = [1.05, 1.0]
            entry_cost = [1.3, 1.195]
            export_startup_cost = [0.1, 0.1, 0.247]
            export_fixed_cost = [0.02, 0.013]
            [[surprise]]
            period = 3
            tariff_foreign = 0.3
            """);

        Assert.InRange(result.Diagnostics.MaxResidual, 0, 1e-8);
        QuantityPaths paths = result.Transition!;
        double Level(Quantity share, int year, Country country = Country.Home) =>
            (paths[share, country][year] * paths[Quantities.Output, country][year])!.Value;
        Assert.All(Enumerable.Range(0, 150), year =>
        {
            double surplus = Level(NetExportsShare, year), price = paths[RealExchangeRate][year]!.Value;
            Near.Absolute(
                surplus, paths[Quantities.Output][year] - paths[Consumption][year] - paths[Investment][year], 1e-8);
            Near.Absolute(-surplus, price * Level(NetExportsShare, year, Country.Foreign), 1e-12);
            Near.Absolute(
                -Level(NetForeignAssetsShare, year),
                price * Level(NetForeignAssetsShare, year, Country.Foreign),
                1e-12);
        });
        Assert.Equal(closure == "", paths[NetExportsShare].All(share => share == 0));
    }

    [Theory]
    [MemberData(nameof(Closures))]
    public void A_symmetric_reform_gives_the_symmetric_path(string closure)
    {
        const string Reform = "[reform]\ntariff = [0.25, 0.25, 0.0]";
        Result symmetric = Solve("", Reform);

        AssertSame(symmetric, Solve(closure, Reform), through: 150);
        AssertSame(symmetric, Solve(closure + "\nlabor_foreign = 1.0000000001", Reform), through: 150);
    }

    [Theory]
    [InlineData("bond_trading = 1\nbond_fee = 0.01", 0.01)]
    [InlineData("bond_trading = 1", 0)]
    public void Debts_promise_goods_and_are_paid_whatever_the_news(string closure, double fee)
    {
        const string Reform = "[reform]\ntariff_home = [0.5, 0.5, 0.5, 0.08]\n";
        QuantityPaths expected = Solve(closure, Reform).Transition!;
        QuantityPaths news = Solve(closure, Reform + "[[surprise]]\nperiod = 3\ntariff_foreign = 0.4").Transition!;

        static double Assets(QuantityPaths paths, int year) =>
            (paths[NetForeignAssetsShare][year] * paths[Quantities.Output][year])!.Value;
        double growth = (expected[Consumption][3] / expected[Consumption][2])!.Value;
        double interest = (1 + (fee * expected[NetForeignAssetsShare][2]!.Value)) * growth * growth / 0.96;
        Near.Relative(
            interest * Assets(expected, 2),
            Assets(news, 3) - (news[NetExportsShare][3] * news[Quantities.Output][3]),
            1e-6);
    }

    [Fact]
    public void One_tariff_change_scales_the_elasticity_in_every_year()
    {
        Result result = Solve("", "[reform]\ntariff_home = [0.08, 0.3, 0.0]");
        IReadOnlyList<double?> ratio = result.Transition![ImportRatio];

        Assert.All([0, 1, 2, 50], year => Near.Absolute(
            Math.Log((ratio[0] / ratio[year])!.Value) / Math.Log(1.3 / 1.08),
            result.Transition[TradeElasticity][year],
            1e-12));
        Assert.Null(result.Transition.Find(TradeElasticity, Country.Foreign));
        Assert.Null(result.Baseline.Find(TradeElasticity));
    }

    [Fact]
    public void Without_export_costs_the_long_run_elasticity_is_that_of_substitution() =>
        Near.Relative(5, Experiments.Steady("preset=no-cost", "reform.tariff=0.2").Reform![TradeElasticity], 1e-12);

    /// <summary>Without materials, where a free bond is stable.</summary>
    private static Result Solve(string parameters, string policy, int periods = 150) => Solver.Run(ScenarioFile.Parse(
        $"{Experiments.Baseline}preset = \"no-materials\"\n[transition]\nperiods = {periods}\n"
        + $"[parameters]\n{parameters}\n{policy}"));

    private static void AssertSame(Result expected, Result actual, int through, int delay = 0, Quantity? except = null)
    {
        Assert.All(expected.Transition!.ByKey.Where(path => path.Key != except?.Key), path =>
            Assert.All(Enumerable.Range(0, through + 1), year => Near.Absolute(
                path.Value[year]!.Value, actual.Transition!.ByKey[path.Key][year + delay], 1e-7)));
    }
}
