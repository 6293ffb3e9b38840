using System.Numerics;
using System.Numerics.Tensors;
using BenchmarkDotNet.Attributes;
using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Numerics;
using Entrepot.Scenarios;

namespace Entrepot.Benchmarks;

/// <summary>The authors' small cut in trade costs, and how its cost grows with the size and the difficulty.</summary>
public class AtkesonBursteinBenchmarks
{
    private const string Ends = "model = \"atkeson-burstein\"\n[reform]\niceberg = 1.442076576983\n";
    private const string Path = Ends + "[transition]\nperiods = 7348\n";

    private readonly Scenario main = ScenarioFile.Parse(Path);
    private readonly Scenario ends = ScenarioFile.Parse(Ends);
    private readonly Scenario unequal = ScenarioFile.Parse(Ends, "parameters.labor_foreign=2");
    private readonly Scenario bound = ScenarioFile.Parse(Path, "preset=high", "reform.iceberg=1.2264");
    private readonly Scenario longer = ScenarioFile.Parse(Path, "transition.periods=73480");
    private readonly Scenario wider = ScenarioFile.Parse(Path, "numerics.z_max=208");

    [Benchmark(Baseline = true)]
    public Result SmallCut() => Solver.Run(main, threads: 1);

    [Benchmark]
    public Result SteadyStatesOnly() => Solver.Run(ends, threads: 1);

    [Benchmark]
    public Result UnequalCountries() => Solver.Run(unequal, threads: 1);

    [Benchmark]
    public Result EntryStops() => Solver.Run(bound, threads: 1);

    [Benchmark]
    public Result TenTimesThePeriods() => Solver.Run(longer, threads: 1);

    [Benchmark]
    public Result TenTimesTheNodes() => Solver.Run(wider, threads: 1);
}

/// <summary>The logarithms of one period's gains from innovation, beside the library's.</summary>
public class LogarithmBenchmarks
{
    private const int Nodes = 208;

    private readonly double[] gains = [.. Enumerable.Range(1, Nodes).Select(node => 0.03 * node)];
    private readonly double[] logs = new double[Nodes];

    [Benchmark(Baseline = true)]
    public void Logarithms()
    {
        Span<Vector<double>> from = Lanes.Of(gains), to = Lanes.Of(logs);
        for (int index = 0; index < from.Length; index++)
        {
            to[index] = PositiveLog.Of(from[index]);
        }
    }

    [Benchmark]
    public void LibraryLogarithms() => TensorPrimitives.Log<double>(gains, logs);
}
