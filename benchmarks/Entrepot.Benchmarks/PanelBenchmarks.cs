using System.Globalization;
using BenchmarkDotNet.Attributes;
using Entrepot.IO;
using Entrepot.Panels;
using MathNet.Numerics.Distributions;

namespace Entrepot.Benchmarks;

/// <summary>Reading, measuring and estimating, and how their cost grows with a panel.</summary>
public class PanelBenchmarks
{
    private const int Years = 10;

    private static readonly PanelColumns Columns =
        new() { Id = "plant", Year = "year", Revenue = "sales", Employment = "workers", Exports = "exports" };

    private string path = "";
    private Panel panel = null!;

    [Params(50_000, 500_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void WritePanel()
    {
        path = Path.GetTempFileName();
        File.WriteAllLines(path, Lines().Prepend("plant,year,sales,workers,exports"));
        panel = ReadCsv();
    }

    [GlobalCleanup]
    public void DeletePanel() => File.Delete(path);

    [Benchmark]
    public Panel ReadCsv() => PanelFile.Read(path, Columns);

    [Benchmark]
    public PanelMoments Moments() => PanelMoments.Of(panel);

    [Benchmark]
    public PanelEstimates Estimate() => PanelEstimates.Of(panel);

    [Benchmark]
    public PanelEstimates EstimateWithYearEffects() => PanelEstimates.Of(panel, new() { YearEffects = true });

    /// <summary>A plant exits when its productivity is low, and an entrant takes its place.</summary>
    private IEnumerable<string> Lines()
    {
        Normal noise = new(0, 1, new Random(1));
        (int plant, double productivity, double labor) = (0, 0, 3);
        for (int row = 0; row < Rows; row++)
        {
            productivity = (0.8 * productivity) + (0.5 * noise.Sample());
            if (row % Years == 0 || productivity < -0.7)
            {
                (plant, productivity, labor) = (plant + 1, 0.6 * noise.Sample(), 3);
            }

            labor = 1.5 + (0.5 * labor) + (0.25 * productivity) + (0.15 * noise.Sample());
            double share = productivity + noise.Sample() > 1.5 ? 0.2 * Math.Exp(0.2 * noise.Sample()) : 0;
            double sales = Math.Exp(3 + share + productivity + (0.7 * labor));
            yield return string.Create(
                CultureInfo.InvariantCulture,
                $"{plant},{2001 + (row % Years)},{sales:G6},{Math.Exp(labor):G6},{share * sales:G6}");
        }
    }
}
