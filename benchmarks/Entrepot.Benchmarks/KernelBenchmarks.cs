using System.Numerics;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Probability;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra.Double;
using LibraryFourier = MathNet.Numerics.IntegralTransforms.Fourier;

namespace Entrepot.Benchmarks;

/// <summary>Each kernel of our own beside MathNet's, at the size that the main experiment uses.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
[CategoriesColumn]
public class KernelBenchmarks
{
    private const int Points = 64;
    private const int Frequencies = 512;
    private const int Unknowns = 5;

    private readonly double[] values = Wavy(Points), scratch = new double[Points];
    private readonly double[] first = new double[Points], second = new double[Points];
    private readonly double[] sequences = Wavy(Frequencies * Unknowns);
    private readonly DenseMatrix dense = DenseMatrix.Create(Points, Points, Entry);
    private readonly DenseMatrix smallDense = DenseMatrix.Create(10, 10, Entry);
    private readonly SmallMatrix small = new(10, 10, Entry);
    private readonly BandMatrix band = new(Points, Points, Entry);
    private readonly Fourier fourier = new(Frequencies, Unknowns);
    private readonly Complex[] block =
    [
        .. Enumerable.Range(0, Unknowns * Unknowns).Select(at => new Complex(Entry(at / Unknowns, at % Unknowns), 0.1)),
    ];

    [GlobalSetup]
    public void UseOneThread() => MathNet.Numerics.Control.UseSingleThread();

    [Benchmark(Baseline = true), BenchmarkCategory("product")]
    public void Product() => band.Multiply(values, values, first, second);

    [Benchmark, BenchmarkCategory("product")]
    public void MathNetProduct()
    {
        dense.Multiply(new DenseVector(values), new DenseVector(first));
        dense.Multiply(new DenseVector(values), new DenseVector(second));
    }

    [Benchmark(Baseline = true), BenchmarkCategory("lognormal")]
    public void PartialMeans()
    {
        Lognormal.LogLimits(values, scratch);
        new Lognormal(median: 1, sd: 1).Below(values, scratch, first, second);
    }

    [Benchmark, BenchmarkCategory("lognormal")]
    public void MathNetPartialMeans()
    {
        for (int index = 0; index < Points; index++)
        {
            double score = Math.Log(values[index]);
            (first[index], second[index]) = (Normal.CDF(0, 1, score), Math.Exp(0.5) * Normal.CDF(0, 1, score - 1));
        }
    }

    [Benchmark(Baseline = true), BenchmarkCategory("factor")]
    public object Factor() => new DominantLu([.. dense.Values], Points);

    [Benchmark, BenchmarkCategory("factor")]
    public object MathNetFactor() => dense.LU();

    [Benchmark(Baseline = true), BenchmarkCategory("fourier")]
    public void Transform() => fourier.Forward(sequences, Unknowns);

    [Benchmark, BenchmarkCategory("fourier")]
    public void MathNetTransform()
    {
        double[] padded = new double[Frequencies + 2];
        for (int unknown = 0; unknown < Unknowns; unknown++)
        {
            sequences.AsSpan(unknown * Frequencies, Frequencies).CopyTo(padded);
            LibraryFourier.ForwardReal(padded, Frequencies);
        }
    }

    [Benchmark(Baseline = true), BenchmarkCategory("inverse")]
    public void Invert() => ComplexInverse.Invert([.. block], Unknowns);

    [Benchmark, BenchmarkCategory("inverse")]
    public object MathNetInvert() =>
        new MathNet.Numerics.LinearAlgebra.Complex.DenseMatrix(Unknowns, Unknowns, block).Inverse();

    [Benchmark(Baseline = true), BenchmarkCategory("small solve")]
    public object SolveSmall() => small.Solve(small * small);

    [Benchmark, BenchmarkCategory("small solve")]
    public object MathNetSolveSmall() => smallDense.Solve(smallDense * smallDense);

    private static double[] Wavy(int length) =>
        [.. Enumerable.Range(0, length).Select(at => Math.Exp(3 * Math.Sin(at)))];

    private static double Entry(int row, int column) => row == column ? 2 : 0.1 / (1 + Math.Pow(row - column, 2));
}
