using System.Text.Json;
using Entrepot.IO.Reporting;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>The output of a command that reads a panel. Its JSON keys are a promise: add, but never rename.</summary>
/// <param name="Command">The command's name.</param>
/// <param name="Panel">The panel that it read.</param>
/// <param name="Warnings">The panel's and its own.</param>
/// <param name="WriteResults">Writes its own blocks of the JSON.</param>
/// <param name="Describe">Its own part of the report, given the name of the panel's file.</param>
/// <param name="Files">Its files beside result.json and the report's, given the same.</param>
internal sealed record PanelReport(
    string Command,
    Panel Panel,
    IReadOnlyList<string> Warnings,
    Action<Utf8JsonWriter> WriteResults,
    Func<string, Report> Describe,
    Func<string, OutputFile[]> Files)
{
    public const string StandardInput = "<stdin>";

    private const int Format = 1;

    /// <summary>The panel's file, as the user named it.</summary>
    public string Source { get; init; } = "";

    /// <summary>The options that bear on the result, each with its value if it takes one.</summary>
    public IReadOnlyList<string[]> Options { get; init; } = [];

    public TimeSpan SolveTime { get; init; }

    public string ToJson() => ToJson([]);

    /// <exception cref="IOException">The folder cannot be written, or holds other files by these names.</exception>
    public void Write(string folder)
    {
        string name = Path.GetFileName(Source);
        OutputFile[] files = [.. Files(name), .. ReportFiles.Of(Completed(Describe(name)))];
        OutputFolder.Replace(folder, [.. files, OutputFile.OfText(EarlierResult.Json, ToJson(files))]);
    }

    private Report Completed(Report own)
    {
        (string Name, long Count)[] rows =
        [
            ("Read", Panel.Counts.Read), ("Without an id or a year", Panel.Counts.Unidentified),
            ("Inactive", Panel.Counts.Inactive), ("Below the least employment", Panel.Counts.BelowMinimum),
            ("Used", Panel.Counts.Used),
        ];
        Table sample = new(
            "The rows of the file",
            [new("rows", ColumnKind.Text), new("number")],
            [.. rows.Select(row => new[] { row.Name, Words.Count(row.Count) })])
        {
            IsForPaper = false,
        };
        return own with
        {
            Question =
            [
                ("Data", Path.GetFileName(Source)),
                ("Options", string.Join(", ", Options.Select(option => string.Join(" = ", option)[2..]))),
                .. own.Question,
            ],
            Warnings = Warnings,
            Chapters =
            [
                .. own.Chapters,
                new("Data", sample),
                Chapter.Rerun([Command, Source == StandardInput ? "-" : Source, .. Options.SelectMany(words => words)]),
            ],
        };
    }

    private string ToJson(OutputFile[] files) => JsonText.Object(json =>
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
        foreach (OutputFile file in files)
        {
            using MemoryStream content = new();
            file.Write(content);
            json.WriteString(file.Name, Sha256.HexOf(content.ToArray()));
        }

        json.WriteEndObject();
        json.WriteEndObject();
    });
}
