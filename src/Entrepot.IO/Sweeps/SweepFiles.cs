using Entrepot.IO.Reporting;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Scenarios;
using nietras.SeparatedValues;

namespace Entrepot.IO.Sweeps;

/// <summary>The files of a finished sweep.</summary>
internal static class SweepFiles
{
    public const string Table = "sweep.csv";

    private const string Parameters = "parameters";

    /// <summary>The blocks whose columns come first.</summary>
    private static readonly string[] Leading = ["optimum", "welfare", Parameters];

    /// <summary>Finds a folder unusable before time is spent on solving.</summary>
    public static void CheckFolder(string folder) => OutputFolder.Check(
        folder, [EarlierResult.Scenario, Table, EarlierResult.Json, ReportFiles.Page, ReportFiles.Tables]);

    /// <exception cref="IOException">The folder cannot be written.</exception>
    public static void Write(SweepResult result, SavedPoints saved)
    {
        OutputFile[] files =
        [
            OutputFile.OfText(EarlierResult.Scenario, ScenarioText.Toml(result.Job.Scenario)),
            .. ReportFiles.Of(SweepReport.Of(result)),
            new(Table, stream => WriteTable(result.Summary, result.Job.Read(saved), stream)),
            new(EarlierResult.Json, stream => SweepJson.Send(result, saved, stream.Write)),
        ];
        try
        {
            OutputFolder.Replace(saved.Folder.Output, files);
        }
        catch (IOException failure)
        {
            throw new IOException(
                $"{failure.Message}\nAll points are saved. Make room, or move \"{SweepFolder.Name}\" into the other "
                + "folder, and the same command merges them.",
                failure);
        }
    }

    private static void WriteTable(SweepSummary summary, IEnumerable<PointRecord> points, Stream stream)
    {
        IReadOnlyList<SweepAxis> axes = summary.Sweep.Axes;
        string[] inputs = [.. axes.Select(axis => ColumnOf(axis.Name))], paths = [.. Paths(summary)];
        string[] columns = [.. paths.Select(ColumnOf).Select(name => inputs.Contains(name) ? name + "_result" : name)];
        Dictionary<string, int> places = paths.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        double?[] values = new double?[paths.Length];

        using SepWriter writer = ResultCsv.Open(stream, hasText: true);
        foreach (PointRecord point in points)
        {
            using SepWriter.Row row = writer.NewRow();
            row["point"].Format(point.Index);
            foreach ((string column, SweepAxis axis, double value) in inputs.Zip(axes, point.Inputs))
            {
                row[column].Set(axis.Key.Parameter.Choices.Count > 0 ? axis.InWords(value) : Words.Exact(value));
            }

            row["status"].Set(PointRecord.StatusWords[(int)point.Status]);
            Array.Clear(values);
            foreach ((string path, double value) in point.Numbers)
            {
                if (places.TryGetValue(path, out int place))
                {
                    values[place] = value;
                }
            }

            for (int place = 0; place < columns.Length; place++)
            {
                row[columns[place]].SetNumber(values[place]);
            }

            // Stata takes a line feed for the end of a row, even in quotes.
            row["message"].SetText(point.Message?.ReplaceLineEndings(" ") ?? "");
            row["warnings"].SetText(string.Join(' ', point.Warnings).ReplaceLineEndings(" "));
        }
    }

    /// <summary>Of the parameters only the fitted ones: the others are inputs, or the same at every point.</summary>
    private static IEnumerable<string> Paths(SweepSummary summary) =>
        from path in summary.Spreads.Keys
        let block = path.Split('.')[0]
        where block != Parameters || Measure.Fitted(summary.Scenario).Any(fitted => fitted.Path == path)
        orderby Leading.TakeWhile(other => other != block).Count()
        select path;

    /// <summary>Stata's names have no dots.</summary>
    private static string ColumnOf(string path) => path.Replace('.', '_').Replace('-', '_');
}
