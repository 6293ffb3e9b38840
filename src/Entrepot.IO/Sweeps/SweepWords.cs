using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using Entrepot.Scenarios;
using static Entrepot.Scenarios.SweepKey;

namespace Entrepot.IO.Sweeps;

/// <summary>A sweep's question and answer in words, for the screen and the report.</summary>
internal static class SweepWords
{
    private const int MostListed = 8, MostSaid = 2;

    public static IEnumerable<string> Answer(SweepSummary summary) =>
    [
        summary.Solved == summary.Count ? $"Solved {SweepResult.Points(summary.Count)}."
            : $"Solved {Words.Count(summary.Solved)} of {SweepResult.Points(summary.Count)}.",
        .. from measure in summary.Answers.Take(MostSaid)
           let low = measure.InWords(summary.Spreads[measure.Path].Lowest)
           let high = measure.InWords(summary.Spreads[measure.Path].Highest)
           select $"The {measure.Title} {(low == high ? $"is {low}" : $"runs from {low} to {high}")}.",
    ];

    /// <summary>What varies and what is fixed, as titles and their texts.</summary>
    public static IEnumerable<(string Title, string Text)> Question(Scenario scenario)
    {
        Sweep sweep = scenario.Sweep!;
        bool IsSwept(Block block, int news, BlockKey given, bool isTimed = false) => sweep.Axes.Any(axis =>
            axis.Key is SettingKey key && key.Block == block && key.News == news && key.Covers(given)
            && !(key is PathKey path && (path.IsTiming || isTimed)));

        (string Title, IEnumerable<string> Lines)[] entries =
        [
            (sweep.Samples is null ? "Grid" : "Sample", sweep.Axes.Select(axis => $"{axis.Name} {Values(axis)}")),
            (
                "Baseline",
                from set in scenario.Overrides
                where !IsSwept(Block.Parameters, 0, set.Key)
                where scenario.Calibration?.Parameters.All(key => key.Parameter != set.Key.Parameter) ?? true
                select $"{set.Key.Name} {set.Key.Parameter.InUnits(set.Value)}"),
            ("Fitted", scenario.Calibration is { } fit ? [Fitted(fit)] : []),
            ("Chosen", scenario.Optimization is { } choice ? [Chosen(choice)] : []),
            .. scenario.Announcements.Select((news, number) => (
                number == 0 ? "Reform" : $"Surprise {number}",
                from move in news.Moves
                where !IsSwept(Block.Reform, number, move.Key, move.Path.IsTimed)
                select Move(move.Key, move.Path, number, news.Period, sweep))),
        ];
        return from entry in entries where entry.Lines.Any() select (entry.Title, string.Join('\n', entry.Lines));
    }

    /// <summary>A key's name without its block, unless another key would then have the same.</summary>
    public static string Header(SweepAxis axis, Sweep sweep)
    {
        static string Short(SweepAxis each) => each.Name.Split('.', each.Key is TargetKey ? 3 : 2)[^1];
        return axis.Name.StartsWith("surprise", StringComparison.Ordinal)
            || sweep.Axes.Count(other => Short(other) == Short(axis)) > 1
                ? axis.Name
                : Short(axis);
    }

    /// <summary>A key as print names it: "Tariff after the reform".</summary>
    public static string Title(SweepKey key) => Lettering.Capital((key switch
    {
        PathKey path => path.Field switch
        {
            PathField.To => $"{path.Key.Name} {When(path)}",
            PathField.Times => $"{path.Key.Name} {When(path)}, times the baseline",
            PathField.Start => $"first period of the change in {path.Key.Name}",
            PathField.Over => $"periods that the change in {path.Key.Name} takes",
            _ => $"last period of the change in {path.Key.Name}",
        },
        SettingKey move when move.Block == Block.Reform => $"{move.Key.Name} {When(move)}",
        SettingKey { Key.Parameter.CanBeReformed: true } given when given.Block == Block.Parameters =>
            $"baseline {given.Key.Name}",
        SettingKey given when given.Block == Block.Parameters => given.Key.Name,
        SettingKey given => $"{given.Block.Name}: {given.Key.Name}",
        TargetKey target => $"target for {ResultKeys.ShortForm(target.Path)}",
        PeriodKey period => $"period of surprise {period.News}",
        _ => key.Name,
    }).Replace('_', ' '));

    private static string When(SettingKey move) => move.News == 0 ? "after the reform" : $"after surprise {move.News}";

    private static string Values(SweepAxis axis) =>
        axis.List is { Count: <= MostListed } list ? string.Join(", ", list.Select(value => axis.InWords(value)))
        : $"from {axis.InWords(axis.List is null ? axis.From : axis.Lowest)} to "
            + axis.InWords(axis.List is null ? axis.To : axis.Highest)
            + (axis.Count is { } count ? $", {Words.Count(count)} values" : "");

    private static string Fitted(CalibrationRequest fit) =>
        $"{Words.List(fit.Parameters.Select(key => key.Name), "and")}, at each point, to "
        + Words.List(fit.Targets.Select(target => target.Key), "and");

    private static string Chosen(Optimization choice) =>
        $"{choice.Instrument} ({Optimization.Games[(int)choice.Game]}, "
        + $"judged by the {Optimization.Objectives[(int)choice.Objective].Replace('-', ' ')})";

    private static string Move(BlockKey key, PolicyPath path, int news, int period, Sweep sweep)
    {
        SweepKey[] swept = [.. sweep.Axes.Select(axis => axis.Key)];
        bool isTimed = news > 0 && !swept.OfType<PeriodKey>().Any(other => other.News == news);
        bool isEdited =
            swept.OfType<PathKey>().Any(other => other.News == news && other.Key.Parameter == key.Parameter);
        string text = path.ToToml(value => path.IsFactor ? Words.Exact(value) : key.Parameter.InUnits(value, 6));
        return $"{key.Name} -> {text}"
            + (isTimed ? $", learnt in period {period}" : "")
            + (isEdited ? ", but for what is swept" : "");
    }
}
