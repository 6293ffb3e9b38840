using System.Text.Json.Nodes;
using ClosedMelitz;
using Entrepot.Modeling;
using Entrepot.Modeling.Equations;

namespace Entrepot.Tests.Equations;

/// <summary>A model written outside the library gets the same scenarios and outputs as those inside it.</summary>
public class OwnModelTests
{
    private static readonly ClosedMelitzModel Model = new();
    private static readonly string Example = Repository.Read("examples/closed-melitz/deregulation.toml");

    [Fact]
    public void The_docs_show_the_example_as_it_is_compiled() =>
        Assert.Contains(
            Repository.Read("examples/closed-melitz/ClosedMelitzModel.cs"),
            Repository.Read("docs/adding-a-model.md"),
            StringComparison.Ordinal);

    [Fact]
    public void Its_steady_states_have_their_closed_forms()
    {
        JsonNode result = Command.Solve(Model, Example, "--json").Json;

        // Free entry makes active_share · f (θ-1) / (k-θ+1) equal to κ f_E, and entry labor does not depend on f_E.
        Near.Relative(((1 / (0.96 * 0.9)) - 1) / 0.3, (double)result["baseline"]!["active_share"]!, 1e-12);
        Near.Relative(25, (double)result["change_pct"]!["firms"]!, 1e-10);
        Near.Relative(100 * (Math.Pow(1.25, 1.0 / 4) - 1), (double)result["welfare"]!["steady_state_pct"]!, 1e-10);
    }

    [Fact]
    public void It_gets_every_output_and_the_written_scenario_repeats_it()
    {
        using Scratch scratch = new();

        Command first = Command.Solve(Model, Example, "--json", "--out", scratch.Folder);

        Assert.Equal(
            [
                "correlations.csv",
                "impulse_response.csv",
                "moments.csv",
                "result.json",
                "scenario.toml",
                "summary.csv",
                "transition.csv",
            ],
            scratch.DataNames);
        Assert.Equal(
            first.Repeatable(),
            Command.Solve(Model, File.ReadAllText(scratch["scenario.toml"]), "--json").Repeatable());
        Assert.StartsWith("Welfare rises by", Command.Solve(Model, Example).Output, StringComparison.Ordinal);
        Assert.Contains(
            "operating_cost", Command.Run([Model], [], ["models", Model.Name]).Output, StringComparison.Ordinal);
        Assert.Equal(0, Command.Solve(Model, Command.Run([Model], [], ["new", Model.Name]).Output).ExitCode);
    }

    [Fact]
    public void It_gets_bounds_and_checked_input()
    {
        Assert.Contains(
            "Entry stops in years 1-",
            Command.Solve(Model, Example, "--set", "reform.entry_cost=20").Output,
            StringComparison.Ordinal);
        Command.Solve(Model, Example, "--set", "reform.pareto_shape=2", "--set", "reform.entry_cots=1")
            .AssertFails(2, "average sales are infinite", "Did you mean \"entry_cost\"?");
    }

    [Theory]
    [InlineData(1.5, 3, "has no stable solution: a deviation from it grows by the factor 1.5")]
    [InlineData(0.2, 0.5, "has many stable solutions: a root of 0.5")]
    [InlineData(1, 2, "has a unit root")]
    public void Too_few_or_too_many_stable_roots_are_told_apart(double first, double second, string phrase)
    {
        string scenario =
            $"model = 'roots'\n[parameters]\nfirst = {Words.Exact(first)}\nsecond = {Words.Exact(second)}\n";

        Command.Solve(new TwoRoots(), scenario + "[moments]").AssertFails(2, phrase);
        Command.Solve(new TwoRoots(), scenario + "[transition]").AssertFails(2, phrase);
    }

    [Fact]
    public void A_slow_path_is_waited_for_though_no_quantity_is_marked_slow()
    {
        const string Scenario = "model = 'roots'\n[parameters]\nfirst = 0.99\n[reform]\nsecond = 3\n[transition]";

        JsonNode result = Command.Solve(new TwoRoots(), Scenario, "--json").Json;

        Assert.Equal(1000, (int)result["diagnostics"]!["periods"]!);
        Assert.Contains("household's tastes", (string)result["warnings"]![0]!, StringComparison.Ordinal);
    }

    [Fact]
    public void A_shocked_parameter_that_the_equations_read_as_a_constant_is_refused() =>
        Assert.Contains(
            "must read second from the period",
            Assert
                .Throws<InvalidOperationException>(() =>
                    Command.Solve(new TwoRoots(shocksBoth: true), "model = 'roots'"))
                .Message,
            StringComparison.Ordinal);

    /// <summary>x(t+1) - (a + b) x(t) + a b x(t-1) = 0, in deviations from b. Its roots are a and b.</summary>
    private sealed class TwoRoots(bool shocksBoth = false) : EquationModel
    {
        private static readonly Parameter First = new("first", "", Interval.Any, ""),
            Second = new("second", "", Interval.Any, "");
        private static readonly Quantity Level = new("level", "", QuantityTraits.HasPath);

        public override string Name => "roots";

        public override string Description => "";

        public override IReadOnlyList<Parameter> Parameters => [First, Second];

        public override IReadOnlyList<Preset> Presets { get; } = [new("stable", "", (First, 0.5), (Second, 2))];

        public override IReadOnlyList<Quantity> Quantities => [Level];

        protected internal override IReadOnlyList<Parameter> ShockedParameters =>
            shocksBoth ? [First, Second] : [First];

        protected override Household Household => new(Level, First, Second);

        protected override EquationSystem Equations(ParameterValues values) => new Step(values[First], values[Second]);

        private sealed class Step : EquationSystem
        {
            private readonly Unknown x;
            private readonly double rest, sum, product;

            public Step(double first, double second) =>
                (x, rest, sum, product) = (AnySign("x", second), second, first + second, first * second);

            public override void Evaluate<T>(Period<T> period)
            {
                T gap = period[x] - rest, before = period.Previous(x) - rest, after = period.Next(x) - rest;
                period.Impose("the recursion", after - (sum * gap) + (product * before) + (0 * period[First]));
                period.Report(Level, period[x]);
            }
        }
    }
}
