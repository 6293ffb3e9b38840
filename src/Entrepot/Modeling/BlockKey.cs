namespace Entrepot.Modeling;

/// <summary>A valid key of a <see cref="Block"/>, and what it sets. No country means both.</summary>
internal sealed record BlockKey(Parameter Parameter, Country? Country)
{
    public string Name => CountryNames.InputKey(Parameter.Key, Country);

    /// <summary>The countries whose value it sets.</summary>
    public IReadOnlyList<Country> Countries => Country is { } one ? [one] : CountryNames.Both;

    /// <summary>One key for both countries, or else one for each.</summary>
    public static BlockKey[] Of(Parameter parameter, bool isCommon) => isCommon
        ? [new(parameter, null)]
        : [new(parameter, Modeling.Country.Home), new(parameter, Modeling.Country.Foreign)];
}
