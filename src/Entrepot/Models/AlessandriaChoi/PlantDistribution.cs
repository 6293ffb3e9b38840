using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Lists plants by productivity, sector and export status.</summary>
internal static class PlantDistribution
{
    /// <summary>After this year only every tenth is listed, and the last, to keep the file small.</summary>
    private const int LastYearListedInFull = 50;

    public static IEnumerable<DistributionCell> OfSteadyState(WorldSteadyState world, Stage stage) =>
        CountryNames.Both.SelectMany(country =>
            Cells(world[country].Year, world[country].Nontradables, stage, stage == Stage.Baseline ? 0 : null, country)
        );

    public static IEnumerable<DistributionCell> OfPath(WorldPath path) =>
        from country in CountryNames.Both
        from year in path[country].Zip(path.Nontradables(country), Enumerable.Range(1, path.Periods))
        let period = year.Third
        where period <= LastYearListedInFull || period % 10 == 0 || period == path.Periods
        from cell in Cells(year.First, year.Second, Stage.Transition, period, country)
        select cell;

    private static IEnumerable<DistributionCell> Cells(
        CountryYear year, double[] nontradables, Stage stage, int? period, Country country)
    {
        double laborPerProfit = (year.Economy.Elasticity - 1) * (1 - year.Economy.CapitalShare);
        (string Sector, bool IsExporter, double Labor, double[] Masses)[] groups =
        [
            ("tradable", false, year.LaborPerSize, year.Plants.NonExporters),
            ("tradable", true, year.LaborPerSize * (1 + year.Reach), year.Plants.Exporters),
            ("nontradable", false, laborPerProfit * year.NontradableProfit, nontradables),
        ];
        return
            from kind in groups
            from node in Enumerable.Range(0, year.Process.Grid.Points)
            select new DistributionCell(stage, period, country, kind.Sector)
            {
                IsExporter = kind.IsExporter,
                LogProductivity = year.Process.LogProductivity[node],
                Size = kind.Labor * year.Process.Size[node],
                Firms = kind.Masses[node],
            };
    }
}
