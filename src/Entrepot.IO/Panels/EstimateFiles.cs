using System.Text.Json;
using Entrepot.IO.Reporting;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>What <c>entrepot estimate</c> writes.</summary>
internal static class EstimateFiles
{
    public const string Table = "estimates.csv";

    private const string Model = "cosar-guner-tybout";

    public static PanelReport Report(PanelEstimates estimates) => new(
        "estimate",
        estimates.Panel,
        estimates.Warnings,
        json => WriteJson(json, estimates),
        source => Describe(estimates, source),
        source => estimates.OutsideModel is null
            ? [Csv(estimates), OutputFile.OfText(EarlierResult.Scenario, Scenario(estimates, source))]
            : [Csv(estimates)]);

    private static Report Describe(PanelEstimates estimates, string source)
    {
        Table parameters = EstimateTables.Parameters(estimates);
        parameters = parameters with
        {
            Title = $"{parameters.Title}: {source}",
            Note = $"{EstimateTables.Sample(estimates)} {parameters.Note.Replace('\n', ' ')}",
        };
        return new Report($"Revenue and productivity: {source}", [.. EstimateTables.Findings(estimates)])
        {
            Question =
            [
                ("Model", "Log revenue is linear in log employment, export status and log productivity, which follows "
                    + "a first-order autoregression (Coşar, Guner and Tybout 2009, Appendix 4)."),
                ("Method", EstimateTables.Sample(estimates)),
            ],
            Chapters =
                [new("Estimates", parameters, EstimateTables.Decay(estimates), EstimateTables.Solutions(estimates))],
        };
    }

    private static OutputFile Csv(PanelEstimates estimates) => ResultCsv.FileOf(new ResultTable(
        Path.GetFileNameWithoutExtension(Table),
        ["parameter"],
        ["estimate", "standard_error"],
        estimates.Parameters.Select(row => new TableRow([row.Key], row.Estimate.Value, row.Estimate.StandardError))));

    private static void WriteJson(Utf8JsonWriter json, PanelEstimates estimates)
    {
        EstimationOptions options = estimates.Options;
        json.WriteNumbers(
            "parameters", ("elasticity", options.Elasticity), ("returns_to_labor", options.ReturnsToLabor));
        json.WriteBoolean("year_effects", options.YearEffects);
        json.WriteNumbers("estimates", estimates.Parameters.Select(row => (row.Key, (double?)row.Estimate.Value)));
        json.WriteNumbers("standard_errors", estimates.Parameters.Select(row => (row.Key, row.Estimate.StandardError)));
        (int pairs, int plants, int atRisk, int exits) = estimates.Sample;
        json.WriteNumbers("sample", ("pairs", pairs), ("plants", plants), ("at_risk", atRisk), ("exits", exits));
        json.WriteStartObject("diagnostics");
        json.WriteNumber("moment_conditions", estimates.ConditionCount);
        json.WriteNumber("j_statistic", estimates.JStatistic);
        json.WriteNumber("j_degrees_of_freedom", estimates.JDegreesOfFreedom);
        json.WriteNumberOrNull("j_p_value", estimates.JPValue);
        json.WriteEndObject();
        json.WriteObjects("solutions", estimates.Roots, root =>
            Array.ForEach(estimates.Describe(root), entry => json.WriteNumber(entry.Key, entry.Value)));
    }

    /// <summary>The warnings travel with the estimates, since a scenario is often passed on by itself.</summary>
    private static string Scenario(PanelEstimates estimates, string source)
    {
        static string Line(string key, double value, string remark) => $"{key} = {Words.Exact(value)}  # {remark}";

        string[] lines =
        [
            $"# Estimated by Entrepot from {Words.Quote(source)}.",
            "# Every other parameter comes from the model's preset, and was fitted to other data.",
            .. estimates.Warnings.Select(warning => $"# Warning: {Words.Printable(warning)}"),
            $"model = \"{Model}\"",
            "",
            "[parameters]",
            Line("elasticity", estimates.Options.Elasticity, "assumed"),
            .. from row in estimates.Parameters.Take(3)
               select Line(
                   row.Key,
                   row.Estimate.Value,
                   row.Estimate.StandardError is { } error ? $"standard error {Words.Rounded(error)}" : "fixed"),
        ];
        return string.Join('\n', lines) + "\n";
    }
}
