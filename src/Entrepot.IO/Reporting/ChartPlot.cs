using OxyPlot;
using OxyPlot.Legends;

namespace Entrepot.IO.Reporting;

/// <summary>Lays a chart out. At a journal's column width of 90 mm, its type is between 7 and 8 points.</summary>
internal static class ChartPlot
{
    public const int Width = 420;
    public const double FontSize = 12, LineHeight = 1.2;

    private const int BareHeight = 275;
    private const double TitleSize = 13.5, Line = FontSize * LineHeight, KeyLength = 26, KeySpacing = 14;

    /// <summary>Bold type is this much wider.</summary>
    private const double Bold = 1.1;

    public static (PlotModel Plot, int Height) Of(Chart chart)
    {
        PlotModel plot = new()
        {
            Title = Text(chart.Title, (Width - 16) / (Bold * TitleSize), mostLines: 3),
            TitleFontSize = TitleSize,
            TitlePadding = 0,
            TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView,
            ClipTitle = false,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = FontSize,
            TextColor = OxyColor.FromRgb(0x1b, 0x1b, 0x1b),
            Padding = new OxyThickness(0, 4, 10, 4),
            PlotAreaBorderThickness = new OxyThickness(1, 0, 0, 1),
            PlotAreaBorderColor = ChartAxes.Ink,
            EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy,
        };
        bool isTurned = ChartAxes.AddTo(plot, chart);
        ChartSeries.AddTo(plot, chart);
        foreach (OxyPlot.Series.Series series in plot.Series)
        {
            series.Title = string.IsNullOrEmpty(series.Title)
                ? null
                : Text(series.Title, (Width - 110) / FontSize, mostLines: 1);
            series.EdgeRenderingMode = EdgeRenderingMode.PreferGeometricAccuracy;
        }

        plot.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendFontSize = FontSize,
            LegendSymbolLength = KeyLength,
            LegendItemSpacing = KeySpacing,
            LegendPadding = 0,
            LegendMargin = 4,
            LegendLineSpacing = 2,
        });
        int lines = LegendRows(plot) + plot.Title.Count(letter => letter == '\n');
        double widest = chart.X.Categories.Select(Lettering.Width).DefaultIfEmpty().Max();
        double names = Line * (widest > ChartAxes.TurnedNames ? 2.3 : 1.3);
        double bars = isTurned ? chart.X.Categories.Count * Math.Max(names, (8 * chart.Traces.Count) + 8) : 0;
        return (plot, (int)(Math.Max(BareHeight, bars + 70) + (lines * (Line + 2))));
    }

    /// <summary>Lines that fit a width in ems. OxyPlot would read _{ and ^{ as the start of an index.</summary>
    public static string Text(string text, double width, int mostLines) =>
        string.Join('\n', Lettering.Fit(text, width, mostLines))
            .Replace("_{", "_\u2060{", StringComparison.Ordinal)
            .Replace("^{", "^\u2060{", StringComparison.Ordinal);

    private static int LegendRows(PlotModel plot)
    {
        (int rows, double room) = (0, 0);
        foreach (string title in plot.Series.Select(series => series.Title).OfType<string>())
        {
            double width = (Lettering.Width(title) * FontSize) + KeyLength + KeySpacing;
            (rows, room) = width > room ? (rows + 1, Width - 60 - width) : (rows, room - width);
        }

        return rows;
    }
}
