using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.GhironiMelitz.Quantities;

namespace Entrepot.Tests.GhironiMelitz;

public class PolicyTests
{
    private const string Announced =
        "[reform]\nentry_cost_home = { to = 2, start = 9, over = 4 }\niceberg = [1.4, 1.2]\n[transition]\nperiods = "
        + "900\n";

    public static TheoryData<string> Closures => ["preset=financial-autarky", "preset=bonds"];

    [Theory]
    [MemberData(nameof(Closures))]
    public void News_that_repeats_the_expected_path_changes_nothing(string closure)
    {
        Result plain = Experiments.With(Announced, closure);
        Result repeated = Experiments.With(
            Announced + "[[surprise]]\nperiod = 10\nentry_cost_home = [1.5, 1.75, 2]", closure);

        AssertSame(plain, repeated, periods: 900, delay: 0);
        Assert.Equal(plain.Bounds, repeated.Bounds);
    }

    [Theory]
    [MemberData(nameof(Closures))]
    public void A_cancelled_reform_is_the_announced_one_until_then(string closure)
    {
        Result plain = Experiments.With(Announced, closure);
        Result cancelled = Experiments.With(Announced + "[[surprise]]\nperiod = 6\nentry_cost_home = 1", closure);

        AssertSame(plain, cancelled, periods: 5, delay: 0);
        Near.Relative(plain.Transition![Firms][6]!.Value, cancelled.Transition![Firms][6], 1e-12);
        Assert.InRange((cancelled.Transition[Entrants][6] / plain.Transition[Entrants][6])!.Value, 0, 0.9);
    }

    [Theory]
    [MemberData(nameof(Closures))]
    public void A_surprise_in_an_economy_at_rest_is_the_ordinary_reform_shifted(string closure)
    {
        Result plain = Experiments.Path(closure, "reform.entry_cost_home=3");
        Result late = Experiments.With("[[surprise]]\nperiod = 8\nentry_cost_home = 3", closure);
        double Utility(Result result) => (1 / (1 + (result.Welfare!.TransitionPercent!.Value / 100))) - 1;

        AssertSame(plain, late, periods: 1000, delay: 7);
        Near.Relative(Math.Pow(0.99, 7) * Utility(plain), Utility(late), 1e-9);
        Assert.Equal(plain.Bounds["entrants"].Select(period => period + 7), late.Bounds["entrants"]);
    }

    [Fact]
    public void Bonds_pay_what_was_promised_whatever_the_news()
    {
        QuantityPaths paths = Experiments
            .With(Announced + "[[surprise]]\nperiod = 14\nproductivity_home = 1.3", "preset=bonds")
            .Transition!;
        double At(Quantity quantity, int period, Country country = Country.Home) =>
            paths[quantity, country][period]!.Value;
        double held =
            At(ForeignAssetsShare, 13)
            * At(Models.GhironiMelitz.Quantities.Output, 13)
            / (1 + At(RealExchangeRate, 13));
        double interest =
            held * (At(InterestRate, 13) + (At(RealExchangeRate, 14) * At(InterestRate, 13, Country.Foreign)));

        Near.Relative(
            interest / At(Models.GhironiMelitz.Quantities.Output, 14),
            At(CurrentAccountShare, 14) - At(TradeBalanceShare, 14),
            1e-6);
    }

    [Fact]
    public void A_small_fading_reform_is_the_impulse_response()
    {
        IEnumerable<string> fading = Enumerable
            .Range(0, 60)
            .Select(period => Words.Exact(Math.Exp(1e-6 * Math.Pow(0.7, period))));
        Result result = Experiments.With(
            $"[reform]\nproductivity_home = [{string.Join(',', fading)}]\n[shocks]\npersistence = "
            + "0.7\n[impulse_response]\nsize = 1e-6",
            "preset=bonds");

        Assert.All(result.ImpulseResponse!.Paths[Entrants], (linear, period) =>
            Near.Absolute(
                Math.Log((result.Transition![Entrants][period] / result.Baseline[Entrants])!.Value), linear, 1e-10));
    }

    [Fact]
    public void A_change_beyond_the_horizon_extends_it()
    {
        Result result = Experiments.With("[reform]\niceberg = { to = 1.2, start = 500 }\n[transition]\nperiods = 300");

        Assert.Equal(799, result.Transition!.Periods);
        Near.Relative(result.Reform![TradeShare], result.Transition[TradeShare][799], 1e-6);
        Assert.Contains("extended to 799 quarters", Assert.Single(result.Notes), StringComparison.Ordinal);
    }

    private static void AssertSame(Result expected, Result found, int periods, int delay) =>
        Assert.All(expected.Transition!.ByKey, path =>
            Assert.All(Enumerable.Range(0, periods + 1), period =>
                Near.Absolute(
                    path.Value[period]!.Value, found.Transition!.ByKey[path.Key][period + delay], 1e-7, path.Key)));
}
