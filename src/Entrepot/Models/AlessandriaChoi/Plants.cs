using System.Numerics;
using System.Numerics.Tensors;
using Entrepot.Numerics;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The masses of tradable plants that produce in one year, by z and export status.</summary>
internal sealed class Plants(int length)
{
    /// <summary>M_0.</summary>
    public double[] NonExporters { get; } = new double[length];

    /// <summary>M_1.</summary>
    public double[] Exporters { get; } = new double[length];

    /// <summary>The sums over these plants that markets depend on.</summary>
    public PlantTotals Total(PlantProcess process, ExportChoices choices)
    {
        Span<Vector<double>> local = Lanes.Of(NonExporters),
            exporters = Lanes.Of(Exporters),
            size = Lanes.Of(process.Size);
        Span<Vector<double>> startOutlay = Lanes.Of(choices.StartOutlay), stayOutlay = Lanes.Of(choices.ContinueOutlay);
        Vector<double> firms = default, totalSize = default, exporterSize = default, outlay = default;
        for (int z = 0; z < size.Length; z++)
        {
            firms += local[z] + exporters[z];
            totalSize += size[z] * (local[z] + exporters[z]);
            exporterSize += size[z] * exporters[z];
            outlay += (startOutlay[z] * local[z]) + (stayOutlay[z] * exporters[z]);
        }

        return new PlantTotals(Vector.Sum(firms), Vector.Sum(totalSize), Vector.Sum(exporterSize), Vector.Sum(outlay));
    }

    /// <summary>
    /// The laws of motion after (33): plants choose next year's status, then die or move, and entrants join.
    /// </summary>
    /// <param name="year">The year that these plants follow from.</param>
    /// <param name="scratch">Working memory.</param>
    public void FollowFrom(CountryYear year, Plants scratch)
    {
        Span<Vector<double>> local = Lanes.Of(year.Plants.NonExporters), exporters = Lanes.Of(year.Plants.Exporters);
        Span<Vector<double>> start = Lanes.Of(year.Choices.Start), stay = Lanes.Of(year.Choices.Continue);
        Span<Vector<double>> willNot = Lanes.Of(scratch.NonExporters), willExport = Lanes.Of(scratch.Exporters);
        for (int z = 0; z < local.Length; z++)
        {
            willExport[z] = (start[z] * local[z]) + (stay[z] * exporters[z]);
            willNot[z] = ((Vector<double>.One - start[z]) * local[z]) + ((Vector<double>.One - stay[z]) * exporters[z]);
        }

        year.Process.Moves.Move(scratch.NonExporters, scratch.Exporters, NonExporters, Exporters);
        double[] joined = year.Policy.IsExportingFree ? Exporters : NonExporters;
        TensorPrimitives.MultiplyAdd(year.Process.Entrants, year.TradableEntry.Entrants, joined, joined);
    }
}

/// <summary>Sums over a country's tradable plants.</summary>
/// <param name="Firms">N_T, equation (30).</param>
/// <param name="Size">The sum of a(z) over all of them.</param>
/// <param name="ExporterSize">The sum of a(z) over exporters.</param>
/// <param name="ExportCostLabor">L_X, equation (40).</param>
internal readonly record struct PlantTotals(double Firms, double Size, double ExporterSize, double ExportCostLabor);
