using Entrepot.Analysis;
using Entrepot.Modeling;

namespace Entrepot.IO.Reporting.Results;

/// <summary>Looks a result's numbers up, by their paths in <c>result.json</c>, with their errors.</summary>
internal static class ResultNumbers
{
    public const string Baseline = "baseline";

    /// <summary>Equal countries are shown once.</summary>
    public static IReadOnlyList<Country> Countries(this Result result) =>
        result.Scenario.HasUnequalCountries ? CountryNames.Both : [Country.Home];

    public static Calendar? Calendar(this Result result) =>
        (result.Scenario.Model as ITransitionModel)?.CalendarOf(result.Scenario.Baseline);

    public static string PeriodName(this Result result) => result.Calendar()?.PeriodName ?? "period";

    /// <summary>The numerical error; null unless the result was verified.</summary>
    public static double? ErrorOf(this Result result, string path) => result.Accuracy.Find(path);

    public static double? ErrorOfSd(this Result result, string filter, Quantity quantity, Country country) =>
        result.ErrorOf($"moments.{filter}.sd.{quantity.KeyFor(country)}");

    public static double? StandardErrorOf(this Result result, string path) => result.StandardErrors.Find(path);

    public static double? Find(this IReadOnlyDictionary<string, double>? numbers, string key) =>
        numbers?.TryGetValue(key, out double number) == true ? number : null;

    /// <summary>A quantity in one of the result's blocks.</summary>
    public static string Level(
        this Result result, string block, QuantityValues? values, Quantity quantity, Country country) => Figures.Level(
        quantity, values?.Find(quantity, country), result.ErrorOf($"{block}.{quantity.KeyFor(country)}"));

    public static string Change(this Result result, string key) =>
        Figures.Change(result.ChangePercent?.ByKey.Find(key), result.ErrorOf($"change_pct.{key}"));
}
