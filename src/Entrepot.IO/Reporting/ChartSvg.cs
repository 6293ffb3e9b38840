using System.Net;
using System.Text;
using OxyPlot;

namespace Entrepot.IO.Reporting;

/// <summary>A chart as SVG, which serves as a file and as part of a page.</summary>
internal static class ChartSvg
{
    public static string Of(Chart chart)
    {
        (PlotModel plot, int height) = ChartPlot.Of(chart);
        using MemoryStream stream = new();
        using (Canvas canvas = new(stream, height))
        {
            ((IPlotModel)plot).Update(updateData: true);
            ((IPlotModel)plot).Render(canvas, new OxyRect(0, 0, ChartPlot.Width, height));
            canvas.Complete();
            canvas.Flush();
        }

        if (plot.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException($"The chart {chart.Name} cannot be drawn: {failure.Message}", failure);
        }

        // OxyPlot's root element cannot be scaled, and its ids are the same in every chart of a page.
        string drawn = Encoding.UTF8.GetString(stream.ToArray()).ReplaceLineEndings("\n");
        string body = drawn[(drawn.IndexOf('>', drawn.IndexOf("<svg", StringComparison.Ordinal)) + 1)..]
            .Replace("<clipPath id=\"clipPath", $"<clipPath id=\"{chart.Name}-", StringComparison.Ordinal)
            .Replace("<g clip-path=\"url(#clipPath", $"<g clip-path=\"url(#{chart.Name}-", StringComparison.Ordinal);
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{ChartPlot.Width}" height="{height}"
              viewBox="0 0 {ChartPlot.Width} {height}" role="img">
              <title>{WebUtility.HtmlEncode(Lettering.Printable(chart.Title))}</title>
              <rect width="{ChartPlot.Width}" height="{height}" fill="#fff" />{body}

            """;
    }

    /// <summary>Sets text by its baseline, which is all that Inkscape and Word understand.</summary>
    private sealed class Canvas(Stream stream, int height) : SvgRenderContext(
        stream, ChartPlot.Width, height, isDocument: false, new PdfRenderContext(1, 1, OxyColors.Undefined),
        OxyColors.Undefined, useVerticalTextAlignmentWorkaround: true)
    {
        private const double Descent = 0.25;

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
        {
            string[] lines = (text ?? "").Split('\n');
            return new OxySize(
                lines.Max(Lettering.Width) * fontSize, lines.Length * ChartPlot.LineHeight * fontSize);
        }

        /// <summary>An outline in its own colour keeps the page from shining through between a map's cells.</summary>
        public override void DrawRectangle(
            OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
        {
            (stroke, thickness) = stroke.IsVisible() && thickness > 0 ? (stroke, thickness) : (fill, 0.8);
            base.DrawRectangle(rect, fill, stroke, thickness, edgeRenderingMode);
        }

        public override void DrawText(
            ScreenPoint p,
            string text,
            OxyColor c,
            string fontFamily,
            double fontSize,
            double fontWeight,
            double rotate,
            HorizontalAlignment halign,
            VerticalAlignment valign,
            OxySize? maxSize)
        {
            (double sine, double cosine) = double.SinCosPi(rotate / 180);
            ScreenPoint raised = p + (new ScreenVector(sine, -cosine) * (Descent * fontSize));
            base.DrawText(raised, text, c, fontFamily, fontSize, fontWeight, rotate, halign, valign, maxSize);
        }
    }
}
