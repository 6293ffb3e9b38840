using Entrepot.Modeling;
using Entrepot.Panels;
using static Entrepot.Cli.Views.PanelFigures;

namespace Entrepot.Cli.Views;

/// <summary>Estimates on one screen: the sample, any warnings, the parameters, the J test and every root.</summary>
internal static class EstimateView
{
    public static void Add(Page page, PanelEstimates estimates)
    {
        (int pairs, int plants, int atRisk, int exits) = estimates.Sample;
        page.Heading(
            $"Two-step GMM on {Words.Count(pairs)} pairs of years from {Counted(plants, "plant")}"
            + $"{(estimates.Options.YearEffects ? ", with year effects" : "")}.");
        estimates.Warnings.ToList().ForEach(page.Warning);
        page.Table(
            "lrr",
            ["Parameter", "estimate", "standard error"],
            [
                ["elasticity", Decimals(estimates.Options.Elasticity, 4), "assumed"],
                .. estimates.Parameters.Select(row => new[]
                {
                    row.Key,
                    Decimals(row.Estimate.Value, 4),
                    row.Estimate.StandardError is { } error ? Decimals(error, 4) : "fixed",
                }),
            ]);

        string test = estimates.JPValue is { } chance
            ? $"J = {Decimals(estimates.JStatistic, 2)} with {Counted(estimates.JDegreesOfFreedom, "degree")} of "
                + $"freedom; p {(chance < 0.0005 ? "< 0.001" : $"= {Decimals(chance, 3)}")}."
            : "There is no J test, because there are only as many conditions as parameters.";
        page.Paragraph(
            $"{test}\nOf {Words.Count(atRisk)} plant-years at risk, {Words.Count(exits)} end in exit.\n"
            + "Standard errors are clustered by plant.");
        page.Table(
            "lrrrr",
            ["Solution", .. estimates.Describe(estimates.Roots[0]).Select(entry => entry.Key)],
            estimates.Roots.Select((root, rank) => (string[])
            [
                rank == 0 ? "1, chosen" : $"{rank + 1}",
                .. estimates.Describe(root).Select(entry => Decimals(entry.Value, 4)),
            ]));
    }
}
