using Entrepot.Modeling;
using Entrepot.Panels;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>Reads <c>[calibrate.panel]</c>, and measures its targets and their covariance in the panel.</summary>
internal sealed class PanelTargets(TableNode table, ScenarioDraft scenario, CalibrationDraft draft)
{
    public const string FileKey = "file";
    public const string MomentsKey = "moments";
    public const string MissingKey = "missing";

    public static readonly Parameter[] Shared = [Survey.MinEmployment, Survey.MeanPlantSize];

    public static readonly string[] TextKeys =
    [
        FileKey,
        "id",
        "year",
        "revenue",
        "employment",
        "exports",
        "log_revenue",
        "log_employment",
        "sheet",
        "separator",
        "decimal",
    ];

    private readonly NodeTypes types = new(scenario.Mistakes);

    public static void Read(TableNode table, ScenarioDraft scenario, CalibrationDraft draft, string folder) =>
        new PanelTargets(table, scenario, draft).Read(folder);

    private void Read(string folder)
    {
        int before = scenario.Mistakes.Count;
        string[] known = [.. TextKeys, MomentsKey, MissingKey, .. Shared.Select(setting => setting.Key)];
        types.ReportUnknown(table, known, "under [calibrate.panel]");
        Array.ForEach(Shared, ShareWithSurvey);
        (string? file, PanelColumns columns) = (Text(FileKey), Columns());
        TextNode[] moments = table.Entries.TryGetValue(MomentsKey, out Node? listed)
            ? types.Texts(MomentsKey, listed)
            : [];
        string?[] targets = [.. moments.Select(TargetFor)];
        if (scenario.Mistakes.Count == before && (file is null || moments.Length == 0))
        {
            types.Report(
                table, "[calibrate.panel] needs file = \"...\" and moments = [\"...\"], and the names of the columns.");
        }

        if (scenario.Mistakes.Count > before || table.Entries.Values.OfType<UnreadableNode>().Any())
        {
            draft.IsComplete = false;
            return;
        }

        try
        {
            Measure(PanelFile.Read(Path.Combine(folder, file!), columns), moments, targets!);
        }
        catch (EntrepotException failure)
        {
            types.Report(table.Entries[FileKey], failure.Message);
        }
    }

    private void Measure(Panel panel, TextNode[] moments, string[] targets)
    {
        (double[] values, double[,] covariance) = PanelMoments.Clustered(
            panel, [.. moments.Select(moment => moment.Value)]);
        int earlier = draft.Covariance.Count;

        // Targets from elsewhere are taken to be independent of the panel.
        for (int row = 0; row < earlier; row++)
        {
            draft.Covariance[row] = draft.Covariance[row] with
            {
                Row = [.. draft.Covariance[row].Row, .. new double[values.Length]],
            };
        }

        foreach ((int row, string key) in targets.Index())
        {
            draft.Targets.Add((key, values[row], moments[row].Origin));
            draft.Covariance.Add(
                (
                    key,
                    [.. new double[earlier], .. values.Select((_, column) => covariance[row, column])],
                    moments[row].Origin));
        }

        draft.Warnings.AddRange(panel.Warnings.Select(warning => $"In the panel: {warning}"));
        if (Setting(Survey.Years) is null && targets.Any(key => key.Contains('.', StringComparison.Ordinal)))
        {
            double years = Math.Clamp(
                panel.LastYear - panel.FirstYear + 1, Survey.Years.Range.Low, Survey.Years.Range.High);
            scenario.Add(new Setting(Survey.Block, Survey.Years.Key, years, table.Origin));
        }
    }

    /// <summary>The model's counterpart of a moment; null if it has none.</summary>
    private string? TargetFor(TextNode moment)
    {
        (Model model, string key) = (scenario.Model, moment.Value);
        bool isCensored = Setting(Survey.MinEmployment)?.Value > 0;

        // A result of the same name may be another thing, so only those that the model vouches for stand in.
        string? Counterpart(string name) => !isCensored && model.AsInPanels.Any(known => known.Key == name) ? name
            : model is IPlantModel && Survey.Section.Quantities.Any(known => known.Key == name)
                ? $"{Survey.Section.Key}.{name}"
            : null;

        string[] usable = [.. PanelMoments.ClusteredKeys.Where(name => Counterpart(name) is not null)];
        if (!usable.Contains(key))
        {
            types.Report(
                moment,
                $"{Words.Quote(key)} is not a moment that both a panel and {model} have. "
                + Spelling.Advice(key, usable));
        }

        return Counterpart(key);
    }

    /// <summary>One threshold and one scale serve the data and the model, whichever block gives them.</summary>
    private void ShareWithSurvey(Parameter setting)
    {
        if (!table.Entries.TryGetValue(setting.Key, out Node? node) || types.Number(setting.Key, node) is not { } value)
        {
            return;
        }

        if (scenario.Model is not IPlantModel)
        {
            types.Report(
                node, $"{setting.Key} does not apply to {scenario.Model}, whose plants cannot be surveyed. Remove it.");
        }
        else if (Setting(setting) is { } other && other.Value != value)
        {
            types.Report(node, $"{setting.Key} has another value under [survey]. Keep one.");
        }
        else
        {
            scenario.Add(new Setting(Survey.Block, setting.Key, value, node.Origin));
        }
    }

    private PanelColumns Columns() => new()
    {
        Id = Text("id"),
        Year = Text("year"),
        Revenue = Text("revenue"),
        LogRevenue = Text("log_revenue"),
        Employment = Text("employment"),
        LogEmployment = Text("log_employment"),
        Exports = Text("exports"),
        Sheet = Text("sheet"),
        Separator = Text("separator"),
        Decimal = Text("decimal"),
        MinEmployment = Setting(Survey.MinEmployment)?.Value is > 0 and var least ? least : null,
        Missing = table.Entries.TryGetValue(MissingKey, out Node? node) ? [.. MissingCodes(node)] : [],
    };

    /// <summary>A code such as -999 may be written with or without quotes, alone or in a list.</summary>
    private IEnumerable<string> MissingCodes(Node node) => ((node as ListNode)?.Items ?? [node])
        .Select(item => item is NumberNode number ? Words.Exact(number.Value) : types.Text(MissingKey, item))
        .OfType<string>();

    private Setting? Setting(Parameter setting) =>
        scenario.Settings.LastOrDefault(given => given.Block == Survey.Block && given.Key == setting.Key);

    private string? Text(string key) => table.Entries.TryGetValue(key, out Node? node) ? types.Text(key, node) : null;
}
