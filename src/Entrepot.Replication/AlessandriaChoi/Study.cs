using Entrepot.Analysis;

namespace Entrepot.Replication.AlessandriaChoi;

/// <summary>One experiment on one variant: as printed, and with each rounded parameter moved in turn.</summary>
internal sealed class Study<T>
{
    private readonly T[] outcomes;

    /// <param name="runs">Shares out the work.</param>
    /// <param name="variant">The economy.</param>
    /// <param name="experiment">From the overrides that choose an economy, to the outcome.</param>
    public Study(Runs runs, Variant variant, Func<string[], T> experiment) => outcomes = runs.Map<string[], T>(
        [[variant.Choice], .. variant.Roundings.Select(moves => (string[])[variant.Choice, .. moves])], experiment);

    public T AsPrinted => outcomes[0];

    public Rounded Measure(Func<T, double> measure)
    {
        double value = measure(AsPrinted);
        return new Rounded(value, outcomes.Skip(1).Sum(outcome => Math.Abs(measure(outcome) - value)));
    }
}

internal static class Study
{
    public const string Method =
        "A tolerance is half of the last printed digit, plus the sum of the changes that come from moving each "
        + "rounded parameter by half of its own last digit.";

    /// <summary>The steady states with the tariff of 8%, and with none or another.</summary>
    public static Study<Result> OfSteadyStates(Runs runs, Variant variant, double tariff = 0) =>
        new(runs, variant, economy => SteadyStates(runs, economy, tariff));

    public static Result SteadyStates(Runs runs, string[] economy, double tariff = 0) =>
        runs.Solve("free-trade", [.. economy, Runs.Set("reform.tariff", tariff)]);

    /// <summary>The rows of one of a result's tables whose labels start as given, each by the columns' names.</summary>
    public static IEnumerable<Dictionary<string, double?>> Rows(this Result result, string name, params string[] labels)
    {
        Modeling.ResultTable table = result.Tables.Single(each => each.Name == name);
        return
            from row in table.Rows
            where row.Labels.Take(labels.Length).SequenceEqual(labels)
            select table.ValueColumns.Zip(row.Values).ToDictionary();
    }
}
