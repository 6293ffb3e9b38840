using Entrepot.Analysis;
using Entrepot.Modeling;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Numerics.Paths;
using static Entrepot.Models.AlessandriaChoi.Quantities;

namespace Entrepot.Tests.AlessandriaChoi;

/// <summary>What must hold in any solution, though the solver never imposes it.</summary>
public class IdentityTests
{
    public static TheoryData<string> PresetNames => [.. Presets.All.Select(preset => preset.Name)];

    [Theory]
    [MemberData(nameof(PresetNames))]
    public void A_reform_of_nothing_gives_a_flat_path(string preset)
    {
        Result result = Experiments.Path($"preset={preset}");

        Assert.All(result.Transition!.ByKey, path =>
            Assert.All(path.Value, value => Near.Relative(result.Baseline.ByKey[path.Key], value, 1e-10, path.Key)));
        Near.Absolute(0, result.Welfare!.TransitionPercent, 1e-9);
        Assert.Contains("changes nothing", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(PresetNames))]
    public void The_household_spends_its_income_in_every_year(string preset)
    {
        WorldPath path = Experiments.Unsolved(
            120, $"preset={preset}", "reform.tariff_home=0.3", "reform.labor_foreign=1.2");
        Assert.True(PathSolver.Solve(path, tolerance: 1e-10, maxSweeps: 1000, threads: 1).Converged);

        Assert.All(CountryNames.Both.SelectMany(country => path[country]), year =>
            Near.Absolute(0, Equilibrium.HouseholdBudget(year), 1e-8));
    }

    [Fact]
    public void Plants_change_by_births_less_deaths()
    {
        Result result = Experiments.Path("reform.tariff=0.3");
        Productivity productivity = new(result.Scenario.Baseline);
        ILookup<int?, DistributionCell> years =
            result.Distribution.Where(cell => cell.Country == Country.Home).ToLookup(cell => cell.Period);
        double Deaths(int? year) => years[year].Sum(cell => cell.Firms * productivity.Death(cell.LogProductivity));

        Near.Relative(result.Reform![Entrants], Deaths(null), 1e-11);
        for (int year = 0; year < 50; year++)
        {
            double firms = years[year].Sum(cell => cell.Firms);
            Near.Relative(firms, result.Transition![Firms][year], 1e-11);
            Near.Relative(
                firms + result.Transition[Entrants][year]!.Value - Deaths(year),
                result.Transition[Firms][year + 1],
                1e-11);
            Near.Relative(
                years[year].Sum(cell => cell.Firms * cell.Size), result.Transition[ProductionLabor][year], 1e-10);
        }
    }

    [Fact]
    public void Nearly_equal_countries_behave_as_equal_ones()
    {
        Result equal = Experiments.Path("reform.tariff=0");
        Result nearly = Experiments.Path("reform.tariff=0", "parameters.labor_foreign=1.00000001");

        Near.Absolute(equal.Welfare!.TransitionPercent!.Value, nearly.ForeignWelfare!.TransitionPercent, 1e-6);
    }

    [Fact]
    public void Without_export_costs_trade_has_its_closed_form()
    {
        Result result = Experiments.Steady("preset=no-cost", "parameters.materials_share=0");
        double reach = Math.Pow(1.08, -5) * Math.Pow(1.757, -4);

        Near.Relative(0.21 * reach / (1 + (1.08 * reach)), result.Baseline[TradeShare], 1e-12);
    }
}
