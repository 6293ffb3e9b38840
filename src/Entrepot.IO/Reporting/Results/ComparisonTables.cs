using Entrepot.Analysis;

namespace Entrepot.IO.Reporting.Results;

/// <summary>Scenarios side by side, in numbered columns: welfare, the long run, and consumption year by year.</summary>
internal static class ComparisonTables
{
    public const string Legend =
        "The textbook gain is imports over GDP times the fall in the log iceberg cost. A year is the mean of its "
        + "periods. Models may define a quantity, such as trade_share, differently: see `entrepot models MODEL`.";

    private static readonly int[] ShownYears = [1, 2, 5, 10, 25, 50, 100];

    /// <summary>The tables for some of the scenarios, which are given by their places.</summary>
    public static IEnumerable<Table> Of(Comparison comparison, int[] places)
    {
        Result[] results = [.. places.Select(place => comparison.Cases[place].Result)];
        string[] Row(string name, Func<Result, string> cell) => [name, .. results.Select(cell)];
        Table Of(string title, string heading, IEnumerable<string[]> rows) => new(
            title, [new(heading, ColumnKind.Key), .. places.Select(place => new Column($"{place + 1}"))], [.. rows]);

        IEnumerable<string[]> WithErrors(string name, string path) =>
        [
            Row(name, result => Figures.Change(result.Numbers().Find(path), result.ErrorOf(path))),
            .. results.Any(result => result.StandardErrorOf(path) is not null)
                ? [Row("  standard error", result => Figures.Sampling(result.StandardErrorOf(path)))]
                : (string[][])[],
        ];

        yield return Of("Welfare", "Home's welfare, %",
        [
            .. WithErrors("with the transition", "welfare.transition_pct"),
            .. WithErrors("steady states only", "welfare.steady_state_pct"),
            Row("textbook first order", result => Figures.Change(Comparison.TextbookGain(result))),
            Row("baseline imports over GDP", result => Figures.Number(100 * Comparison.Openness(result))),
        ]);
        yield return Of(
            "The long run",
            "Long-run change, %",
            SharedKeys(comparison).SelectMany(key => WithErrors(key, $"change_pct.{key}")));
        if (comparison.Years > 0)
        {
            yield return Of(
                "Consumption along the transition",
                "Consumption, %",
                ShownYears.Where(year => year <= comparison.Years).Select(year => Row($"year {year}", result =>
                    Figures.Change(Comparison.ChangeIn(result, result.Scenario.Model.Consumption.Key, year)))));
        }
    }

    /// <summary>Home's shared quantities that at least one of the models shows on its own screen.</summary>
    public static IEnumerable<string> SharedKeys(Comparison comparison) => comparison.Keys.Intersect(
        from entry in comparison.Cases
        from quantity in entry.Result.Scenario.Model.Presentation.Summary
        select quantity.Key);

    /// <summary>The model, what was fitted, chosen or set, and a line for each announcement.</summary>
    public static IEnumerable<string> Describe(Result result)
    {
        ResultTables tables = new(result, isForScreen: true);
        return
        [
            $"{result.Scenario.Model}, preset {result.Scenario.Preset}"
                + (result.Transition is null ? " (steady states only)" : ""),
            .. tables.Searches().Concat(tables.Question().Skip(1))
                .Select(row => $"{row[0]}: {row[1].Replace("\n", ", ", StringComparison.Ordinal)}"),
        ];
    }

    public static IEnumerable<string> Warnings(Comparison comparison) =>
        comparison.Cases.SelectMany((entry, place) => entry.Result.Warnings.Select(text => $"({place + 1}) {text}"));
}
