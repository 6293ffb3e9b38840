namespace Entrepot.Modeling;

/// <summary>One of the two countries.</summary>
public enum Country
{
    /// <summary>The country whose results have no suffix.</summary>
    Home,

    /// <summary>Its partner, whose results end in <c>_foreign</c>.</summary>
    Foreign,
}

/// <summary>How countries appear in keys and in sentences.</summary>
internal static class CountryNames
{
    public static IReadOnlyList<Country> Both { get; } = [Country.Home, Country.Foreign];

    public static string Name(this Country country) => country == Country.Home ? "home" : "foreign";

    public static Country Partner(this Country country) => country == Country.Home ? Country.Foreign : Country.Home;

    /// <summary>The key that sets one country's value in a scenario, or both if there is no country.</summary>
    public static string InputKey(string key, Country? country) => country is { } one ? $"{key}_{one.Name()}" : key;

    /// <summary>The key of one country's value in a result.</summary>
    public static string ResultKey(string key, Country country) => country == Country.Home ? key : key + "_foreign";
}
