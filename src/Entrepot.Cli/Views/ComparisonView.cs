using Entrepot.Analysis;
using Entrepot.Modeling;

namespace Entrepot.Cli.Views;

/// <summary>Scenarios side by side, in numbered columns: welfare, the long run, and consumption year by year.</summary>
internal static class ComparisonView
{
    /// <summary>Further scenarios go in another table.</summary>
    private const int MostColumns = 6;

    private static readonly int[] ShownYears = [1, 2, 5, 10, 25, 50, 100];

    public static Page Of(Comparison comparison, string? folder)
    {
        Page page = new();
        page.Table(
            "lw",
            [],
            comparison.Cases.Select((entry, index) => new[] { $"{index + 1}", Describe(entry.Name, entry.Result) }));
        foreach ((int Index, (string Name, Result Result) Item)[] part in comparison.Cases.Index().Chunk(MostColumns))
        {
            Result[] results = [.. part.Select(entry => entry.Item.Result)];
            void Add(string title, IEnumerable<(string Name, Func<Result, string> Cell)> rows) => page.Table(
                "l" + new string('r', part.Length),
                [title.PadRight(26), .. part.Select(entry => $"{entry.Index + 1}".PadLeft(6))],
                rows.Select(row => (string[])[row.Name, .. results.Select(row.Cell)]));

            Add("Home's welfare, %",
            [
                ("with the transition", result => Figures.Change(result.Welfare?.TransitionPercent)),
                ("steady states only", result => Figures.Change(result.Welfare?.SteadyStatePercent)),
                ("textbook first order", result => Figures.Change(Comparison.TextbookGain(result))),
                ("baseline imports over GDP", result => Figures.Number(100 * Comparison.Openness(result))),
            ]);
            Add(
                "Long-run change, %",
                SharedRows(comparison)
                    .Select(key =>
                        (
                            key,
                            (Func<Result, string>)(
                                result =>
                                    Figures.Change(
                                        result.ChangePercent?.ByKey.TryGetValue(key, out double change) == true
                                            ? change
                                            : null)))));
            if (comparison.Years > 0)
            {
                Add(
                    "Consumption, %",
                    ShownYears
                        .Where(year => year <= comparison.Years)
                        .Select(year =>
                            (
                                $"year {year}",
                                (Func<Result, string>)(
                                    result =>
                                        Figures.Change(
                                            Comparison.ChangeIn(result, result.Scenario.Model.Consumption.Key, year)))))
                );
            }
        }

        foreach ((int index, (_, Result result)) in comparison.Cases.Index())
        {
            foreach (string warning in result.Warnings)
            {
                page.Warning($"({index + 1}) {warning}");
            }
        }

        page.Paragraph(
            "The textbook gain is imports over GDP times the fall in the log iceberg cost. A year is the mean of its "
            + "periods. Models may define a quantity, such as trade_share, differently: see `entrepot models MODEL`."
            + (folder is null ? "" : $"\nThe files are in {Words.Printable(folder)}"));
        return page;
    }

    /// <summary>Home's shared quantities that at least one of the models shows on its own screen.</summary>
    private static IEnumerable<string> SharedRows(Comparison comparison) =>
        comparison.Keys.Intersect(
            comparison
                .Cases.SelectMany(entry => entry.Result.Scenario.Model.Presentation.Summary)
                .Select(quantity => quantity.Key));

    private static string Describe(string name, Result result)
    {
        string period = (result.Scenario.Model as ITransitionModel)?.CalendarOf(result.Scenario.Baseline).PeriodName
            ?? "period";
        IEnumerable<string> policy = PolicyWords
            .Rows(result.Scenario, period)
            .Select(row => $"{row[0]}: {row[1].Replace("\n", ", ", StringComparison.Ordinal)}");
        return string.Join(
            '\n',
            [
                Words.Printable(name),
                $"{result.Scenario.Model}, preset "
                + $"{result.Scenario.Preset}{(result.Transition is null ? " (steady states only)" : "")}",
                .. policy,
            ]);
    }
}
