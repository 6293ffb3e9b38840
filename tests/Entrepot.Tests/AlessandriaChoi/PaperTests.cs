using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.AlessandriaChoi.Quantities;

namespace Entrepot.Tests.AlessandriaChoi;

/// <summary>The paper's printed numbers, from its printed parameters. NaN stands for a cell with no number.</summary>
public class PaperTests
{
    private const double None = double.NaN;

    /// <summary>
    /// Table 1 gives the export costs to two or three digits, which leaves them uncertain by up to 4%.
    /// </summary>
    private const double Rounding = 0.03;

    /// <summary>The mean plant's workers, which Table 3 implies and does not print.</summary>
    private const double Workers = 45.7;

    [Theory]
    [InlineData("sunk-cost", 0.370, 0.015, 0.023, 0.170, 0.223, 0.039)]
    [InlineData("no-cost", 0.370, 0.015, 0.023, None, None, 0.039)]
    [InlineData("fixed-cost", 0.370, 0.015, 0.023, 0.669, 0.223, 0.039)]
    [InlineData("permanent", 0.110, 0.021, 0.023, 0.685, 0.223, 0.039)]
    [InlineData("no-capital", 0.370, 0.015, 0.023, 0.170, 0.223, 0.039)]
    [InlineData("no-materials", 0.370, 0.015, 0.023, 0.170, 0.223, 0.039)]
    [InlineData("sunk-high", 0.370, 0.015, 0.023, 0.043, 0.223, 0.039)]
    public void Table_2_has_the_target_moments(string preset, params double[] printed)
    {
        QuantityValues found = Experiments.Steady($"preset={preset}").Baseline;

        Compare(found, [ExitRateFiveYears, EntrantLaborShare, ExitLaborShare], printed[..3], _ => 0.0006);
        Compare(found, [StopperRate, ExporterShare, TradeShare], printed[3..], cell => Rounding * cell);
    }

    [Theory]
    [InlineData("sunk-cost", 3.50, 171.29, 13.38, 25.27, 27.71, 0.745 / 0.203)]
    [InlineData("fixed-cost", 3.51, 92.52, 42.68, 19.59, 13.67, 0.168 / 0.252)]
    [InlineData("permanent", 4.04, 69.01, 59.22, 8.19, 9.39, 0.070 / 0.180)]
    [InlineData("sunk-high", 3.07, 439.60, 1.26, 29.15, 35.09, 2.108 / 0.223)]
    public void Table_3_describes_exporters(string preset, params double[] printed)
    {
        QuantityValues found = Experiments.Steady($"preset={preset}").Baseline;
        double[] computed =
        [
            found[ExporterSizePremium], Workers * found[StarterRelativeSize], Workers * found[StopperRelativeSize],
            100 * found[StartupCostShare], 100 * found[ContinuationCostShare],
            found[MeanStartupCost] / found[MeanContinuationCost],
        ];

        // With a log standard deviation of 3.6, the authors' 20 nodes for the cost shock leave a visible error.
        double tolerance = preset == "permanent" ? 0.04 : Rounding;
        Assert.All(printed.Zip(computed), cell => Near.Relative(cell.First, cell.Second, tolerance));
    }

    [Theory]
    [InlineData("sunk-cost", 1.03, 0.84, 92.31, 1.06, -0.26, -0.45, -2.19, 11.13, 63.84, -35.51, 74.66, -10.30, -1.97)]
    [InlineData("no-cost", 0.73, 1.01, 44.60, 1.23, -0.09, -0.28, 1.21, 1.21, None, None, None, None, None)]
    [InlineData("fixed-cost", 0.87, 0.92, 63.79, 1.14, -0.18, -0.36, -0.17, 4.29, 23.48, -8.54, 24.49, -2.49, None)]
    [InlineData("permanent", 0.74, 0.87, 53.41, 1.09, -0.12, -0.30, 0.52, 2.72, 11.47, -4.02, 11.98, -1.64, 4.62)]
    [InlineData("no-capital", 0.79, 0.58, 92.31, None, -0.20, -0.39, -2.13, 11.20, 63.84, -35.51, 74.66, -10.30, -1.97)]
    [InlineData(
        "no-materials", 0.24, -0.01, 90.49, 0.37, -0.16, -0.47, -3.13, 10.05, 63.84, -35.51, 74.66, -10.30, -1.97)]
    [InlineData(
        "sunk-high", 1.20, 0.80, 128.32, 1.02, -0.32, -0.51, -4.38, 18.69, 152.87, -86.25, 132.33, -12.01, -2.77)]
    public void Table_5_has_the_gains_from_free_trade(string preset, double welfare, params double[] printed)
    {
        Result result = Experiments.Path($"preset={preset}", "reform.tariff=0");
        Quantity[] rows =
        [
            Consumption, TradeShare, Capital, ProductionLabor, FirmsNontradable, FirmsTradable, VarietiesTradable,
            StarterRate, StopperRate, ExporterShare, ProductivityPremium,
        ];

        Near.Absolute(welfare, result.Welfare!.TransitionPercent, 0.01);
        Compare(result.ChangePercent!, rows, printed[..^1], cell => Math.Max(0.01, Rounding * Math.Abs(cell)));

        // The premium's change is what is left of two large ones. Fixed-cost's printed -0.75 is a misprint.
        Compare(result.ChangePercent!, [ExporterSizePremium], printed[^1..], _ => 0.3);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("sunk-cost", 0.70, 1.60)]
    [InlineData("no-cost", 2.61, 3.78)]
    [InlineData("no-capital", 0.70, 1.17)]
    [InlineData("no-materials", 0.70, 0.71)]
    [InlineData("sunk-high", 0.51, 1.12)]
    public void Table_5_has_the_gains_over_autarky(string preset, double tariff, double gain)
    {
        Result result = Experiments.Steady(
            $"preset={preset}", $"parameters.tariff={Words.Exact(tariff)}", "reform.tariff=0");

        // Trade falls by 5 to 6% for each point of tariff, and the tariff is printed to a point.
        Near.Relative(1e-4, result.Baseline[TradeShare], 0.1);
        Near.Absolute(gain, result.Welfare!.SteadyStatePercent, 0.02);
    }

    [Fact]
    public void Section_5_has_trade_grow_slowly_and_consumption_overshoot()
    {
        Result result = Experiments.Path("reform.tariff=0");
        IReadOnlyList<double?> trade = result.Transition![TradeShare], exporters = result.Transition[ExporterShare];

        Near.Absolute(1.446, trade[1] / trade[0], 0.001);
        Near.Absolute(1.616, trade[2] / trade[0], 0.004);
        Near.Absolute(1.853, trade[6] / trade[0], 0.006);
        Near.Absolute(1, exporters[1] / exporters[0], 1e-12);
        Near.Absolute(1.23, exporters[2] / exporters[0], 0.005);
        Near.Absolute(1.004, result.Transition[Consumption].Max() / result.Reform![Consumption], 0.0005);
    }

    private static void Compare(QuantityValues found, Quantity[] rows, double[] printed, Func<double, double> tolerance)
    {
        Assert.Equal(rows.Length, printed.Length);
        foreach ((Quantity row, double cell) in rows.Zip(printed).Where(pair => !double.IsNaN(pair.Second)))
        {
            Near.Absolute(cell, found[row], tolerance(cell), row.Key);
        }
    }
}
