using Entrepot.Panels;
using MathNet.Numerics.Statistics;

namespace Entrepot.Tests.Panels;

public class EstimatorTests
{
    private static readonly List<PanelRow> Rows = Industry.Simulate(seed: 11, plants: 2000);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Over_many_panels_the_estimates_centre_on_the_truth_and_their_errors_are_honest(bool yearEffects)
    {
        const int Draws = 100;
        PanelEstimates[] all =
        [
            .. Enumerable.Range(100, Draws)
                .Select(seed => Fit(Industry.Simulate(seed, plants: 2000), new() { YearEffects = yearEffects })),
        ];
        double[] truths = yearEffects
            ? [Industry.ReturnsToLabor, Industry.Persistence, Industry.ShockSd, Industry.Premium]
            : [Industry.ReturnsToLabor, Industry.Persistence, Industry.ShockSd, Industry.LogDemand, Industry.Premium];

        foreach ((int index, double truth) in truths.Index())
        {
            Estimate[] found = [.. all.Select(draw => draw.Parameters.ElementAt(index).Estimate)];
            double spread = found.Select(estimate => estimate.Value).StandardDeviation();

            // Each bound is three standard errors of the simulation itself.
            Near.Absolute(truth, found.Average(estimate => estimate.Value), 3 * spread / Math.Sqrt(Draws), $"{index}");
            Near.Relative(spread, found.Average(estimate => estimate.StandardError), 3 / Math.Sqrt(2 * Draws));
            Assert.InRange(found.Count(it => Math.Abs(it.Value - truth) < 1.96 * it.StandardError), 88, Draws);
        }

        Assert.InRange(all.Count(draw => draw.JPValue < 0.05), 0, 12);
    }

    [Fact]
    public void The_false_root_has_the_inertia_of_employment_for_its_persistence()
    {
        PanelEstimates estimates = Fit(Industry.Simulate(seed: 5, plants: 12_000));

        Assert.Equal(2, estimates.Roots.Count);
        (double persistence, double? error) = estimates.Persistence;
        Near.Absolute(Industry.Persistence, persistence, 3 * error!.Value);
        Near.Absolute(0.5, estimates.Roots[1].Coefficients.Persistence, 0.05);
    }

    [Fact]
    public void The_order_of_rows_changes_no_digit()
    {
        PanelRow[] shuffled = [.. Rows];
        new Random(1).Shuffle(shuffled);

        Assert.Equal(Fit(Rows).Parameters, Fit(shuffled).Parameters);
        Assert.Equal(PanelMoments.Of(Panel.FromRows(Rows)).Values, PanelMoments.Of(Panel.FromRows(shuffled)).Values);
    }

    [Fact]
    public void The_currency_moves_only_demand_and_the_elasticity_only_rescales()
    {
        PanelEstimates plain = Fit(Rows), other = Fit(Priced(_ => 1e9), new() { Elasticity = 5 });

        Near.Absolute(plain.ReturnsToLabor.Value * 7 / 8, other.ReturnsToLabor.Value * 4 / 5, 1e-6);
        Near.Absolute(plain.ShockSd.Value * 7 / 8, other.ShockSd.Value * 4 / 5, 1e-6);
        Near.Absolute(plain.LogDemand!.Value.Value + Math.Log(1e9), other.LogDemand?.Value, 1e-5);
        Near.Absolute(plain.JStatistic, other.JStatistic, 1e-4);
    }

    [Fact]
    public void Year_effects_absorb_any_inflation()
    {
        EstimationOptions options = new() { YearEffects = true };
        PanelEstimates real = Fit(Rows, options), nominal = Fit(Priced(year => 1 + (year % 5)), options);

        Near.All(
            [.. real.Parameters.Select(row => row.Estimate.Value)],
            [.. nominal.Parameters.Select(row => row.Estimate.Value)],
            1e-6);
        Assert.Null(nominal.LogDemand);
    }

    [Fact]
    public void Fixing_returns_to_labor_frees_a_condition()
    {
        PanelEstimates estimates = Fit(Rows, new() { ReturnsToLabor = Industry.ReturnsToLabor });

        Assert.Equal(new Estimate(Industry.ReturnsToLabor, null), estimates.ReturnsToLabor);
        Assert.Equal(4, estimates.JDegreesOfFreedom);
        Near.Absolute(Industry.ShockSd, estimates.ShockSd.Value, 3 * estimates.ShockSd.StandardError!.Value);
    }

    [Fact]
    public void Exit_that_the_earlier_year_tells_exactly_needs_no_correction()
    {
        PanelEstimates estimates = Fit(Industry.Simulate(seed: 3, plants: 6000, canFail: false)
            .GroupBy(row => row.Id)
            .SelectMany(plant => plant.Take(1 + plant.TakeWhile(row => row.Revenue > 40).Count())));

        Assert.Contains("tell exactly whether it exits", string.Concat(estimates.Warnings), StringComparison.Ordinal);
        Assert.Equal(7, estimates.ConditionCount);
        (double persistence, double? error) = estimates.Persistence;
        Near.Absolute(Industry.Persistence, persistence, 3 * error!.Value);
        Near.Absolute(Industry.ShockSd, estimates.ShockSd.Value, 3 * estimates.ShockSd.StandardError!.Value);
    }

    [Theory]
    [InlineData("flag", 7, null)]
    [InlineData("no exports", 5, "counted as productivity")]
    [InlineData("no exits", 7, "selection is uncorrected")]
    [InlineData("a stray year", 8, "In 2009, most plants")]
    [InlineData("new ids", 8, "In 2005, most plants")]
    [InlineData("no switches", 7, "not used as an instrument")]
    [InlineData("one share", 8, null)]
    [InlineData("exporters never exit", 8, null)]
    [InlineData("noisy revenue", 8, "no finite best size")]
    public void A_panel_that_lacks_something_loses_conditions_and_says_so(string change, int count, string? warning)
    {
        PanelEstimates estimates = Fit(Changed(change));

        Assert.Equal(count, estimates.ConditionCount);
        Assert.All(estimates.Parameters, row => Assert.InRange(row.Estimate.StandardError!.Value, 1e-12, 10));
        Assert.Contains(warning ?? "", string.Concat(estimates.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("few", "at least 50 pairs")]
    [InlineData("nobody exports", "Leave out --exports")]
    [InlineData("collinear", "collinear")]
    [InlineData("one size", "Log employment is constant")]
    [InlineData("all exported", "premium is infinite")]
    public void A_panel_that_cannot_identify_the_parameters_gives_no_numbers(string change, string phrase) =>
        Assert.Contains(
            phrase, Assert.Throws<PanelException>(() => Fit(Changed(change))).Message, StringComparison.Ordinal);

    [Fact]
    public void Small_panels_give_finite_numbers_or_a_reason() => Assert.All(Enumerable.Range(1, 30), seed =>
    {
        Command run = Toy.Run("estimate", Toy.CsvOf(Industry.Simulate(seed, plants: 5 + (2 * seed))), "--json");
        Assert.True(run.ExitCode is 0 or 2 or 3, run.Error);
        Assert.DoesNotContain("NaN", run.Output + run.Error, StringComparison.Ordinal);
    });

    private static PanelEstimates Fit(IEnumerable<PanelRow> rows, EstimationOptions? options = null) =>
        PanelEstimates.Of(Panel.FromRows(rows), options);

    private static IEnumerable<PanelRow> Priced(Func<int, double> price) => Rows.Select(row =>
        row with { Revenue = row.Revenue * price(row.Year), Exports = row.Exports * price(row.Year) });

    private static IEnumerable<PanelRow> Changed(string change)
    {
        Random random = new(1);
        Dictionary<string, int> lastYear = Rows.GroupBy(row => row.Id).ToDictionary(it => it.Key, it => it.Last().Year);
        return change switch
        {
            "few" => Rows.Take(40),
            "no exits" => Rows.Where(row => lastYear[row.Id] == 2008),
            "a stray year" => [.. Rows, Rows[^1] with { Year = 2009 }],
            _ => Rows.Select(row => change switch
            {
                "flag" => row with { Exports = row.Exports > 0 ? 1 : 0 },
                "new ids" => row.Year < 2005 ? row : row with { Id = $"new {row.Id}" },
                "no exports" => row with { Exports = null },
                "nobody exports" => row with { Exports = 0 },
                "no switches" => row with { Exports = row.Id[0] == '2' ? row.Revenue * random.NextDouble() : 0 },
                "one share" => row with { Exports = row.Exports > 0 ? row.Revenue / 4 : 0 },
                "all exported" => row with { Exports = row.Exports > 0 ? row.Revenue : 0 },
                "exporters never exit" =>
                    row.Year == lastYear[row.Id] && row.Year < 2008 ? row with { Exports = 0 } : row,
                "noisy revenue" => row with { Revenue = row.Revenue * Math.Exp(0.7 * random.NextDouble()) },
                "collinear" => row with { Employment = Math.Sqrt(row.Revenue!.Value) },
                _ => row with { Employment = 7 },
            }),
        };
    }
}
