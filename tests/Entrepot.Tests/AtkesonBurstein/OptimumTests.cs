using Entrepot.Analysis;
using static Entrepot.Tests.AtkesonBurstein.Experiments;

namespace Entrepot.Tests.AtkesonBurstein;

public class OptimumTests
{
    /// <summary>Annual periods make the lattice short and its teeth wide.</summary>
    private const string Annual = "parameters.periods_per_year=1";

    [Fact]
    public void The_best_reply_is_on_the_highest_tooth_and_not_at_the_lowest_cost()
    {
        Result best = Steady(["preset=high", Annual, .. Choosing("export_fixed_cost", 1.6, 4)]);
        double[] gains =
        [
            .. from step in Enumerable.Range(0, 49)
               let cost = Set("reform.export_fixed_cost_home", 1.6 + (0.05 * step))
               select Steady("preset=high", Annual, cost).Welfare!.SteadyStatePercent,
        ];

        Assert.InRange(best.Optimum!["export_fixed_cost_home"], 1.61, 4);
        Assert.InRange(best.Welfare!.SteadyStatePercent, gains.Max(), gains.Max() + 0.01);
    }

    [Fact]
    public void Both_countries_want_the_lowest_cost_of_operating()
    {
        Result nash = Steady(
            ["preset=all-export", Annual, "optimize.game=nash", .. Choosing("operating_cost", 0.1, 0.5)]);

        Assert.Equal([0.1, 0.1], nash.Optimum!.Values);
    }

    [Fact]
    public void Gains_that_rise_until_large_firms_explode_have_no_peak() =>
        Run(["preset=low", Annual, .. Choosing("operating_cost", 0.1, 0.2)])
            .AssertFails(2, "There is no best operating_cost for home", "grow faster than they die");

    private static string[] Choosing(string instrument, double low, double high) =>
    [
        $"optimize.instrument={instrument}",
        "optimize.objective=steady-state",
        FormattableString.Invariant($"optimize.bounds=[{low}, {high}]"),
    ];
}
