using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>
/// The fall in the log import ratio since the baseline, over the rise in the country's own log tariff.
/// </summary>
/// <remarks>One rise serves all years, the largest in size, so that anticipation and aftermath have a value.</remarks>
internal static class ImportResponse
{
    /// <summary>The steady state after a reform that comes at once and for good, with its elasticity.</summary>
    public static QuantityValues AddTo(QuantityValues reform, QuantityValues baseline) =>
        With(reform, country => Elasticity(
            baseline[Quantities.ImportRatio, country],
            reform[Quantities.ImportRatio, country],
            LogRise(baseline[Quantities.Tariff, country], reform[Quantities.Tariff, country])));

    /// <summary>A whole transition and its final steady state, with their elasticities.</summary>
    public static (QuantityPaths Paths, QuantityValues Final) AddTo(QuantityPaths paths, QuantityValues final)
    {
        Dictionary<Country, double> rises = CountryNames.Both.ToDictionary(country => country, LargestRise);
        QuantityPaths completed = new(Quantities.All, paths.Periods, (quantity, country) =>
            quantity == Quantities.TradeElasticity
                ? paths[Quantities.ImportRatio, country].Select(ratio => At(ratio!.Value, country)).ToArray()
                : paths.Find(quantity, country));
        return (completed, With(final, country => At(final[Quantities.ImportRatio, country], country)));

        double LargestRise(Country country)
        {
            IReadOnlyList<double?> tariffs = paths[Quantities.Tariff, country];
            return tariffs.Select(tariff => LogRise(tariffs[0]!.Value, tariff!.Value)).MaxBy(Math.Abs);
        }

        double? At(double ratio, Country country) =>
            Elasticity(paths[Quantities.ImportRatio, country][0]!.Value, ratio, rises[country]);
    }

    private static QuantityValues With(QuantityValues values, Func<Country, double?> elasticity) =>
        new(Quantities.All, (quantity, country) =>
            quantity == Quantities.TradeElasticity ? elasticity(country) : values.Find(quantity, country));

    private static double LogRise(double before, double after) => Math.Log((1 + after) / (1 + before));

    private static double? Elasticity(double before, double after, double rise) =>
        rise == 0 || before == 0 || after == 0 ? null
        : before == after ? 0
        : (Math.Log(before) - Math.Log(after)) / rise;
}
