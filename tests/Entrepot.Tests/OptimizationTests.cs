using System.Text.Json.Nodes;
using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Modeling.Equations;

namespace Entrepot.Tests;

public class OptimizationTests
{
    private const string Plants = "model = 'alessandria-choi'\n";

    [Theory]
    [InlineData("best-response", "transition", -0.1617, 0.08, 0.672)]
    [InlineData("best-response", "steady-state", -0.2858, 0.08, 0.048)]
    [InlineData("nash", "transition", -0.1468, -0.1468, 4.016)]
    public void The_benchmarks_optimum_is_that_of_an_independent_solution(
        string game, string objective, double home, double foreign, double gain)
    {
        Result result = Solver.Run(
            ScenarioFile.Parse(Plants + $"[optimize]\ngame = '{game}'\nobjective = '{objective}'"));

        Near.All([home, foreign], [.. result.Optimum!.Values], 1e-4);
        Near.Absolute(gain, result.Welfare!.TransitionPercent, 0.003);
        Assert.Contains(result.Notes, note => note.Contains("lump sum", StringComparison.Ordinal));
        Assert.Contains(result.Notes, note => note.Contains("once and for all", StringComparison.Ordinal));
    }

    [Fact]
    public void No_country_gains_by_leaving_an_unequal_Nash_equilibrium()
    {
        const string World = Plants + "preset = 'no-materials'\n[parameters]\nlabor_foreign = 3\n";
        Result nash = Solver.Run(ScenarioFile.Parse(World + "[optimize]\ngame = 'nash'\nobjective = 'steady-state'"));

        foreach (Country country in CountryNames.Both)
        {
            foreach (double move in new[] { -0.3, -0.002, 0.002, 1 })
            {
                string own = $"tariff_{country.Name()}";
                IEnumerable<string> reform = nash.Optimum!.Select(choice =>
                    $"reform.{choice.Key}={Words.Exact(choice.Value + (choice.Key == own ? move : 0))}");
                Result other = Solver.Run(ScenarioFile.Parse(World, reform));
                Assert.True(other.WelfareOf(country)!.SteadyStatePercent < nash.WelfareOf(country)!.SteadyStatePercent);
            }
        }
    }

    [Fact]
    public void Bounds_rule_out_a_subsidy_and_the_result_says_that_they_bind()
    {
        Result result = Solver.Run(
            ScenarioFile.Parse(Plants + "[optimize]\nobjective = 'steady-state'\nbounds = [0, 1.5]"));

        Assert.Equal(0, result.Optimum!["tariff_home"]);
        Assert.Contains(result.Notes, note => note.Contains("at an end of that range", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("best-response", 1.2 + (0.1 * 0.5), 0.5)]
    [InlineData("nash", 1.2 / 0.9, 1.2 / 0.9)]
    public void A_far_peak_beats_a_near_one_in_a_model_that_the_search_has_never_seen(
        string game, double home, double foreign)
    {
        JsonNode optimum = Command
            .Solve(new TwoPeaks(), $"model = 'peaks'\n[optimize]\ngame = '{game}'", "--json")
            .Json["optimum"]!;

        Near.All([home, foreign], [(double)optimum["tariff_home"]!, (double)optimum["tariff_foreign"]!], 1e-5);
    }

    /// <summary>
    /// Consumption has a low peak at the baseline's tariff, and a high one at 1.2 plus a tenth of the partner's.
    /// </summary>
    private sealed class TwoPeaks : EquationModel
    {
        private static readonly Parameter Tariff = new("tariff", "", Interval.Any, "") { IsPerCountry = true };
        private static readonly Parameter Taste = new("taste", "", Interval.Any, "");
        private static readonly Quantity Level = new("consumption", "", QuantityTraits.HasPath);

        public override string Name => "peaks";

        public override string Description => "";

        public override IReadOnlyList<Parameter> Parameters => [Tariff, Taste];

        public override IReadOnlyList<Preset> Presets { get; } = [new("only", "", (Tariff, 0.5), (Taste, 0.5))];

        public override IReadOnlyList<Quantity> Quantities => [Level];

        protected override Household Household => new(Level, Taste, Taste);

        protected override EquationSystem Equations(ParameterValues values) => new Fixed(values);

        private sealed class Fixed : EquationSystem
        {
            private readonly ParameterValues values;
            private readonly Unknown one;

            public Fixed(ParameterValues values) => (this.values, one) = (values, Positive("one", 1));

            public override void Evaluate<T>(Period<T> period)
            {
                period.Impose("nothing moves", T.Log(period[one]));
                foreach (Country country in CountryNames.Both)
                {
                    double Peak(double place) => Math.Exp(-60 * Math.Pow(values[Tariff, country] - place, 2));
                    period.Report(
                        Level, 1 + Peak(0.5) + (1.1 * Peak(1.2 + (0.1 * values[Tariff, country.Partner()]))), country);
                }
            }
        }
    }
}
