using CsCheck;
using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;
using static Entrepot.Models.AtkesonBurstein.Quantities;
using static Entrepot.Tests.AtkesonBurstein.Experiments;

namespace Entrepot.Tests.AtkesonBurstein;

public class SteadyStateTests
{
    private static readonly Gen<string[]> Unequal = Switched("risk_sharing")
        .And(Drawn(
            "parameters", ("research_labor_share", 0.4, 1), ("risk_aversion", 0.5, 4), ("labor_home", 0.3, 3),
            ("shock_sd_home", 0.2, 0.4), ("innovation_curvature_home", 30, 300)))
        .And(Drawn("reform", ("iceberg_home", 1.4, 1.7)));

    public static TheoryData<string> PresetNames => [.. Presets.All.Select(preset => preset.Name)];

    [Theory]
    [MemberData(nameof(PresetNames))]
    public void The_default_lattice_is_as_good_as_a_far_wider_one(string preset)
    {
        Result usual = Steady(Cut(preset, 0.9995));
        Result wide = Steady([.. Cut(preset, 0.9995), "numerics.z_min=-30", "numerics.z_max=60"]);

        Assert.All(wide.Reform!.ByKey, exact => Near.Relative(exact.Value, usual.Reform!.ByKey[exact.Key], 1e-7));
        Assert.All(wide.Sections["elasticities"].ByKey, exact =>
            Near.Absolute(exact.Value, usual.In("elasticities", exact.Key), 1e-6 * Math.Max(1, exact.Value)));
        Near.Relative(usual.Scenario.Baseline[Parameters.TailSlope], usual.Baseline[TailSlope], 1e-10);
    }

    [Fact]
    public void The_lattice_follows_cutoffs_far_from_entrants()
    {
        Result result = Steady("parameters.operating_cost=1e-9", "parameters.export_fixed_cost=1e9");

        Assert.InRange(result.Baseline[ExitCutoff], -25, -15);
        Near.Absolute(
            Math.Log(1e9 / (result.Baseline[ProfitConstant] * 3 / 13)), result.Baseline[ExportCutoff], 0.11);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData(1, 4)]
    [InlineData(0.5, 8)]
    public void At_zero_interest_the_division_of_labor_is_fixed(double share, double productionPerResearch)
    {
        Result result = Steady([.. Cut("moderate-zero-interest", 1.2), Set("parameters.research_labor_share", share)]);

        Assert.All([result.Baseline, result.Reform!], values =>
            Near.Relative(productionPerResearch / (1 + productionPerResearch), values[ProductionLabor], 1e-11));
    }

    [Fact]
    public void Giving_the_fitted_cost_of_innovation_gives_the_same_economy()
    {
        Result fitted = Steady("preset=high");
        Result given = Steady(
            "preset=high", "parameters.tail_slope=-3",
            Set("parameters.log_innovation_cost", fitted.Baseline[LogInnovationCost]));

        Assert.All(fitted.Baseline.ByKey, value => Near.Relative(value.Value, given.Baseline.ByKey[value.Key], 1e-10));
        Assert.Contains("is fitted to tail_slope", Assert.Single(fitted.Notes), StringComparison.Ordinal);
        Assert.Contains("tail_slope is not used", Assert.Single(given.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void Swapping_the_countries_swaps_the_results() => Unequal.Check(12, settings =>
    {
        (QuantityValues first, QuantityValues second) = (Steady(settings).Reform!, Steady(Swapped(settings)).Reform!);

        Assert.All(Quantities.All, quantity => Near.Relative(
            quantity.IsPerCountry ? first[quantity] : 1 / first[quantity],
            second[quantity, Country.Foreign],
            1e-9,
            quantity.Key));
    });

    [Fact]
    public void Where_trade_cannot_balance_with_whole_nodes_one_is_split_and_pins_the_direct_effect()
    {
        const string split = "home's firms at the export cutoff are indifferent";
        Result[] splits =
        [
            .. from step in Enumerable.Range(0, 12)
               let result = Steady(Set("parameters.labor_foreign", 1.5 + (0.1 * step)), "reform.iceberg=1.44279")
               where result.Notes.Count(note => note.Contains(split, StringComparison.Ordinal)) == 2
               select result,
        ];

        Assert.NotEmpty(splits);
        Assert.All(splits, result =>
        {
            QuantityValues old = result.Baseline;
            double exportProfit = old[ProfitConstant] * old[MarketSizeRatio] * 3 / 13 * Math.Exp(old[ExportCutoff]);
            Near.Relative(0.725, exportProfit, 1e-11);
            Near.Relative(old[TradeShare], old[ImportShare], 1e-11);
            Near.Absolute(0, result.In("elasticities", "direct"), 1e-8);
        });
    }

    [Fact]
    public void A_surplus_alone_makes_the_screen_show_both_countries() => Assert.Contains(
        "Steady state (foreign)",
        Run("parameters.risk_sharing=1", "parameters.trade_surplus=0.02").Output,
        StringComparison.Ordinal);

    [Fact]
    public void Slopes_reach_the_tails_beyond_the_lattice_and_are_flat_below_the_smallest_firm()
    {
        Result far = Steady([.. Cut("low", 0.965), "size_range.smallest=1e7", "size_range.largest=1e30"]);
        Result near = Steady("size_range.smallest=1e-9", "size_range.largest=1e-8");

        Near.Absolute(-0.25, far.In("size_slopes", "employment"), 1e-6);
        Near.Absolute(-1.25, far.In("size_slopes", "firms"), 1e-6);
        Near.Absolute(far.Reform![TailSlope], far.In("size_slopes", "employment_reform"), 1e-6);
        Assert.Equal(0, near.In("size_slopes", "employment"));
    }

    [Fact]
    public void The_table_of_sizes_agrees_with_the_distribution_of_firms()
    {
        Result result = Steady();
        DistributionCell[] cells = [.. result.Distribution.Where(cell => cell.Country == Country.Home)];
        TableRow[] rows = [.. result.Tables.Single(table => table.Name == "firm_sizes").Rows.Take(60)];

        Assert.All(rows, row =>
        {
            DistributionCell[] above = [.. cells.Where(cell => cell.Size >= row.Values[0] * (1 - 1e-9))];
            Near.Relative(above.Sum(cell => cell.Firms) / result.Baseline[Firms], row.Values[1], 1e-6);
            Near.Relative(
                above.Sum(cell => cell.Firms * cell.Size) / result.Baseline[ProductionLabor], row.Values[2], 1e-6);
        });
    }
}
