using Entrepot.Analysis;
using Entrepot.IO;

namespace Entrepot.Tests.Hard;

/// <summary>Scenarios from benchmarks/robustness that each need one of the solvers' last resorts.</summary>
public class HardScenarioTests
{
    private static readonly string Folder = Repository.PathOf("tests/Entrepot.Tests/Hard");

    public static TheoryData<string> Names =>
        [.. Directory.GetFiles(Folder, "*.json").Select(file => new FileInfo(file).Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_solves(string name) => Assert.InRange(Solve(name).Diagnostics.MaxResidual, 0, 1e-8);

    /// <summary>The gain is from an independent solution by Newton's method, on another grid.</summary>
    [Fact]
    public void A_path_that_never_settles_has_the_right_welfare_and_a_warning()
    {
        Result result = Solve("lending-near-autarky.json");

        Near.Relative(-0.00968111, result.Welfare!.TransitionPercent, 1e-5);
        Assert.Contains(result.Warnings, warning => warning.Contains("settles too slowly", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("1.383")]
    [InlineData("1.386")]
    [InlineData("2")]
    public void Lending_near_autarky_is_not_solved_by_luck(string tariff)
    {
        Result result = Solve("lending-near-autarky.json", $"reform.tariff_home={tariff}");

        Assert.InRange(result.Diagnostics.MaxResidual, 0, 1e-8);
    }

    private static Result Solve(string name, params string[] settings) =>
        Solver.Run(ScenarioFile.Read(Path.Combine(Folder, name), settings));
}
