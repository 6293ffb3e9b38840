using BenchmarkDotNet.Attributes;
using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Scenarios;

namespace Entrepot.Benchmarks;

/// <summary>The draft's experiment, and how its cost moves with threads, the grid and the hiring cost.</summary>
public class CosarGunerTyboutBenchmarks
{
    private const string Cut = "model = \"cosar-guner-tybout\"\npreset = \"colombia\"\n[reform]\niceberg = 1.65\n";

    private readonly Scenario main = ScenarioFile.Parse(Cut);
    private readonly Scenario curved = ScenarioFile.Parse(Cut, "parameters.vacancy_cost_curvature=3.5");

    private readonly Scenario finer = ScenarioFile.Parse(
        Cut, "numerics.productivity_points=321", "numerics.employment_points=321");

    [Benchmark(Baseline = true)]
    public Result IcebergCut() => Solver.Run(main, threads: 1);

    [Benchmark]
    public Result TwoThreads() => Solver.Run(main, threads: 2);

    [Benchmark]
    public Result AnotherCurvature() => Solver.Run(curved, threads: 1);

    [Benchmark]
    public Result TenTimesTheStates() => Solver.Run(finer, threads: 1);
}
