using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using Entrepot.Panels;
using static Entrepot.IO.Panels.PanelFigures;

namespace Entrepot.IO.Panels;

/// <summary>Estimates for people: the sample, the parameters, the J test and every root.</summary>
internal static class EstimateTables
{
    /// <summary>The standard normal's 97.5th percentile.</summary>
    private const double Band = 1.959963984540054;

    public static string Sample(PanelEstimates estimates) =>
        $"Two-step GMM on {Words.Count(estimates.Sample.Pairs)} pairs of years from "
        + $"{Counted(estimates.Sample.Plants, "plant")}{(estimates.Options.YearEffects ? ", with year effects" : "")}.";

    public static IEnumerable<string> Findings(PanelEstimates estimates)
    {
        static string Said(Estimate estimate) => Lettering.Numerals(Decimals(estimate.Value, 3))
            + (estimate.StandardError is { } error ? $" (s.e. {Words.Rounded(error, digits: 2)})" : " (fixed)");

        yield return $"If the elasticity of substitution is {Words.Exact(estimates.Options.Elasticity)}, the returns "
            + $"to labor are {Said(estimates.ReturnsToLabor)}.";
        yield return $"Log productivity has a yearly persistence of {Said(estimates.Persistence)}, and shocks with a "
            + $"standard deviation of {Said(estimates.ShockSd)}.";
    }

    public static Table Parameters(PanelEstimates estimates)
    {
        string test = estimates.JPValue is { } chance
            ? $"J = {Decimals(estimates.JStatistic, 2)} with {Counted(estimates.JDegreesOfFreedom, "degree")} of "
                + $"freedom; p {(chance < 0.0005 ? "< 0.001" : $"= {Decimals(chance, 3)}")}."
            : "There is no J test, because there are only as many conditions as parameters.";
        return new Table(
            "Revenue function and productivity process",
            [
                new("Parameter", ColumnKind.Key), new("symbol", ColumnKind.Symbol), new("estimate"),
                new("standard error"),
            ],
            [
                ["elasticity", "σ", Decimals(estimates.Options.Elasticity, 4), "assumed"],
                .. estimates.Parameters.Select(row => new[]
                {
                    row.Key,
                    row.Symbol,
                    Decimals(row.Estimate.Value, 4),
                    row.Estimate.StandardError is { } error ? Decimals(error, 4) : "fixed",
                }),
            ])
        {
            Note = $"{test}\nOf {Words.Count(estimates.Sample.AtRisk)} plant-years at risk, "
                + $"{Words.Count(estimates.Sample.Exits)} end in exit.\nStandard errors are clustered by plant.",
        };
    }

    public static Table Solutions(PanelEstimates estimates) => new(
        "Every solution of the moment conditions",
        [
            new("Solution", ColumnKind.Key),
            .. estimates.Describe(estimates.Roots[0]).Select(entry => new Column(entry.Key)),
        ],
        [
            .. estimates.Roots.Select((root, rank) => (string[])
            [
                rank == 0 ? "1, chosen" : $"{rank + 1}",
                .. estimates.Describe(root).Select(entry => Decimals(entry.Value, 4)),
            ]),
        ])
    {
        Note = "Solutions that the model can take rank first, and among them that with the lowest J.",
    };

    /// <summary>What the estimates imply: how long a plant's luck lasts.</summary>
    public static Chart Decay(PanelEstimates estimates)
    {
        const int Years = 20;
        (double persistence, double error) = (estimates.Persistence.Value, estimates.Persistence.StandardError ?? 0);
        static Trace Path(string name, double persistence) =>
            Trace.Of(name, Enumerable.Range(0, Years + 1).Select(year => (double?)100 * Math.Pow(persistence, year)));

        Trace low = Path("", persistence - (Band * error)), high = Path("", persistence + (Band * error));
        return new Chart(
            "productivity-shock",
            "What remains of a shock to productivity",
            new Axis("Time since the shock", "years"),
            new Axis("Effect on log productivity", "% of the shock") { Marks = [new(0)] })
        {
            Caption = "At the estimated persistence, and at the ends of its 95% confidence interval.",
            Traces = [Path("Estimate", persistence), new("95% interval", [.. low.Points, (0, null), .. high.Points])],
        };
    }
}
