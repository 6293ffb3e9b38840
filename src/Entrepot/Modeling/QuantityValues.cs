namespace Entrepot.Modeling;

/// <summary>A model's quantities in one steady state, or their changes between two. Every value is finite.</summary>
public sealed class QuantityValues
{
    private readonly OrderedDictionary<string, double> values = [];

    /// <param name="quantities">The quantities, in the order to report them.</param>
    /// <param name="measure">A quantity's value in a country; null where it does not exist.</param>
    internal QuantityValues(IReadOnlyList<Quantity> quantities, Func<Quantity, Country, double?> measure)
    {
        foreach ((Quantity quantity, Country country) in quantities.InEachCountry())
        {
            if (measure(quantity, country) is { } value)
            {
                values.Add(quantity.KeyFor(country), double.IsFinite(value) ? value : throw quantity.OutOfRange());
            }
        }
    }

    /// <summary>The values by their keys in <c>result.json</c>.</summary>
    public IReadOnlyDictionary<string, double> ByKey => values.AsReadOnly<string, double>();

    /// <summary>A quantity's value in a country.</summary>
    /// <exception cref="KeyNotFoundException">
    /// It does not exist here; <see cref="Find"/> gives null instead.
    /// </exception>
    public double this[Quantity quantity, Country country = Country.Home] =>
        Find(quantity, country) ?? throw new KeyNotFoundException($"{quantity.KeyFor(country)} does not exist here.");

    /// <summary>A quantity's value, or null if it does not exist, like the stopper rate where nobody exports.</summary>
    public double? Find(Quantity quantity, Country country = Country.Home) =>
        values.TryGetValue(quantity.KeyFor(country), out double value) ? value : null;
}
