using Entrepot.Analysis;
using static Entrepot.Models.AtkesonBurstein.Quantities;
using static Entrepot.Tests.AtkesonBurstein.Experiments;

namespace Entrepot.Tests.AtkesonBurstein;

/// <summary>The results that the authors distribute with their programs, which keep five digits.</summary>
public class PaperTests
{
    [Theory]
    [InlineData("high-zero-interest", 0.04533, 432.15, 0.0748)]
    [InlineData("moderate-zero-interest", 0.21868, 156.39, 0.0752)]
    [InlineData("low-zero-interest", 0.45669, 51.82, 0.0751)]
    [InlineData("all-export", 0.05579, 728.81, 0.0750)]
    [InlineData("high", 0.14653, 493.64, 0.0755)]
    [InlineData("moderate", 0.24511, 262.56, 0.0758)]
    [InlineData("low", 0.44700, 91.05, 0.0754)]
    [InlineData("moderate-large-entrants", 0.34465, 57.36, 0.0753)]
    public void A_baseline_is_the_authors(string preset, double profit, double size, double trade)
    {
        Result result = Steady($"preset={preset}");

        Near.Absolute(profit, result.Baseline[ProfitConstant], 1e-5);
        Near.Absolute(size, result.Baseline[SizePerEntrant], 0.01);
        Near.Absolute(trade, result.Baseline[TradeShare], 5e-5);
    }

    [Theory]
    [InlineData("high-zero-interest", 1, 0.9995, 0.07491, -0.0080, 0.07492, null)]
    [InlineData("moderate-zero-interest", 1, 0.9995, 0.07536, -1.1759, 0.07536, null)]
    [InlineData("low-zero-interest", 0.5, 0.9995, 0.08644, -3.8971, 0.08644, null)]
    [InlineData("all-export", 1, 0.9995, 0.07508, 0, 0.07508, 0.07507)]
    [InlineData("high", 1, 0.9995, 0.00968, -0.0763, 0.03166, 0.07553)]
    [InlineData("high", 0.5, 0.9995, 0.00803, -0.0779, 0.02923, 0.07274)]
    [InlineData("moderate", 1, 0.9995, 0.03654, -0.6631, 0.14809, 0.07593)]
    [InlineData("low", 1, 0.9995, 0.09516, -2.6536, 0.38682, 0.07557)]
    [InlineData("moderate", 0.5, 0.9995, 0.02697, -0.6727, 0.14168, 0.07559)]
    [InlineData("moderate-large-entrants", 1, 0.9995, 0.07403, -0.0470, 0.07926, 0.07542)]
    [InlineData("high", 1, 0.965, 0.00845, -0.0992, 0.02303, 0.08231)]
    [InlineData("moderate", 1, 0.965, 0.04108, -0.8210, 0.16574, 0.08330)]
    [InlineData("low", 1, 0.965, 0.16779, -7.3498, 0.72527, 0.08815)]
    [InlineData("low", 0.5, 0.965, 0.11915, -7.3985, 0.71111, 0.09173)]
    public void The_elasticities_of_tables_2_to_5_follow(
        string preset, double share, double ratio, double productivity, double entry, double spending, double? welfare)
    {
        string[] settings = [.. Cut(preset, ratio), Set("parameters.research_labor_share", share)];
        Result result = welfare is null ? Steady(settings) : Path(2400, settings);

        Near.Absolute(productivity, result.In("elasticities", "productivity"), 2e-5);
        Near.Absolute(entry, result.In("elasticities", "product_innovation"), 1e-4 * Math.Max(1, -entry));
        Near.Absolute(spending, result.In("elasticities", "consumption"), 3e-5);
        Near.Absolute(welfare ?? 0, result.Sections["elasticities"].ByKey.GetValueOrDefault("welfare"), 2e-5);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void With_high_curvature_the_slope_from_1000_to_5000_workers_is_the_appendixs_target() =>
        Near.Absolute(-0.2, Steady("preset=high", "size_range.median=500").In("size_slopes", "employment"), 0.01);
}
