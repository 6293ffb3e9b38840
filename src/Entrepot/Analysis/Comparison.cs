using Entrepot.Modeling;

namespace Entrepot.Analysis;

/// <summary>Results of any models, on the quantities that they share and on one calendar.</summary>
internal sealed class Comparison
{
    /// <summary>The shared name of the cost that the textbook formula is about.</summary>
    private const string Iceberg = "iceberg";

    private const int MostYears = 100;

    public Comparison(IReadOnlyList<(string Name, Result Result)> cases)
    {
        Cases = cases;
        Keys =
        [
            .. cases
                .Select(entry => entry.Result.Baseline.ByKey.Keys)
                .Aggregate((shared, next) => shared.Intersect(next)),
        ];
        Years = cases.Min(entry => entry.Result.Transition?.Periods / PeriodsPerYear(entry.Result)) is { } covered
            ? Math.Min(covered, MostYears)
            : 0;
    }

    public IReadOnlyList<(string Name, Result Result)> Cases { get; }

    /// <summary>The keys that every baseline has.</summary>
    public IReadOnlyList<string> Keys { get; }

    /// <summary>The years that every path covers.</summary>
    public int Years { get; }

    /// <summary>Home's imports over its GDP in the baseline; null if the model has no trade.</summary>
    public static double? Openness(Result result) =>
        result.Scenario.Model.Presentation.Openness is { } quantity ? result.Baseline.Find(quantity) : null;

    /// <summary>
    /// The first-order gain of a static model, in percent: openness times the fall in the log cost of imports. Null
    /// unless the reform's lasting part changes iceberg costs, equally in both directions, and nothing else.
    /// </summary>
    public static double? TextbookGain(Result result) =>
        result.Scenario.Changes.ToArray() is [({ Country: null, Parameter: { Key: Iceberg } iceberg }, double after)]
            ? 100 * Openness(result) * Math.Log(result.Scenario.Baseline[iceberg] / after)
            : null;

    /// <summary>A quantity's change in percent, as the mean of a year's periods; null if it has no path.</summary>
    /// <param name="result">One of the cases.</param>
    /// <param name="key">The quantity.</param>
    /// <param name="year">From 1 to <see cref="Years"/>.</param>
    public static double? ChangeIn(Result result, string key, int year)
    {
        int periods = PeriodsPerYear(result);
        return result.Transition?.ByKey.GetValueOrDefault(key) is [{ } before and not 0, ..] path
            ? 100
                * ((Enumerable.Range(((year - 1) * periods) + 1, periods).Average(period => path[period]) / before) - 1)
            : null;
    }

    private static int PeriodsPerYear(Result result) =>
        (result.Scenario.Model as ITransitionModel)?.CalendarOf(result.Scenario.Baseline).PeriodsPerYear ?? 1;
}
