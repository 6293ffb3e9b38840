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

    /// <summary>Where, in its <c>run</c> block, the result of a panel lists its files with their SHA-256.</summary>
    public const string FingerprintsKey = "files";

    /// <summary>No file that is listed with its fingerprint is this long.</summary>
    private const int LongestFingerprinted = 1 << 20;

    public static string FileOf(string table) => table + ".csv";

    /// <summary>A scenario.toml of ours stays ours when edited, so that it can be run into its own folder.</summary>
    public static IReadOnlyList<string> FilesIn(string folder) =>
        WrittenFiles.UnchangedIn(folder) is not { } listed
            ? [.. WithoutList(folder).Where(name => File.Exists(Path.Combine(folder, name)))]
        : StartsWith(Path.Combine(folder, Scenario), ScenarioText.Mark) ? [.. listed.Union([Scenario])]
        : listed;

    /// <summary>In a folder from before there were lists, the result itself tells.</summary>
    private static string[] WithoutList(string folder)
    {
        string scenario = Path.Combine(folder, Scenario), json = Path.Combine(folder, Json);
        if (StartsWith(json, "{\n  \"format\": 1,\n  \"command\": "))
        {
            return [Json, .. Listed(json, result => Unchanged(folder, result))];
        }

        // Only an earlier result has our scenario.toml. If that is lost, a result.json of ours will do.
        bool isOurs = File.Exists(scenario)
            ? StartsWith(scenario, ScenarioText.Mark)
            : StartsWith(json, "{\n  \"format\": ");
        return isOurs ? [Scenario, Json, Summary, Transition, Distribution, .. TablesIn(json).Select(FileOf)] : [];
    }

    private static string[] TablesIn(string json) => Listed(json, result => result
        .GetProperty(ResultJson.TablesKey)
        .EnumerateArray()
        .Select(name => name.GetString() ?? "")
        .Where(name => name.Length > 0 && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')));

    /// <summary>An estimated scenario is meant to be edited, and is the user's own from then on.</summary>
    private static IEnumerable<string> Unchanged(string folder, JsonElement result) =>
        from listed in result.GetProperty("run").GetProperty(FingerprintsKey).EnumerateObject()
        let file = new FileInfo(Path.Combine(folder, listed.Name))
        where file.Name == listed.Name
            && file is { Exists: true, Length: < LongestFingerprinted }
            && listed.Value.ValueEquals(Sha256.HexOf(File.ReadAllBytes(file.FullName)))
        select listed.Name;

    /// <summary>A damaged result lists none, so its files are then kept like a user's own.</summary>
    private static string[] Listed(string json, Func<JsonElement, IEnumerable<string>> names)
    {
        try
        {
            using FileStream stream = File.OpenRead(json);
            using JsonDocument result = JsonDocument.Parse(stream);
            return [.. names(result.RootElement)];
        }
        catch (Exception failure) when (failure
            is FileNotFoundException or JsonException or KeyNotFoundException or InvalidOperationException)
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
