using Entrepot.Modeling;

namespace Entrepot.Panels;

/// <summary>A share for each class of employment, over rows with positive employment.</summary>
/// <param name="Key">Its name in results.</param>
/// <param name="Floors">The employment at which each class starts.</param>
/// <param name="Shares">Null where the denominator is 0.</param>
internal sealed record SizeDistribution(string Key, int[] Floors, double?[] Shares)
{
    private static readonly int[] PlantFloors = Survey.SizeFloors;
    private static readonly int[] ExporterFloors = [0, 100, 250, 500, 1000, 2500];

    public IEnumerable<(string Key, double? Value)> Entries =>
        Shares.Select((share, index) => ($"{Key}[{index}]", share));

    public static SizeDistribution[] AllOf(Panel panel)
    {
        double[] plants = new double[PlantFloors.Length], workers = new double[PlantFloors.Length];
        double[] known = new double[ExporterFloors.Length], exporters = new double[ExporterFloors.Length];
        foreach (ref readonly PlantYear row in panel.Rows)
        {
            if (row.Employment > 0)
            {
                int narrow = ClassOf(row.Size, PlantFloors), wide = ClassOf(row.Size, ExporterFloors);
                plants[narrow]++;
                workers[narrow] += row.Employment;
                known[wide] += row.KnowsExports ? 1 : 0;
                exporters[wide] += row.IsExporter ? 1 : 0;
            }
        }

        SizeDistribution[] all =
        [
            new("plant_share_by_size", PlantFloors, [.. plants.Select(part => Share(part, plants.Sum()))]),
            new("employment_share_by_size", PlantFloors, [.. workers.Select(part => Share(part, workers.Sum()))]),
            new("exporter_share_by_size", ExporterFloors, [.. exporters.Zip(known, Share)]),
        ];
        return panel.Exports == ExportKind.None ? all[..^1] : all;
    }

    private static double? Share(double part, double whole) => whole > 0 ? part / whole : null;

    private static int ClassOf(double size, int[] floors)
    {
        int reached = 0;
        foreach (int floor in floors)
        {
            reached += size >= floor ? 1 : 0;
        }

        return reached - 1;
    }
}
