using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Models.AtkesonBurstein;
using static Entrepot.Models.AtkesonBurstein.Quantities;
using static Entrepot.Tests.AtkesonBurstein.Experiments;

namespace Entrepot.Tests.AtkesonBurstein;

public class TransitionTests
{
    [Theory]
    [MemberData(nameof(SteadyStateTests.PresetNames), MemberType = typeof(SteadyStateTests))]
    public void A_reform_of_nothing_gives_a_flat_path(string preset)
    {
        Result result = Path(100, $"preset={preset}");

        Assert.All(result.Transition!.ByKey, path =>
            Assert.All(path.Value, value => Near.Relative(result.Baseline.ByKey[path.Key], value, 1e-10, path.Key)));
    }

    [Fact]
    public void Where_all_firms_export_the_economy_jumps_to_its_new_steady_state()
    {
        Result result = Path(60, "parameters.export_fixed_cost=0", "reform.iceberg=1.2");
        double gain = Math.Pow((1 + Math.Pow(1.2, -4)) / (1 + (3.0 / 13)), 0.25);

        Assert.All(result.Transition![Consumption].Skip(1), consumption =>
            Near.Relative(gain * result.Baseline[Consumption], consumption, 1e-10));
        Near.Relative(100 * (gain - 1), result.Welfare!.TransitionPercent, 1e-9);
    }

    [Fact]
    public void To_first_order_welfare_rises_by_the_trade_share_whatever_firms_do() =>
        Assert.All(["high", "moderate", "low"], preset =>
        {
            // With research made of labor alone the equilibrium is efficient, so the envelope theorem applies.
            Result result = Path(3000, Cut(preset, 1 - 1e-6));
            QuantityPaths paths = result.Transition!;
            Near.Relative(result.Baseline[TradeShare], result.In("elasticities", "welfare"), 1e-4);
            Assert.True(paths[Entrants][1] < paths[Entrants][0]);
        });

    [Fact]
    public void Entry_stops_after_a_large_cut_and_the_result_says_when()
    {
        Result result = Path(1800, Cut("high", 0.85));

        Assert.Equal(Enumerable.Range(1, 21), result.Bounds["entrants"]);
        Assert.Contains("Entry stops in periods 1-21.", result.Notes);
        Assert.All(result.Transition![Entrants], entrants => Assert.True(entrants >= 0));
    }

    [Fact]
    public void A_node_splits_only_while_its_firms_are_indifferent()
    {
        Result result = Path(1200, Cut("high", 0.7));
        QuantityPaths paths = result.Transition!;
        (WorldPath path, double reach) = Solved(result);
        IReadOnlyList<int> split = path.PeriodsWhere(period => !double.IsInteger(period.Cutoffs.Export));

        Assert.NotEmpty(split);
        Assert.All(split, period =>
        {
            double size = Math.Exp(path.Lattice.LogSize((int)path.Outcomes[period - 1].Cutoffs.Export));
            Near.Relative(1.4, paths[ProfitConstant][period] * reach * size, 1e-10);
        });
        Assert.Contains(result.Notes, note => note.Contains("are indifferent in periods", StringComparison.Ordinal));
    }

    [Fact]
    public void The_lattice_deepens_when_small_firms_hang_on_longer_than_in_either_steady_state()
    {
        string[] settings = ["reform.labor=8", "parameters.periods_per_year=2", "parameters.risk_aversion=4"];
        Result deep = Path(200, [.. settings, "numerics.z_min=-20"]);
        double bottom = Math.Min(deep.Baseline[ExitCutoff], deep.Reform![ExitCutoff]) - 0.01;
        Result usual = Path(200, [.. settings, Set("numerics.z_min", bottom)]);

        // That lattice has one node below the steady states' cutoffs, and a step is 0.177.
        Assert.Contains(deep.Distribution, cell => 4 * cell.LogProductivity < bottom - 0.177);
        Assert.All(deep.Transition![Firms].Zip(usual.Transition![Firms]), firms =>
            Near.Relative(firms.First!.Value, firms.Second, 1e-8));
    }

    [Fact]
    public void The_cells_of_a_date_hold_all_of_its_firms_and_production_labor()
    {
        Result result = Path(600, Cut("low", 0.965));

        Assert.All(result.Distribution.GroupBy(cell => (cell.Period, cell.Country)), cells =>
        {
            double? Total(Quantity quantity) =>
                cells.Key.Period is { } period ? result.Transition![quantity][period] : result.Reform![quantity];
            Near.Relative(cells.Sum(cell => cell.Firms), Total(Firms), 1e-12);
            Near.Relative(cells.Sum(cell => cell.Firms * cell.Size), Total(ProductionLabor), 1e-12);
        });
        Assert.Contains(result.Notes, note => note.Contains("not reached the new steady", StringComparison.Ordinal));
    }

    [Fact]
    public void The_written_scenario_repeats_the_result_with_any_threads()
    {
        Result first = Path(300, [.. Cut("all-export", 0.9), "size_range.median=100"]);
        Result again = Solver.Run(ScenarioFile.Parse(ScenarioText.Toml(first.Scenario)), threads: 7);

        Assert.Equal(first.Transition![Consumption], again.Transition![Consumption]);
        Assert.Equal(first.Sections["size_slopes"].ByKey, again.Sections["size_slopes"].ByKey);
    }

    private static (WorldPath Path, double Reach) Solved(Result result)
    {
        SteadyStatePair ends = SteadyStatePair.Solve(result.Scenario.Experiment);
        StationaryChoices final = ends.After.Home.Firms.Choices;
        WorldPath path = new(
            Inheritance.Of(ends.Before.Home),
            new TermsPath(new Schedule([result.Scenario.Reform!])),
            ends.After.Home,
            result.Transition!.Periods);
        CutoffSearch.Solve(path, ends.Numerics);
        return (path, final.Reach);
    }
}
