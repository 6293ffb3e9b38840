using System.Text;
using System.Text.Json;

namespace Entrepot.IO.Writing;

/// <summary>Tells which files in a folder an earlier run wrote. Only those may be replaced or removed.</summary>
internal static class EarlierResult
{
    public const string Scenario = "scenario.toml";
    public const string Json = "result.json";
    public const string Summary = "summary.csv";
    public const string Transition = "transition.csv";
    public const string Distribution = "distribution.csv";

    public static string FileOf(string table) => table + ".csv";

    public static IReadOnlyList<string> FilesIn(string folder)
    {
        string scenario = Path.Combine(folder, Scenario), json = Path.Combine(folder, Json);

        // Only an earlier result has our scenario.toml. If that is lost, a result.json of ours will do.
        bool isOurs = File.Exists(scenario)
            ? StartsWith(scenario, ScenarioText.Mark)
            : StartsWith(json, "{\n  \"format\": ");
        return isOurs ? [Scenario, Json, Summary, Transition, Distribution, .. TablesIn(json).Select(FileOf)] : [];
    }

    /// <summary>A damaged result lists none, so its tables are then kept like a user's own files.</summary>
    private static string[] TablesIn(string json)
    {
        try
        {
            using FileStream stream = File.OpenRead(json);
            using JsonDocument result = JsonDocument.Parse(stream);
            return
            [
                .. result
                    .RootElement.GetProperty(ResultJson.TablesKey)
                    .EnumerateArray()
                    .Select(name => name.GetString() ?? "")
                    .Where(name =>
                        name.Length > 0 && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')),
            ];
        }
        catch (Exception failure)
            when (failure is FileNotFoundException or JsonException or KeyNotFoundException or InvalidOperationException
            )
        {
            return [];
        }
    }

    private static bool StartsWith(string path, string text)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        using FileStream stream = File.OpenRead(path);
        byte[] expected = Encoding.UTF8.GetBytes(text), found = new byte[expected.Length];
        stream.ReadAtLeast(found, found.Length, throwOnEndOfStream: false);
        return found.AsSpan().SequenceEqual(expected);
    }
}
