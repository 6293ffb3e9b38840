using BenchmarkDotNet.Attributes;
using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Scenarios;

namespace Entrepot.Benchmarks;

/// <summary>Each kind of job, and how the cost of a path grows with its horizon.</summary>
public class GhironiMelitzBenchmarks
{
    private const string Model = "model = \"ghironi-melitz\"\n";
    private const string Path = Model + "[reform]\nproductivity_home = 1.01\n[transition]\nperiods = 400\n";

    private readonly Scenario main = ScenarioFile.Parse(Path);
    private readonly Scenario longer = ScenarioFile.Parse(Path, "transition.periods=4000");
    private readonly Scenario longest = ScenarioFile.Parse(Path, "transition.periods=40000");
    private readonly Scenario moments = ScenarioFile.Parse(Model + "[moments]", "preset=business-cycle");
    private readonly Scenario bounds = ScenarioFile.Parse(
        Model,
        "preset=bonds",
        "parameters.export_fixed_cost=0.0035",
        "reform.entry_cost_home=2",
        "transition.periods=800");

    [Benchmark(Baseline = true)]
    public Result ProductivityRise() => Solver.Run(main, threads: 1);

    [Benchmark]
    public Result TenTimesThePeriods() => Solver.Run(longer, threads: 1);

    [Benchmark]
    public Result AHundredTimesThePeriods() => Solver.Run(longest, threads: 1);

    [Benchmark]
    public Result BoundsBind() => Solver.Run(bounds, threads: 1);

    [Benchmark]
    public Result Moments() => Solver.Run(moments, threads: 1);
}
