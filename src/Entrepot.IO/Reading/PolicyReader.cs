using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>
/// Reads the values of <c>[reform]</c>, which may be paths, and the blocks <c>[[surprise]]</c> and <c>[optimize]</c>.
/// </summary>
internal sealed class PolicyReader(ScenarioDraft draft)
{
    public const string Surprise = "surprise";
    public const string Period = "period";

    private static readonly string[] PathKeys = ["to", "times", "start", "over", "until"];
    private static readonly string[] OptimizeKeys = ["instrument", "game", "objective", "bounds"];

    private readonly NodeTypes types = new(draft.Mistakes);

    /// <returns>Null if the path has mistakes, which are reported.</returns>
    public PolicyPath? ReadPath(string key, Node node)
    {
        int before = draft.Mistakes.Count;
        PolicyPath? path = node is TableNode table ? ReadMove(key, table) : PolicyPath.Of(types.Numbers(key, node));
        return draft.Mistakes.Count == before ? path : null;
    }

    /// <param name="node">The list of blocks.</param>
    /// <param name="readSetting">Reads one of a block's parameters, given the block's number from 1.</param>
    public void ReadSurprises(Node node, Action<string, Node, int> readSetting)
    {
        if (node is not (ListNode or UnreadableNode))
        {
            types.Report(node, "surprise must be a list of blocks. Write [[surprise]], with two brackets, above each.");
        }

        List<Node> items = (node as ListNode)?.Items ?? [];
        foreach (TableNode table in items.Select(item => types.Table(Surprise, item)).OfType<TableNode>())
        {
            Node? period = table.Entries.GetValueOrDefault(Period);
            if (period is null)
            {
                types.Report(table, "a surprise needs the period in which it comes, as in period = 5.");
            }

            draft.Surprises.Add((period is null ? null : types.Number(Period, period), (period ?? table).Origin));
            foreach ((string key, Node value) in table.Entries.Where(entry => entry.Key != Period))
            {
                readSetting(key, value, draft.Surprises.Count);
            }
        }
    }

    public void ReadOptimization(Node node)
    {
        if (types.Table(Optimization.BlockName, node) is not { } table)
        {
            return;
        }

        types.ReportUnknown(table, OptimizeKeys, "under [optimize]");
        int Choice(string key, IReadOnlyList<string> words) =>
            table.Entries.TryGetValue(key, out Node? given) ? types.Choice(key, given, words) ?? 0 : 0;
        draft.Optimization = new OptimizationDraft(table.Origin)
        {
            Instrument =
                table.Entries.TryGetValue("instrument", out Node? name) && types.Text("instrument", name) is { } text
                    ? (text, name.Origin)
                    : null,
            Game = (Game)Choice("game", Optimization.Games),
            Objective = (Objective)Choice("objective", Optimization.Objectives),
            Bounds = table.Entries.TryGetValue("bounds", out Node? ends)
                ? (types.Numbers("bounds", ends), ends.Origin)
                : null,
        };
    }

    private PolicyPath? ReadMove(string key, TableNode table)
    {
        int before = draft.Mistakes.Count;
        types.ReportUnknown(table, PathKeys, $"in the path of {key}");
        double? Number(string name) =>
            table.Entries.TryGetValue(name, out Node? given) ? types.Number(name, given) : null;
        int? Whole(string name)
        {
            double? number = Number(name);
            if (number is { } value && !(double.IsInteger(value) && Math.Abs(value) < 1e9))
            {
                types.Report(
                    table.Entries[name],
                    $"{name} = {Words.Exact(value)} must be a whole number of periods, below a billion.");
            }

            return (int?)number;
        }

        (double? to, double? times, int? start, int over, int? until) = (
            Number("to"), Number("times"), Whole("start"), Whole("over") ?? 1, Whole("until"));
        if (to.HasValue == times.HasValue
            && draft.Mistakes.Count == before
            && !table.Entries.Values.OfType<UnreadableNode>().Any())
        {
            types.Report(
                table,
                $"{key} needs either to (a value) or times (a factor on the baseline), as in "
                + "{ to = 0.1, start = 3, over = 10 }.");
        }

        return to is { } goal ? PolicyPath.To(goal, start, over, until)
            : times is { } factor ? PolicyPath.Times(factor, start, over, until)
            : null;
    }
}
