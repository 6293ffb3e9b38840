using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Models;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Scenarios;

namespace Entrepot.Tests;

/// <summary>The library as a C# user meets it.</summary>
public class LibraryTests
{
    [Fact]
    public void The_example_in_the_docs_gives_the_papers_gains()
    {
        Scenario scenario = new ScenarioBuilder(Catalog.AlessandriaChoi)
            .WithPreset(Presets.SunkCost)
            .WithReform(Parameters.Tariff, 0)
            .WithTransition()
            .Build();

        Result result = Solver.Run(scenario);

        double? gain = result.Welfare!.TransitionPercent;                 // 1.04
        double trade = result.ChangePercent![Quantities.TradeShare];      // 92.2
        double? early = result.Transition![Quantities.ExporterShare][2];  // 0.278

        Near.Absolute(1.04, gain, 0.005);
        Near.Absolute(92.2, trade, 0.05);
        Near.Absolute(0.278, early, 0.0005);
    }

    [Fact]
    public void A_built_scenario_equals_the_same_one_from_text()
    {
        Scenario built = new ScenarioBuilder(Catalog.AlessandriaChoi)
            .WithBaseline(Parameters.Labor, 2, Country.Foreign)
            .WithReform(Parameters.Tariff, 0.2, Country.Home)
            .WithNumerics(NumericSettings.GridPoints, 81)
            .WithTransition(periods: 150)
            .Build();
        Scenario read = ScenarioFile.Parse(
            "model = 'alessandria-choi'",
            "parameters.labor_foreign=2",
            "reform.tariff_home=0.2",
            "numerics.grid_points=81",
            "transition.periods=150");

        Assert.Equal(ScenarioFile.ToToml(read), ScenarioFile.ToToml(built));
    }

    [Fact]
    public void The_builder_reports_every_mistake()
    {
        ScenarioBuilder builder = new ScenarioBuilder(Catalog.AlessandriaChoi)
            .WithBaseline(Parameters.Elasticity, 1)
            .WithReform(Parameters.Tariff, double.NaN);

        Assert.Equal(2, Assert.Throws<ScenarioException>(builder.Build).Mistakes.Count);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(2)]
    public void Welfare_is_the_lasting_rise_that_gives_the_same_utility(double riskAversion)
    {
        double Utility(double level) =>
            riskAversion == 1 ? Math.Log(level) : Math.Pow(level, 1 - riskAversion) / (1 - riskAversion);

        double gain = new Preferences(0.9, riskAversion).EquivalentGain([2, 1.5, 3], final: 2.5);

        Near.Relative(
            Utility(1.5) + (0.9 * Utility(3)) + (0.81 * Utility(2.5) / 0.1), Utility(2 * (1 + gain)) / 0.1, 1e-13);
    }
}
