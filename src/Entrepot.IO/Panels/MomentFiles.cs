using System.Globalization;
using System.Text.Json;
using Entrepot.IO.Reporting;
using Entrepot.IO.Writing;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>What <c>entrepot moments</c> writes.</summary>
internal static class MomentFiles
{
    public const string Table = "moments.csv";

    public static PanelReport Report(PanelMoments moments) => new(
        "moments",
        moments.Panel,
        moments.Panel.Warnings,
        json => WriteJson(json, moments),
        source => new Report(
            $"Moments of a plant panel: {source}", [.. MomentTables.Findings(moments)])
        {
            Question = [("Sample", MomentTables.Sample(moments))],
            Chapters =
                [new("Figures", [.. MomentTables.Charts(moments)]), new("Tables", [.. MomentTables.Of(moments)])],
        },
        _ => [OutputFile.OfText(Table, Csv(moments))]);

    private static void WriteJson(Utf8JsonWriter json, PanelMoments moments)
    {
        json.WriteStartObject("moments");
        foreach ((string key, double? value) in moments.Counts.Concat(moments.Ratios))
        {
            json.WriteNumberOrNull(key, value);
        }

        foreach (SizeDistribution distribution in moments.Distributions)
        {
            json.WriteSeries(distribution.Key, distribution.Shares);
        }

        if (moments.Panel.Exports != ExportKind.None)
        {
            json.WriteStartObject("growth");
            foreach (GrowthRegression regression in moments.Growth)
            {
                json.WriteNumbers(regression.Key, regression.Numbers);
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    /// <summary>A row for each number. No cell holds a user's text, so none needs quoting.</summary>
    private static string Csv(PanelMoments moments)
    {
        static string Line(string key, int? floor, int? years, double? value) =>
            string.Create(CultureInfo.InvariantCulture, $"{key},{floor},{years},{value}\n");

        return string.Concat(
        [
            "moment,size_from,horizon,value\n",
            .. from entry in moments.Counts.Concat(moments.Ratios) select Line(entry.Key, null, null, entry.Value),
            .. from distribution in moments.Distributions
               from entry in distribution.Floors.Zip(distribution.Shares)
               select Line(distribution.Key, entry.First, null, entry.Second),
            .. from regression in moments.Growth
               from entry in regression.Numbers
               select Line($"growth_{regression.Variable}_{entry.Key}", null, regression.Years, entry.Value),
        ]);
    }
}
