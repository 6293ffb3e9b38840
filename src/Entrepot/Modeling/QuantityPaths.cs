namespace Entrepot.Modeling;

/// <summary>
/// A model's quantities along a transition. Index 0 is the old steady state; the reform comes in period 1.
/// </summary>
/// <remarks>An entry is null in a period where the quantity does not exist, and otherwise finite.</remarks>
public sealed class QuantityPaths
{
    private readonly OrderedDictionary<string, IReadOnlyList<double?>> paths = [];

    /// <param name="quantities">The quantities, in the order to report them.</param>
    /// <param name="periods">The last period.</param>
    /// <param name="measure">
    /// A quantity's values in a country, from period 0 to the last: an array, a <see cref="Series"/>, or null.
    /// </param>
    internal QuantityPaths(
        IEnumerable<Quantity> quantities, int periods, Func<Quantity, Country, IReadOnlyList<double?>?> measure)
    {
        Periods = periods;
        foreach ((Quantity quantity, Country country) in quantities.Where(quantity => quantity.HasPath).InEachCountry())
        {
            IReadOnlyList<double?>? path = measure(quantity, country);
            if (path is Series { IsFinite: false }
                || (path is double?[] array && Array.Exists(array, value => !double.IsFinite(value ?? 0))))
            {
                throw quantity.OutOfRange();
            }

            if (path is Series || path?.Any(value => value.HasValue) == true)
            {
                paths.Add(quantity.KeyFor(country), path is double?[] open ? open.AsReadOnly() : path);
            }
        }
    }

    /// <summary>The last period. Each path has one more entry than this.</summary>
    public int Periods { get; }

    /// <summary>The paths by their keys in <c>result.json</c>.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<double?>> ByKey =>
        paths.AsReadOnly<string, IReadOnlyList<double?>>();

    /// <summary>A quantity's path in a country.</summary>
    /// <exception cref="KeyNotFoundException">It has no path here; <see cref="Find"/> gives null instead.</exception>
    public IReadOnlyList<double?> this[Quantity quantity, Country country = Country.Home] =>
        Find(quantity, country) ?? throw new KeyNotFoundException($"{quantity.KeyFor(country)} has no path here.");

    /// <summary>A quantity's path, or null if it has none.</summary>
    public IReadOnlyList<double?>? Find(Quantity quantity, Country country = Country.Home) =>
        paths.TryGetValue(quantity.KeyFor(country), out IReadOnlyList<double?>? path) ? path : null;
}
