using Entrepot.Analysis;
using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.IO.Writing;

namespace Entrepot.IO;

/// <summary>Writes results as the command does.</summary>
public static class ResultFiles
{
    /// <summary>The text of <c>result.json</c>.</summary>
    public static string ToJson(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return JsonText.Object(json => ResultJson.Write(json, result));
    }

    /// <summary>
    /// Writes <c>result.json</c>, <c>scenario.toml</c>, the CSV files and the report with its figures and tables, in
    /// place of an earlier result.
    /// </summary>
    /// <exception cref="IOException">The folder cannot be written, or holds other files by these names.</exception>
    public static void Write(Result result, string folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(folder);
        List<OutputFile> files =
        [
            OutputFile.OfText(EarlierResult.Scenario, ScenarioText.Toml(result.Scenario)),
            new(EarlierResult.Summary, stream => ResultCsv.WriteSummary(result, stream)),
            .. result.Tables.Select(ResultCsv.FileOf),
            .. ReportFiles.Of(ResultReport.Of(result)),
        ];
        if (result.Transition is { } paths)
        {
            files.Add(new(EarlierResult.Transition, stream => ResultCsv.WriteTransition(paths, stream)));
        }

        if (result.Distribution.Any())
        {
            files.Add(
                new(EarlierResult.Distribution, stream => ResultCsv.WriteDistribution(result.Distribution, stream)));
        }

        OutputFolder.Replace(
            folder, [.. files, new(EarlierResult.Json, stream => ResultJson.Send(result, stream.Write))]);
    }

    /// <summary>Finds a folder unusable before time is spent on solving.</summary>
    internal static void CheckFolder(string folder) => OutputFolder.Check(
        folder,
        [EarlierResult.Scenario, EarlierResult.Summary, EarlierResult.Json, ReportFiles.Page, ReportFiles.Tables]);
}
