using System.Xml.Linq;
using Entrepot.IO.Reporting;
using Entrepot.IO.Writing;

namespace Entrepot.Tests.Output;

/// <summary>The writers of HTML, SVG and LaTeX, whatever the report.</summary>
public sealed class WriterTests : IClassFixture<Browser>, IDisposable
{
    private readonly Scratch scratch = new();
    private readonly Browser browser;

    public WriterTests(Browser browser)
    {
        this.browser = browser;
        OutputFolder.Replace(scratch.Folder, [.. ReportFiles.Of(Awkward.Report)]);
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Text_stays_text_on_the_page_and_nothing_is_clipped() =>
        Assert.StartsWith(Awkward.Text, await browser.Check(scratch.Folder), StringComparison.Ordinal);

    [Fact]
    public void The_tables_compile_alone_and_in_a_paper()
    {
        Latex.CheckAlone(scratch.Folder);
        Latex.CheckInPaper(scratch.Folder, scratch.Folder);
    }

    [Fact]
    public void A_figure_is_valid_xml_in_which_text_stays_text()
    {
        XElement[] figures = [.. Directory.GetFiles(scratch["figures"]).Select(XElement.Load)];
        string drawn = string.Join(' ', XElement.Load(scratch["figures/text.svg"]).Descendants()
            .Where(element => element.Name.LocalName == "text").Select(text => text.Value));

        Assert.All(figures, figure => Assert.Equal("{http://www.w3.org/2000/svg}svg", figure.Name));
        Assert.Contains(Awkward.Text, drawn.Replace("\u2060", "", StringComparison.Ordinal), StringComparison.Ordinal);
    }
}
