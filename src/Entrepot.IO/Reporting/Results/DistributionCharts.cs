using Entrepot.Analysis;
using Entrepot.Modeling;
using MathNet.Numerics.Distributions;

namespace Entrepot.IO.Reporting.Results;

/// <summary>Firms by size and exporters by productivity, and any curves that are the model's own.</summary>
internal static class DistributionCharts
{
    private const int Places = 100;

    /// <summary>The smoothing's bandwidth, as a share of the axis. It hides the points of the models' grids.</summary>
    private const double Bandwidth = 0.03;

    /// <summary>The share of firms that is left out at each end of an axis.</summary>
    private const double LeftOut = 0.001;

    /// <summary>The years of the transition to show, or the first after each that the model lists.</summary>
    private static readonly int[] Years = [2, 10];

    public static IEnumerable<Chart> Of(Result result, Country country, Func<string, string> titled)
    {
        ILookup<int?, DistributionCell> byPeriod = result.Distribution
            .Where(cell => cell.Country == country && cell.Firms > 0 && cell.Size > 0)
            .ToLookup(cell => cell.Period);
        int perYear = result.Calendar()?.PeriodsPerYear ?? 1;
        (string Name, DistributionCell[] Cells)[] Dates(IEnumerable<int?> periods) =>
        [
            .. from period in periods.Distinct()
               where byPeriod.Contains(period)
               select (NameOf(period, perYear), byPeriod[period].ToArray()),
        ];

        IEnumerable<int?> between =
            Years.Select(year => byPeriod.Where(date => date.Key > (year - 1) * perYear).Min(date => date.Key));
        Chart?[] charts =
            byPeriod.Contains(0) ? [Sizes(Dates([0, null])), Exporters(Dates([0, null, .. between]))] : [];
        return charts.OfType<Chart>().Concat(Curves(result, country)).Select(chart =>
            chart with { Name = CountryNames.ResultKey(chart.Name, country), Title = titled(chart.Title) });
    }

    private static string NameOf(int? period, int perYear) =>
        period switch { 0 => "Baseline", null => "New steady state", _ => $"Year {(period + perYear - 1) / perYear}" };

    /// <summary>The range of a measure that holds nearly all firms.</summary>
    private static (double Low, double High) Bulk(
        IEnumerable<DistributionCell> cells, Func<DistributionCell, double> measure)
    {
        DistributionCell[] rising = [.. cells.OrderBy(measure)];
        double few = LeftOut * rising.Sum(cell => cell.Firms), below = 0, above = 0;
        return (
            measure(rising.First(cell => (below += cell.Firms) >= few)),
            measure(Enumerable.Reverse(rising).First(cell => (above += cell.Firms) >= few)));
    }

    private static Chart? Sizes((string Name, DistributionCell[] Cells)[] dates)
    {
        (double low, double high) = Bulk(dates.SelectMany(date => date.Cells), cell => Math.Log(cell.Size));
        double scale = 100 * Math.Log(2) / dates[0].Cells.Sum(cell => cell.Firms);
        return high <= low ? null : new Chart(
            "firms-by-size",
            "Firms by size",
            new Axis("Size", "production labor per firm, log scale") { IsLogarithmic = true },
            new Axis("Firms per doubling of size", "% of all baseline firms") { Marks = [new(0)] })
        {
            Caption = "Smoothed. The area under a curve is proportional to the number of firms.",
            Traces =
            [
                .. from date in dates
                   let density = Density(date.Cells, Bandwidth * (high - low))
                   select new Trace(date.Name, [.. Enumerable.Range(0, Places + 1)
                       .Select(place => low + ((high - low) * place / Places))
                       .Select(at => (Math.Exp(at), (double?)scale * density(at)))]),
            ],
        };
    }

    /// <summary>Firms over log size, by a normal kernel that is reflected at the smallest size.</summary>
    private static Func<double, double> Density(DistributionCell[] cells, double bandwidth)
    {
        (double At, double Firms)[] points =
            [.. cells.GroupBy(cell => cell.Size, (size, alike) => (Math.Log(size), alike.Sum(cell => cell.Firms)))];
        double least = points.Min(point => point.At);
        return at => points.Sum(point =>
            point.Firms * (Normal.PDF(point.At, bandwidth, at) + Normal.PDF((2 * least) - point.At, bandwidth, at)));
    }

    private static Chart? Exporters((string Name, DistributionCell[] Cells)[] dates)
    {
        DistributionCell[] all = [.. dates.SelectMany(date => date.Cells)];
        HashSet<string> sectors = [.. all.Where(cell => cell.IsExporter).Select(cell => cell.Sector)];
        if (sectors.Count == 0)
        {
            return null;
        }

        (double low, double high) =
            Bulk(all.Where(cell => sectors.Contains(cell.Sector)), cell => cell.LogProductivity);
        return new Chart(
            "exporters-by-productivity",
            "Exporters by productivity",
            new Axis("Productivity", "logarithm"),
            new Axis("Firms that export", "%") { Marks = [new(0)] })
        {
            Caption = "Exporters among the firms of each productivity, in the sectors that trade.",
            Traces =
            [
                .. dates.Select(date => new Trace(
                    date.Name,
                    [
                        .. from cell in date.Cells
                           where sectors.Contains(cell.Sector)
                           where cell.LogProductivity >= low && cell.LogProductivity <= high
                           group cell by cell.LogProductivity into alike
                           orderby alike.Key
                           let exporters = alike.Where(cell => cell.IsExporter).Sum(cell => cell.Firms)
                           select (alike.Key, (double?)100 * exporters / alike.Sum(cell => cell.Firms)),
                    ])),
            ],
        };
    }

    private static IEnumerable<Chart> Curves(Result result, Country country) =>
        from curve in result.Scenario.Model.Presentation.Curves
        from table in result.Tables.Where(table => table.Name == curve.Table)
        let columns = table.ValueColumns.ToList()
        select new Chart(
            curve.Table,
            curve.Title,
            new Axis(curve.X.Title) { IsLogarithmic = curve.IsLogarithmic },
            new Axis(curve.Y.Title) { IsLogarithmic = curve.IsLogarithmic })
        {
            Caption = $"The numbers are in {Writing.EarlierResult.FileOf(curve.Table)}.",
            Traces =
            [
                .. from row in table.Rows
                   where !row.Labels.Contains(country.Partner().Name())
                   let x = row.Values[columns.IndexOf(curve.X.Column)]!.Value
                   where x <= curve.LargestX
                   group (x, row.Values[columns.IndexOf(curve.Y.Column)]) by row.Labels[0] into stage
                   select new Trace(NameOf(stage.Key == ResultNumbers.Baseline ? 0 : null, perYear: 1), [.. stage]),
            ],
        };
}
