using Entrepot.Analysis;
using Entrepot.IO.Writing;
using Entrepot.Modeling;

namespace Entrepot.IO.Reporting.Results;

/// <summary>The report of scenarios side by side.</summary>
internal sealed class ComparisonReport(Comparison comparison)
{
    /// <summary>More lines could not be told apart, so further scenarios get charts and tables of their own.</summary>
    private const int MostTogether = 6;

    private readonly Result[] results = [.. comparison.Cases.Select(entry => entry.Result)];

    /// <summary>Each scenario's place, and its file's name without the folder and the extension.</summary>
    private readonly string[] names =
        [.. comparison.Cases.Select((entry, place) => $"({place + 1}) {Path.GetFileNameWithoutExtension(entry.Name)}")];

    public static Report Of(Comparison comparison) => new ComparisonReport(comparison).Compose();

    private Report Compose()
    {
        int[][] groups = [.. Enumerable.Range(0, results.Length).Chunk(MostTogether)];
        bool isVerified = results[0].Accuracy is not null;
        return new Report(
            results.Length == 1 ? "One scenario" : $"{results.Length} scenarios compared", [.. Answer()])
        {
            Question = [.. results.Select((result, place) =>
                (names[place], Naming.InPrint(string.Join('\n', ComparisonTables.Describe(result)))))],
            Warnings = [.. ComparisonTables.Warnings(comparison)],
            Chapters =
            [
                new("Figures", [.. groups.SelectMany(Charts)]),
                new(
                    "Tables",
                    [
                        .. groups.SelectMany(Tables),
                        new Prose($"{Naming.NotPoints} {ComparisonTables.Legend.Replace('`', '"')}"),
                    ]),
                new("Notes", [.. results.SelectMany((result, place) =>
                    result.Notes.Select(note => new Prose($"({place + 1}) {note}")))]),
                new("Parameters", [.. results.Select((result, place) =>
                    MethodTables.Parameters(result.Scenario) with { Title = $"Parameters of {names[place]}" })]),
                new("Accuracy", new Prose(isVerified ? MethodTables.Verified : MethodTables.NotVerified), Residuals()),
                Chapter.Rerun(
                    [
                        "compare", .. results.Select((_, place) => ComparisonFiles.ScenarioAt(place)),
                        .. isVerified ? ["--verify"] : (string[])[],
                    ],
                    new Prose("These files lie beside this report, and have every value filled in.")),
            ],
        };
    }

    private IEnumerable<string> Answer()
    {
        IEnumerable<string> sentences =
            from measure in Naming.WelfareMeasures
            let path = $"welfare.{measure.Key}"
            let gains = (
                from entry in results.Zip(names)
                let gain = entry.First.Numbers().Find(path)
                where gain is not null
                orderby gain
                select $"{Lettering.Numerals(Figures.Change(gain, entry.First.ErrorOf(path)))}% in {entry.Second}")
                .ToArray()
            where gains.Length > 0
            select $"{measure.Name}, home's gain in welfare "
                + (gains.Length == 1 ? $"is {gains[0]}." : $"ranges from {gains[0]} to {gains[^1]}.");
        return sentences.DefaultIfEmpty("No scenario has a reform, so only their baselines can be compared.");
    }

    private IEnumerable<Table> Tables(int[] places)
    {
        Table baselines = new(
            "The baselines",
            [new("quantity", ColumnKind.Key), .. places.Select(place => new Column($"{place + 1}"))],
            [
                .. from key in ComparisonTables.SharedKeys(comparison)
                   select places
                       .Select(place => results[place])
                       .Select(result => result.Level(
                           ResultNumbers.Baseline,
                           result.Baseline,
                           result.Scenario.Model.Quantities.First(quantity => quantity.Key == key),
                           Country.Home))
                       .Prepend(key)
                       .ToArray(),
            ]);
        return ComparisonTables.Of(comparison, places).Append(baselines).Select(table => table with
        {
            Columns = [table.Columns[0], .. places.Select(place => new Column($"({place + 1})"))],
            Note = string.Join("; ", places.Select(place => names[place])) + ".",
        });
    }

    private IEnumerable<Chart> Charts(int[] places, int group)
    {
        string suffix = group == 0 ? "" : $"-{group + 1}";
        Trace Bars(string name, Func<Result, double?> gain) =>
            Trace.Of(name, places.Select(place => gain(results[place])), TraceStyle.Bars);

        Chart welfare = new(
            $"welfare{suffix}",
            "Home's welfare",
            new Axis("Scenario") { Categories = [.. places.Select(place => names[place])] },
            new Axis("Gain", "% of baseline consumption") { Marks = [new(0)] })
        {
            Caption = $"The gain is {Naming.Gain}.",
            Traces = [.. new[]
            {
                Bars("With the transition", result => result.Welfare?.TransitionPercent),
                Bars("Steady states only", result => result.Welfare?.SteadyStatePercent),
                Bars("Textbook first order", Comparison.TextbookGain),
            }.Where(HasValues)],
        };
        IEnumerable<Chart> paths =
            from key in ComparisonTables.SharedKeys(comparison)
            select new Chart($"transition-{key}{suffix}", Lettering.Label(key), PathCharts.Years, PathCharts.Change)
            {
                Caption = "At home, as yearly means. Year 0 is the baseline.",
                Traces =
                [
                    .. from place in places
                       where results[place].Transition is not null
                       select Trace.Of(names[place], Enumerable.Range(1, comparison.Years)
                           .Select(year => PathCharts.Clean(Comparison.ChangeIn(results[place], key, year)))
                           .Prepend(results[place].Transition!.ByKey.ContainsKey(key) ? 0 : null)),
                ],
            };
        return paths.Prepend(welfare).Where(chart => chart.Traces.Any(HasValues));

        static bool HasValues(Trace trace) => trace.Points.Any(point => point.Y is not (null or 0));
    }

    private Table Residuals() => new(
        "How well the equations were solved",
        [new("scenario", ColumnKind.Text), new("largest relative error in any equation")],
        [.. results.Zip(names, (result, name) =>
            new[] { name, Words.Rounded(result.Diagnostics.MaxResidual, digits: 1) })])
    {
        IsForPaper = false,
    };
}
