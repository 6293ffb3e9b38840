using System.Globalization;
using Entrepot.Analysis;
using static Entrepot.Tests.AtkesonBurstein.Experiments;

namespace Entrepot.Tests.AtkesonBurstein;

/// <summary>A number that could be misread is left out, or comes with a sentence.</summary>
public class RemarkTests
{
    [Fact]
    public void Rounding_error_is_not_reported_as_an_elasticity()
    {
        Result result = Steady("reform.iceberg=1.4427979759710408");

        Assert.False(result.Sections.ContainsKey("elasticities"));
        Assert.True(Says(result.Notes, "too near rounding error"));
    }

    [Fact]
    public void Elasticities_name_the_other_changes_that_they_include()
    {
        Assert.True(Says(Steady("reform.iceberg=1.44", "reform.labor=2").Notes, "include the effect of labor"));
        Assert.False(Says(Steady("reform.iceberg=1.44").Notes, "include the effect of"));
    }

    [Theory]
    [InlineData(0.965, true)]
    [InlineData(0.99999, false)]
    public void Parts_that_do_not_add_up_are_explained(double ratio, bool isExplained) =>
        Assert.Equal(isExplained, Says(Steady(Cut("low", ratio)).Notes, "only to first order"));

    [Theory]
    [InlineData(0.9995, "too high")]
    [InlineData(1.0005, "too low")]
    public void A_horizon_that_biases_welfare_is_warned_about_with_the_size_of_the_bias(double ratio, string phrase)
    {
        Result brief = Path(500, Cut("low", ratio)), full = Path(1500, Cut("low", ratio));
        string warning = Assert.Single(brief.Warnings);
        double stated = double.Parse(warning.Split("roughly ")[1].Split(' ')[0], CultureInfo.InvariantCulture);
        double bias = brief.Welfare!.TransitionPercent!.Value - full.Welfare!.TransitionPercent!.Value;

        Assert.Contains(phrase, warning, StringComparison.Ordinal);
        Near.Relative(Math.Abs(bias), stated, 0.25);
        Assert.Empty(full.Warnings);
    }

    private static bool Says(IEnumerable<string> sentences, string phrase) =>
        sentences.Any(sentence => sentence.Contains(phrase, StringComparison.Ordinal));
}
