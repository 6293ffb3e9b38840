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
    public void It_solves(string name) =>
        Assert.InRange(Solver.Run(ScenarioFile.Read(Path.Combine(Folder, name))).Diagnostics.MaxResidual, 0, 1e-8);
}
