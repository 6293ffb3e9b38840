using BenchmarkDotNet.Attributes;
using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Scenarios;

namespace Entrepot.Benchmarks;

/// <summary>The main experiment, and how its cost grows with the size and the difficulty of the problem.</summary>
public class AlessandriaChoiBenchmarks
{
    private const string Ends = "model = \"alessandria-choi\"\n[reform]\ntariff = 0\n";
    private const string Path = Ends + "[transition]\n";

    private readonly Scenario main = ScenarioFile.Parse(Path);
    private readonly Scenario ends = ScenarioFile.Parse(Ends);
    private readonly Scenario war = ScenarioFile.Parse(Path, "reform.tariff=1.45");
    private readonly Scenario longer = ScenarioFile.Parse(Path, "transition.periods=3000");
    private readonly Scenario finer = ScenarioFile.Parse(Path, "numerics.grid_points=590");

    [Benchmark(Baseline = true)]
    public Result FreeTrade() => Solver.Run(main, threads: 1);

    [Benchmark]
    public Result SteadyStatesOnly() => Solver.Run(ends, threads: 1);

    [Benchmark]
    public Result TariffOf145Percent() => Solver.Run(war, threads: 1);

    [Benchmark]
    public Result TenTimesThePeriods() => Solver.Run(longer, threads: 1);

    [Benchmark]
    public Result TenTimesTheGrid() => Solver.Run(finer, threads: 1);
}
