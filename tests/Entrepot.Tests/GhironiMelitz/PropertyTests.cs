using CsCheck;
using Entrepot.Analysis;
using Entrepot.Modeling;
using static Entrepot.Models.GhironiMelitz.Quantities;

namespace Entrepot.Tests.GhironiMelitz;

/// <summary>What must hold in economies far from the presets, after large reforms.</summary>
public class PropertyTests
{
    private const string ShortPath = "transition.periods=300";

    private static readonly Quantity[] Compared = [Consumption, Firms, Entrants, Exporters];

    private static readonly Gen<Economy> Economies = Gen.Select(
        InLogsBetween(1, 8), InLogsBetween(0.1, 2), InLogsBetween(1, 6), InLogsBetween(0.01, 0.1),
        InLogsBetween(0.3, 3), InLogsBetween(1e-4, 0.1), InLogsBetween(1, 1.8), InLogsBetween(0.4, 2.5),
        (curvature, thinness, aversion, deaths, labor, fixedCost, iceberg, entryCost) => new Economy(
            [
                Set("parameters.elasticity", 1 + curvature), Set("parameters.pareto_shape", curvature * (1 + thinness)),
                Set("parameters.risk_aversion", aversion), Set("parameters.death_rate", deaths),
                Set("parameters.labor_home", labor), Set("parameters.export_fixed_cost_foreign", fixedCost),
                Set("parameters.iceberg_home", iceberg),
            ],
            labor,
            entryCost));

    [Fact]
    public void Each_economy_solves_with_and_without_bonds() => Economies.Check(30, economy =>
    {
        Assert.InRange(Experiments.Path(economy.Reformed).Diagnostics.MaxResidual, 0, 1e-8);
        Assert.InRange(Experiments.Path([.. economy.Reformed, "preset=bonds"]).Diagnostics.MaxResidual, 0, 1e-8);
    });

    [Fact]
    public void Swapping_the_countries_swaps_the_paths() => Economies.Check(8, economy =>
    {
        string[] settings = [.. economy.Reformed, "preset=bonds"];

        AssertAlike(Experiments.Path(settings), Experiments.Path(Swapped(settings)), Country.Foreign, 1e-6);
    });

    [Fact]
    public void Doubling_labor_doubles_the_firms_and_leaves_welfare_alone() => Economies.Check(8, economy =>
    {
        Result small = Experiments.Path([.. economy.Reformed, ShortPath]);
        string[] others = [.. economy.Reformed.Where(setting => !setting.Contains("labor", StringComparison.Ordinal))];
        Result large = Experiments.Path(
            [.. others, ShortPath, Set("parameters.labor_home", 2 * economy.Labor), "parameters.labor_foreign=2"]);

        Near.Relative(2 * small.Transition![Firms][10]!.Value, large.Transition![Firms][10], 1e-8);
        Near.Absolute(small.Welfare!.TransitionPercent!.Value, large.Welfare!.TransitionPercent, 1e-6);
    });

    [Fact]
    public void Log_utility_is_the_limit_of_risk_aversion_near_one() => Economies.Check(8, economy =>
    {
        string[] others = [.. economy.Reformed.Where(setting => !setting.Contains("risk", StringComparison.Ordinal))];
        Result At(double aversion) =>
            Experiments.Path([.. others, ShortPath, Set("parameters.risk_aversion", aversion)]);

        AssertAlike(At(1), At(1 + 1e-9), Country.Home, 1e-6);
    });

    [Fact]
    public void A_reform_and_its_reversal_by_surprise_return_to_the_start() => Economies.Check(8, economy =>
    {
        Result result = Experiments.With(
            "[transition]\nperiods = 3000\n[[surprise]]\nperiod = 20\nentry_cost_home = 1", economy.Reformed);

        Assert.NotEqual(result.Baseline[Firms], result.Transition![Firms][20]!.Value, 1e-4);
        Assert.All(Compared, quantity =>
            Near.Relative(result.Baseline[quantity], result.Transition[quantity][2500], 1e-7, quantity.Key));
    });

    [Fact]
    public void A_reform_of_one_part_in_a_million_keeps_its_digits() => Economies.Check(8, economy =>
    {
        double Gain(double cost) => Experiments
            .Path([.. economy.Settings, ShortPath, Set("reform.entry_cost_home", cost)])
            .Welfare!.TransitionPercent!.Value;

        Near.Relative((Gain(1 + 1e-4) - Gain(1 - 1e-4)) / 200, Gain(1 + 1e-6), 1e-4);
    });

    /// <summary>Compares home in one result with a country in another.</summary>
    private static void AssertAlike(Result first, Result second, Country country, double tolerance)
    {
        Welfare gain = (country == Country.Home ? second.Welfare : second.ForeignWelfare)!;
        Near.Absolute(first.Welfare!.TransitionPercent!.Value, gain.TransitionPercent, 100 * tolerance);
        foreach (Quantity quantity in Compared)
        {
            Assert.All(first.Transition![quantity].Zip(second.Transition![quantity, country]).Take(50), pair =>
                Near.Absolute(pair.First!.Value, pair.Second, tolerance * first.Baseline[quantity], quantity.Key));
        }
    }

    private sealed record Economy(string[] Settings, double Labor, double NewEntryCost)
    {
        public string[] Reformed => [.. Settings, Set("reform.entry_cost_home", NewEntryCost)];

        public override string ToString() => string.Join(" --set ", Reformed);
    }
}
