using System.Text;
using Entrepot.Analysis;
using Entrepot.IO.Writing;

namespace Entrepot.IO;

/// <summary>Writes results as the command does.</summary>
public static class ResultFiles
{
    private const string Summary = "summary.csv";
    private const string Transition = "transition.csv";
    private const string Distribution = "distribution.csv";
    private const string Json = "result.json";

    /// <summary>The text of <c>result.json</c>.</summary>
    public static string ToJson(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Encoding.UTF8.GetString(ResultJson.Write(result));
    }

    /// <summary>Writes <c>result.json</c>, <c>scenario.toml</c> and the CSV files, in place of an earlier result.</summary>
    /// <exception cref="IOException">The folder cannot be written, or holds other files by these names.</exception>
    public static void Write(Result result, string folder)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(folder);
        OutputFolder.Replace(
            folder,
            [
                new(OutputFolder.ScenarioName, stream => stream.Write(Encoding.UTF8.GetBytes(ScenarioText.Toml(result.Scenario)))),
                new(Summary, stream => ResultCsv.WriteSummary(result, stream)),
                new(Transition, result.Transition is { } paths ? stream => ResultCsv.WriteTransition(paths, stream) : null),
                new(Distribution, result.Distribution.Any() ? stream => ResultCsv.WriteDistribution(result.Distribution, stream) : null),
                new(Json, stream => stream.Write(ResultJson.Write(result))),
            ]);
    }

    /// <summary>Finds a folder unusable before time is spent on solving.</summary>
    internal static void CheckFolder(string folder) =>
        OutputFolder.Check(folder, [OutputFolder.ScenarioName, Summary, Transition, Distribution, Json]);
}
