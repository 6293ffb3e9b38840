namespace Entrepot.Modeling;

/// <summary>A number that a model reports, such as consumption or the share of firms that export.</summary>
public sealed class Quantity
{
    private readonly string foreignKey;

    /// <summary>Declares a quantity of a new model.</summary>
    /// <param name="key">The name in results: lower-case words joined by underscores.</param>
    /// <param name="description">What the number means.</param>
    /// <param name="traits">Where and how it is reported.</param>
    public Quantity(string key, string description, QuantityTraits traits = QuantityTraits.None)
    {
        (Key, Description, Traits) = (Words.Key(key), description, traits);
        foreignKey = IsPerCountry ? CountryNames.ResultKey(key, Country.Foreign) : key;
    }

    /// <summary>The name in results. Foreign's value has the suffix <c>_foreign</c>.</summary>
    public string Key { get; }

    /// <summary>What the number means.</summary>
    public string Description { get; }

    /// <summary>Whether each country has its own value, unlike an exchange rate.</summary>
    public bool IsPerCountry => !Is(QuantityTraits.World);

    /// <summary>Whether it is reported along the transition as well as in the steady states.</summary>
    public bool HasPath => Is(QuantityTraits.HasPath);

    internal QuantityTraits Traits { get; }

    /// <summary>The key.</summary>
    public override string ToString() => Key;

    internal string KeyFor(Country country) => country == Country.Home ? Key : foreignKey;

    internal bool Is(QuantityTraits trait) => (Traits & trait) == trait;
}

/// <summary>Where and how a <see cref="Quantity"/> is reported.</summary>
[Flags]
public enum QuantityTraits
{
    /// <summary>Reported for each country, in steady states only.</summary>
    None = 0,

    /// <summary>Reported along the transition.</summary>
    HasPath = 1,

    /// <summary>One value for the world, with no foreign twin.</summary>
    World = 2,

    /// <summary>A fraction, which tables for people show in percent.</summary>
    Share = 4,

    /// <summary>
    /// Moves slowly, so its distance from the new steady state tells whether the horizon is long enough.
    /// </summary>
    Slow = 8 | HasPath,

    /// <summary>
    /// May be zero or negative, so first-order results give its plain difference, not its log deviation.
    /// </summary>
    AnySign = 16,
}

/// <summary>What steady states and paths do alike with quantities.</summary>
internal static class QuantityExtensions
{
    /// <summary>Home's and the world's quantities, then foreign's: the order of every result.</summary>
    public static List<(Quantity Quantity, Country Country)> InEachCountry(this IEnumerable<Quantity> quantities)
    {
        List<(Quantity, Country)> home = [], foreign = [];
        foreach (Quantity quantity in quantities)
        {
            home.Add((quantity, Country.Home));
            if (quantity.IsPerCountry)
            {
                foreign.Add((quantity, Country.Foreign));
            }
        }

        home.AddRange(foreign);
        return home;
    }

    public static SolverException OutOfRange(this Quantity quantity) => new(
        $"The result {quantity.Key} is beyond the range of floating-point numbers. Use less extreme parameters.");
}
