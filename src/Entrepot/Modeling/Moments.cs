using Entrepot.Numerics.Linear;

namespace Entrepot.Modeling;

/// <summary>The baseline's population moments, to first order, in the units of an impulse response.</summary>
public sealed class Moments
{
    internal Moments(SecondMoments raw, SecondMoments filtered, double hpLambda) =>
        (Raw, HpFiltered, HpLambda) = (raw, filtered, hpLambda);

    /// <summary>The moments of the series themselves.</summary>
    public SecondMoments Raw { get; }

    /// <summary>The moments of their cycles under the Hodrick-Prescott filter.</summary>
    public SecondMoments HpFiltered { get; }

    /// <summary>The filter's smoothing.</summary>
    public double HpLambda { get; }

    /// <summary>Both kinds, by their keys in <c>result.json</c>.</summary>
    internal IEnumerable<(string Key, SecondMoments Moments)> Kinds => [("raw", Raw), ("hp", HpFiltered)];

    internal IEnumerable<ResultTable> ToTables() =>
        [
            new(
                "moments",
                ["filter", "quantity"],
                ["sd", "autocorrelation"],
                from kind in Kinds
                from sd in kind.Moments.Sd.ByKey
                let persistence = kind.Moments.Autocorrelation.ByKey
                select new TableRow(
                    [kind.Key, sd.Key], sd.Value, persistence.ContainsKey(sd.Key) ? persistence[sd.Key] : null)),
            new(
                "correlations",
                ["filter", "quantity", "other"],
                ["correlation"],
                from kind in Kinds
                from row in kind.Moments.Correlations
                from cell in row.Others
                select new TableRow([kind.Key, row.Key, cell.Key], cell.Value)),
        ];
}

/// <summary>Standard deviations and correlations. A quantity that does not move has no correlations.</summary>
public sealed class SecondMoments
{
    /// <summary>A standard deviation below this counts as no movement.</summary>
    private const double Still = 1e-9;

    private readonly SmallMatrix covariance;
    private readonly OrderedDictionary<string, int> moving = [];

    /// <param name="quantities">The quantities, in the order to report them.</param>
    /// <param name="rowOf">Where a quantity stands in the two arrays; null if it is not there.</param>
    /// <param name="covariance">The covariances.</param>
    /// <param name="autocovariance">Each series' covariance with its own lag.</param>
    internal SecondMoments(
        IReadOnlyList<Quantity> quantities,
        Func<Quantity, Country, int?> rowOf,
        SmallMatrix covariance,
        double[] autocovariance)
    {
        this.covariance = covariance;
        Sd = new QuantityValues(quantities, (quantity, country) =>
            rowOf(quantity, country) is { } row ? SdAt(row) : null);
        foreach ((Quantity quantity, Country country) in quantities.InEachCountry())
        {
            if (rowOf(quantity, country) is { } row && SdAt(row) >= Still)
            {
                moving.Add(quantity.KeyFor(country), row);
            }
        }

        Autocorrelation = new QuantityValues(quantities, (quantity, country) =>
            moving.TryGetValue(quantity.KeyFor(country), out int row)
                ? autocovariance[row] / covariance[row, row]
                : null);
    }

    /// <summary>The standard deviations.</summary>
    public QuantityValues Sd { get; }

    /// <summary>Each quantity's correlation with its value one period before.</summary>
    public QuantityValues Autocorrelation { get; }

    internal IEnumerable<(string Key, IEnumerable<(string Key, double? Value)> Others)> Correlations =>
        moving.Select(one =>
            (one.Key, moving.Select(other => (other.Key, (double?)CorrelationAt(one.Value, other.Value)))));

    /// <summary>The correlation of two quantities; null if one of them does not move.</summary>
    public double? Correlation(
        Quantity first, Quantity second, Country firstCountry = Country.Home, Country secondCountry = Country.Home) =>
        moving.TryGetValue(first.KeyFor(firstCountry), out int row)
        && moving.TryGetValue(second.KeyFor(secondCountry), out int column)
            ? CorrelationAt(row, column)
            : null;

    private double SdAt(int row) => Math.Sqrt(covariance[row, row]);

    private double CorrelationAt(int row, int column) =>
        row == column ? 1 : Math.Clamp(covariance[row, column] / (SdAt(row) * SdAt(column)), -1, 1);
}
