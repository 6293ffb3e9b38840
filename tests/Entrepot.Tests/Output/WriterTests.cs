using System.Globalization;
using System.Text;
using System.Xml.Linq;
using CsCheck;
using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.IO.Writing;
using Entrepot.Modeling;

namespace Entrepot.Tests.Output;

/// <summary>The writers of numbers, SVG, LaTeX and CSV, whatever the report.</summary>
public class WriterTests
{
    [Fact]
    public void The_most_awkward_tables_compile_alone_and_in_a_paper()
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["tables.tex"], ReportLatex.Of(Awkward.Report));

        Latex.CheckAlone(scratch.Folder);
        Latex.CheckInPaper(scratch.Folder, scratch.Folder);
    }

    [Theory]
    [InlineData("Coşar, Muñoz", "Coşar, Muñoz")]
    [InlineData("a--b 漢", "a-{}-{}b (U+6F22)")]
    [InlineData("Bogota\u0301 Mun\u0303oz \u0301", @"Bogot\'{a} Mu\~{n}oz (U+0301)")]
    [InlineData("a''b", "a'{}'{}b")]
    [InlineData("[5%]", @"{[}5\%{]}")]
    [InlineData("−2×10⁻¹²", @"\(-\)2\(\times\)10\(^{-12}\)")]
    public void Latex_spells_out_what_it_would_obey_or_lack(string text, string spelled) =>
        Assert.Equal(spelled, LatexText.Of(text));

    [Fact]
    public void Text_stays_text_in_a_figure()
    {
        IEnumerable<string> drawn = XElement.Parse(ChartSvg.Of(Awkward.Report.Parts.OfType<Chart>().First()))
            .Descendants(XName.Get("text", "http://www.w3.org/2000/svg"))
            .Select(text => text.Value.Replace("\u2060", "", StringComparison.Ordinal));

        Assert.Contains(Awkward.Text, string.Join(' ', drawn), StringComparison.Ordinal);
    }

    [Fact]
    public void Text_stays_text_in_a_spreadsheet()
    {
        string[] labels = ["=1+1", "+x", "-x", "@x", "\t=x", "a,=b", "plain"];
        using MemoryStream csv = new();

        ResultCsv.FileOf(new ResultTable("t", ["text"], ["value"], labels.Select(label => new TableRow([label], -1))))
            .Write(csv);

        Assert.Equal(
            "text,value\n'=1+1,-1\n'+x,-1\n'-x,-1\n'@x,-1\n'\t=x,-1\n\"a,=b\",-1\nplain,-1\n",
            Encoding.UTF8.GetString(csv.ToArray()).ReplaceLineEndings("\n"));
    }

    [Theory]
    [InlineData(1.03612, 2e-7, "1.036 ± 0.001")]
    [InlineData(1.03612, 0.0095, "1.036 ± 0.010")]
    [InlineData(92.24, 0.21, "92.2 ± 0.3")]
    [InlineData(92.24, 26, "92 ± 27")]
    [InlineData(-0.00004, 0.02, "0.00 ± 0.03")]
    [InlineData(1.2345e-7, 2e-9, "1.23e-7 ± 3e-9")]
    public void A_number_ends_where_its_error_begins(double value, double error, string shown) =>
        Assert.Equal(shown, Figures.Number(value, error));

    [Fact]
    public void The_printed_interval_covers_the_computed_one() =>
        Gen.Select(Gen.Double[-9, 9], Gen.Int[-12, 9], Gen.Double[-14, 2]).Check(500, draw =>
        {
            double value = draw.Item1 * Math.Pow(10, draw.Item2), error = Math.Pow(10, draw.Item2 + draw.Item3);
            double[] shown = [.. Figures.Number(value, error).Split(" ± ")
                .Select(number => double.Parse(number, CultureInfo.InvariantCulture))];

            Assert.InRange(Math.Abs(shown[0] - value) + error, 0, shown[1] * (1 + 1e-9));
            Assert.InRange(shown[1], 0, (3 * error) + (2.01e-3 * Math.Abs(value)));
        });
}
