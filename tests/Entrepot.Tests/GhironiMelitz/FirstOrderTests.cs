using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using Entrepot.Models;
using Entrepot.Models.GhironiMelitz;
using Entrepot.Scenarios;
using static Entrepot.Models.GhironiMelitz.Quantities;

namespace Entrepot.Tests.GhironiMelitz;

public class FirstOrderTests
{
    [Fact]
    public void A_productivity_shock_has_the_impact_of_the_published_replication()
    {
        QuantityPaths paths = Experiments.With("[impulse_response]").ImpulseResponse!.Paths;

        Near.Absolute(0.0028388, paths[Consumption][1], 5e-8);
        Near.Absolute(0.0395700, paths[Entrants][1], 5e-8);
        Assert.Equal((0, 0, 100), (paths[Consumption][0], paths[Firms][1], paths.Periods));
        Near.Relative(0.01 * Math.Pow(0.9, 9), paths[Shocks.Shock][10], 1e-13);
    }

    [Theory]
    [InlineData("financial-autarky", "productivity", 1)]
    [InlineData("bonds", "entry_cost", 1)]
    [InlineData("bonds", "iceberg", 1.3)]
    [InlineData("bonds", "export_fixed_cost", 0.008460243460243459)]
    public void A_lasting_shock_is_the_limit_of_small_reforms(string preset, string variable, double level)
    {
        const double Size = 1e-6;
        Result result = Experiments.With(
            $"[transition]\n[shocks]\nvariable = '{variable}'\npersistence = 1\n[impulse_response]\ncountry = "
            + "'foreign'\nsize = 1e-6",
            $"preset={preset}",
            "parameters.export_fixed_cost_home=0.001",
            $"reform.{variable}_foreign={Words.Exact(level * Math.Exp(Size))}");

        foreach ((Quantity quantity, Country country) in All.Where(quantity => quantity.HasPath).InEachCountry())
        {
            IReadOnlyList<double?> exact = result.Transition![quantity, country];
            double unit = quantity.Is(QuantityTraits.AnySign) ? 1 : exact[0]!.Value;
            Assert.All(result.ImpulseResponse!.Paths[quantity, country], (linear, period) =>
                Near.Absolute((exact[period] - exact[0])!.Value / unit, linear, 2e-4 * Size, quantity.Key));
        }
    }

    [Theory]
    [InlineData("financial-autarky", 0.95799, 0.95827, 1.05409, 1.05684)]
    [InlineData("bonds", 0.84170, 0.95827, 0.97276, 1.03952, 1.05409, 1.19878)]
    public void The_roots_are_Dynares(string preset, params double[] expected)
    {
        ParameterValues values = Presets.All.Single(known => known.Name == preset).Values;
        Evaluator equations = new(
            new WorldEquations(values), values, ((EquationModel)Catalog.GhironiMelitz).VaryingParameters);

        double[] roots = equations.Linearize(new SteadyState(equations, "").Levels).RootSizes()!;

        Near.All(expected, [.. roots.Where(root => root is > 0.01 and < 100)], 5e-6);
    }

    [Fact]
    public void Filtered_moments_are_Dynares()
    {
        SecondMoments cycle = Experiments.With("[moments]", "preset=business-cycle").Moments!.HpFiltered;

        Near.Relative(0.009416774871, cycle.Sd[OutputData], 1e-8);
        Near.Relative(0.9418917722, cycle.Autocorrelation[Firms], 1e-8);
        Near.Relative(0.4232630827, cycle.Correlation(OutputData, OutputData, Country.Home, Country.Foreign), 1e-8);
    }

    [Fact]
    public void A_variance_is_the_sum_of_squared_responses()
    {
        Result result = Experiments.With(
            "[moments]\n[shocks]\nshock_sd_foreign = 0\n[impulse_response]\nperiods = 2000", "preset=bonds");

        Assert.All(result.ImpulseResponse!.Paths.ByKey, path =>
            Near.Absolute(
                Math.Sqrt(path.Value.Sum(value => value * value)!.Value), result.Moments!.Raw.Sd.ByKey[path.Key], 1e-12)
        );
    }

    [Fact]
    public void What_does_not_move_has_no_correlations()
    {
        SecondMoments raw = Experiments
            .With("[moments]\n[shocks]\ncorrelation = 1", "preset=business-cycle")
            .Moments!.Raw;

        Assert.InRange(raw.Sd[RealExchangeRate], 0, 1e-13);
        Assert.Null(raw.Autocorrelation.Find(RealExchangeRate));
        Assert.Null(raw.Correlation(Consumption, TradeBalanceShare));
    }

    [Theory]
    [InlineData("[impulse_response]\nsize = -0.4", "crosses the bound of entrants, first in quarter 1")]
    [InlineData("[moments]\n[shocks]\nshock_sd = 0.1", "would often cross the bound of entrants")]
    [InlineData("[parameters]\nbond_fee = 0.1", "no bonds are traded")]
    [InlineData(
        "[parameters]\nexport_fixed_cost = 0\n[shocks]\nvariable = 'export_fixed_cost'\n[moments]", "move nothing")]
    [InlineData("[shocks]", "asks for nothing")]
    public void Doubtful_results_come_with_a_warning(string blocks, string phrase) =>
        Assert.Contains(Experiments.With(blocks).Warnings, warning =>
            warning.Contains(phrase, StringComparison.Ordinal));

    [Fact]
    public void The_builder_asks_for_the_same_as_the_blocks()
    {
        Scenario built = new ScenarioBuilder(Catalog.GhironiMelitz)
            .WithShocksTo(Parameters.Iceberg)
            .WithSetting(Shocks.ShockSd, 0.02, Country.Foreign)
            .WithImpulseResponse(size: -0.01, country: null)
            .WithMoments()
            .Build();
        Scenario read = ScenarioFile.Parse(
            Experiments.Baseline + "[moments]\n[shocks]\nvariable = 'iceberg'\nshock_sd_foreign = 0.02",
            "impulse_response.size=-0.01",
            "impulse_response.country=both");

        Assert.Equal(ScenarioFile.ToToml(read), ScenarioFile.ToToml(built));
    }
}
