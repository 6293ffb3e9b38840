using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Quantities;

namespace Entrepot.Tests.CosarGunerTybout;

public class EquilibriumTests
{
    private const string IcebergCut = "[reform]\niceberg = 1.65\n";

    private static readonly Lazy<Result> Main = new(() => Solve.Run("colombia-recalibrated", IcebergCut));

    [Fact]
    public void The_default_preset_meets_the_data_targets_of_table_5()
    {
        QuantityValues baseline = Main.Value.Baseline;
        Near.Relative(0.1098, baseline[ExitRate], 0.005);
        Near.Relative(0.1843, baseline[JobTurnoverContinuing], 0.005);
        Near.Relative(0.1142, baseline[ExporterShare], 0.005);
        Near.Relative(0.0859, baseline[Unemployment], 0.005);
        Near.Relative(0.0617, baseline[RelativeDemand], 0.005);
        Assert.Empty(Main.Value.Warnings);
        Assert.InRange(Main.Value.Diagnostics.MaxResidual, 0, 1e-8);
    }

    [Fact]
    public void A_grid_twice_as_fine_moves_no_level_by_one_percent_and_keeps_the_reforms_effects()
    {
        Result usual = Main.Value, fine = Solve.Run(
            "colombia-recalibrated", IcebergCut, "numerics.productivity_points=201", "numerics.employment_points=201");
        foreach ((string key, double level) in fine.Baseline.ByKey)
        {
            double change = fine.ChangePercent!.ByKey[key];
            Near.Relative(level, usual.Baseline.ByKey[key], 0.01, key);

            // The share that hires counts firms that hoard a sliver of labor, in a band narrower than a row.
            double allowed = key == HiringShare.Key ? 0.15 : 0.05 + (0.02 * Math.Abs(change));
            Near.Absolute(change, usual.ChangePercent!.ByKey[key], allowed, key);
        }

        Near.Absolute(fine.Welfare!.SteadyStatePercent, usual.Welfare!.SteadyStatePercent, 0.003);
    }

    [Fact]
    public void Free_trade_between_twins_is_one_closed_economy_of_twice_the_size()
    {
        QuantityValues twins = Solve.Small("symmetric", "iceberg=1", "export_fixed_cost=0");
        QuantityValues union = Solve.Small("closed", "labor=2");
        Near.Relative(union[Consumption] / 2, twins[Consumption], 1e-7);
        Near.Relative(union[Unemployment], twins[Unemployment], 1e-7);
        Near.Relative(union[WageP90], twins[WageP90, Country.Foreign], 1e-7);
        Near.Absolute(1, twins[ExporterShare], 1e-12);
        Assert.Null(twins.Find(ExporterSizePremium));
        Assert.Null(union.Find(ExporterShare));
    }

    [Fact]
    public void Prohibitive_export_costs_close_the_economy()
    {
        QuantityValues twins = Solve.Small("symmetric", "export_fixed_cost=1e9");
        Near.Relative(Solve.Small("closed")[Consumption], twins[Consumption], 1e-7);
        Assert.Equal(0, twins[TradeShare]);
    }

    [Fact]
    public void Twice_the_labor_makes_twice_the_firms_and_gains_from_variety()
    {
        QuantityValues one = Solve.Small("closed"), two = Solve.Small("closed", "labor=2");
        Near.Relative(2 * one[Firms], two[Firms], 1e-7);
        Near.Relative(Math.Pow(2, 1 + (0.4 / 7)) * one[Consumption], two[Consumption], 1e-7);
    }

    [Fact]
    public void Scaling_the_smallest_firm_and_every_cost_scales_all_firms()
    {
        QuantityValues one = Solve.Small("closed"), two = Solve.Small(
            "closed", "entrant_size=2", "operating_cost=1.08", "vacancy_cost=43.08", "entry_cost=4.58");
        Near.Relative(2 * one[MeanSize], two[MeanSize], 1e-7);
        Near.Relative(one[HiringShare], two[HiringShare], 1e-6);
        Near.Relative(one[LogWageGap], two[LogWageGap], 1e-6);
        Assert.Equal(0, two[FirmShareBelow2]);
    }

    [Fact]
    public void The_exchange_rate_balances_trade_at_the_demand_that_exporters_face()
    {
        QuantityValues at = Main.Value.Baseline;
        double imports = at[HomeDemand] * Math.Pow(1.215, -8) * Math.Pow(at[ExchangeRate], -7);
        double abroad = Math.Pow(at[ExchangeRate], 8) * 1.798 * Math.Pow(1.813, -7);
        Near.Relative(imports, at[TradeShare] * at[IndustrialRevenue], 1e-8);
        Near.Relative(abroad / (at[HomeDemand] + abroad), at[ExportIntensity], 1e-12);
        Near.Relative(0.215 * imports, at[TariffRevenue], 1e-8);
    }

    [Fact]
    public void Income_is_wages_profits_home_production_and_tariffs()
    {
        QuantityValues at = Main.Value.Baseline;
        double wages = at[ServiceEmployment] + (at[MeanWage] * at[IndustrialEmployment]);
        Near.Relative(at[Income], wages + at[Profits] + (0.5492 * at[Unemployment]) + at[TariffRevenue], 1e-12);
    }

    [Fact]
    public void Exporters_premia_add_up_to_their_share_of_revenue()
    {
        QuantityValues at = Main.Value.Baseline;
        double sales = at[ExporterSizePremium] * at[ExporterRevenuePremium];
        double odds = sales * at[ExporterShare] / (1 - at[ExporterShare]);
        Near.Relative(at[TradeShare] / at[ExportIntensity], odds / (1 + odds), 1e-9);
        Assert.True(at[ExporterWagePremium] > 1);
    }

    [Fact]
    public void Results_are_smooth_in_the_parameters()
    {
        // The exit threshold passes a row here. With choices on a grid, exit would jump by a tenth.
        QuantityValues[] runs = [.. Enumerable.Range(0, 7).Select(step =>
            Solve.Run("colombia-recalibrated", $"[parameters]\nentry_cost = {1300 + (20 * step)}e-3").Baseline)];
        foreach (Quantity quantity in (Quantity[])[ExitRate, JobTurnover, Unemployment, ExporterShare])
        {
            double[] steps = [.. runs.Zip(runs[1..], (from, to) => to[quantity] - from[quantity])];
            Assert.All(steps.Zip(steps[1..]), pair =>
                Near.Absolute(pair.First, pair.Second, 0.003 * runs[0][quantity], quantity.Key));
            Assert.Single(steps.DistinctBy(Math.Sign));
        }
    }

    [Fact]
    public void A_reform_of_a_millionth_has_a_thousandth_of_the_effect_of_one_of_a_thousandth()
    {
        static double Gain(string iceberg) =>
            Solve.Run("symmetric", Solve.SmallGrid, $"reform.iceberg={iceberg}").Welfare!.SteadyStatePercent;

        Near.Relative(Gain("1.226") / 1000, Gain("1.226999"), 0.02);
    }

    [Fact]
    public void A_distribution_that_settles_slowly_is_still_stationary()
    {
        Result result = Solve.Run(
            "colombia-recalibrated", Solve.SmallGrid + "[parameters]\npersistence = 0.97\nshock_sd = 0.15");
        Assert.InRange(result.Diagnostics.MaxResidual, 0, 1e-8);
    }

    [Fact]
    public void Firms_that_close_only_below_the_usual_grid_are_found()
    {
        const string Economy = "[parameters]\nentry_cost = 16\n[numerics]\nemployment_points = 61\n";
        double exit = Solve.Run("closed", Economy).Baseline[ExitRate];
        Near.Relative(Solve.Run("closed", Economy + "sd_below = 8").Baseline[ExitRate], exit, 0.1);
        Assert.InRange(exit, 1e-6, 3e-5);
    }

    [Fact]
    public void Values_settle_where_hoarding_labor_barely_keeps_a_firm_alive()
    {
        Result result = Solve.Run("closed", """
            [parameters]
            discount_factor = 0.7257
            elasticity = 2.994
            returns_to_labor = 0.719
            persistence = 0.8626
            shock_sd = 0.2319
            matching_curvature = 0.5137
            bargaining_power = 0.2516
            vacancy_cost_curvature = 4.68
            entrant_size = 2.068
            operating_cost = 4.69
            vacancy_cost = 3742
            home_production = 0.207
            entry_cost = 0.2099
            [numerics]
            productivity_points = 51
            employment_points = 51
            """);
        Assert.InRange(result.Diagnostics.MaxResidual, 0, 1e-8);
    }
}
