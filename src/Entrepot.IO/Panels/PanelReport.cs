using System.Text;
using System.Text.Json;
using Entrepot.IO.Writing;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>The output of a command that reads a panel. Its JSON keys are a promise: add, but never rename.</summary>
/// <param name="Command">The command's name.</param>
/// <param name="Panel">The panel that it read.</param>
/// <param name="Warnings">The panel's and its own.</param>
/// <param name="WriteResults">Writes its own blocks of the JSON.</param>
/// <param name="Files">Its files beside result.json, given the name of the panel's file.</param>
internal sealed record PanelReport(
    string Command,
    Panel Panel,
    IReadOnlyList<string> Warnings,
    Action<Utf8JsonWriter> WriteResults,
    Func<string, (string Name, string Text)[]> Files)
{
    private const int Format = 1;

    /// <summary>The panel's file, as the user named it.</summary>
    public string Source { get; init; } = "";

    public TimeSpan SolveTime { get; init; }

    public string ToJson() => ToJson([]);

    /// <exception cref="IOException">The folder cannot be written, or holds other files by these names.</exception>
    public void Write(string folder)
    {
        (string Name, string Text)[] files = Files(Path.GetFileName(Source));
        OutputFolder.Replace(folder, [.. files.Append((EarlierResult.Json, ToJson(files))).Select(TextFile)]);
    }

    private static OutputFile TextFile((string Name, string Text) file) =>
        new(file.Name, stream => stream.Write(Encoding.UTF8.GetBytes(file.Text)));

    private string ToJson((string Name, string Text)[] files) => JsonText.Object(json =>
    {
        json.WriteNumber("format", Format);
        json.WriteString("command", Command);
        json.WriteString("exports", Panel.Exports.ToString().ToLowerInvariant());
        WriteResults(json);
        json.WriteNumbers(
            "rows",
            ("read", Panel.Counts.Read),
            ("used", Panel.Counts.Used),
            ("without_id_or_year", Panel.Counts.Unidentified),
            ("inactive", Panel.Counts.Inactive),
            ("below_min_employment", Panel.Counts.BelowMinimum),
            ("min_employment", Panel.MinEmployment));
        json.WriteStrings("warnings", Warnings);
        json.WriteStartObject("run");
        json.WriteString("version", Product.Version);
        json.WriteString("panel", Source);
        json.WriteNumber("threads", 1);
        json.WriteNumber("solve_seconds", SolveTime.TotalSeconds);
        json.WriteStartObject(EarlierResult.FingerprintsKey);
        foreach ((string name, string text) in files)
        {
            json.WriteString(name, Sha256.HexOf(Encoding.UTF8.GetBytes(text)));
        }

        json.WriteEndObject();
        json.WriteEndObject();
    });
}
