namespace Entrepot.Modeling;

/// <summary>A value for each of some parameters, in each country. Immutable.</summary>
public sealed class ParameterValues
{
    private readonly Dictionary<Parameter, (double? Home, double? Foreign)> values;

    private ParameterValues(Dictionary<Parameter, (double? Home, double? Foreign)> values) => this.values = values;

    internal static ParameterValues Empty { get; } = new([]);

    internal IEnumerable<Parameter> Parameters => values.Keys;

    /// <summary>A parameter's value in a country.</summary>
    /// <exception cref="KeyNotFoundException">It has no value here; <see cref="Find"/> gives null instead.</exception>
    public double this[Parameter parameter, Country country = Country.Home] =>
        Find(parameter, country) ?? throw new KeyNotFoundException($"{parameter.Key} has no value here.");

    /// <summary>A parameter's value, or null if it has none, like a tariff in a closed economy.</summary>
    public double? Find(Parameter parameter, Country country = Country.Home)
    {
        (double? home, double? foreign) = values.GetValueOrDefault(parameter);
        return country == Country.Home ? home : foreign;
    }

    internal static ParameterValues Of(params ReadOnlySpan<(Parameter Parameter, double Value)> values) =>
        Empty.With(values);

    /// <summary>A key's value, which is home's if the key is for both countries.</summary>
    internal double? At(BlockKey key) => Find(key.Parameter, key.Country ?? Country.Home);

    internal bool Has(Parameter parameter) => values.ContainsKey(parameter);

    internal bool IsSameAs(ParameterValues other) =>
        values.Count == other.values.Count
        && values.All(entry => other.values.GetValueOrDefault(entry.Key) == entry.Value);

    internal bool IsCommon(Parameter parameter) => Find(parameter) == Find(parameter, Country.Foreign);

    internal bool TreatsCountriesAlike(Parameter parameter) =>
        IsCommon(parameter) && !(parameter.SetsCountriesApart && Find(parameter) is not (null or 0));

    /// <summary>The fewest keys that give these values, leaving out what is already so.</summary>
    internal IEnumerable<(BlockKey Key, double Value)> Spell(
        IEnumerable<Parameter> parameters, ParameterValues? already = null)
    {
        foreach (Parameter parameter in parameters)
        {
            bool isCommon = IsCommon(parameter) && already?.IsCommon(parameter) != false;
            foreach (BlockKey key in BlockKey.Of(parameter, isCommon))
            {
                if (At(key) is { } value && value != already?.At(key))
                {
                    yield return (key, value);
                }
            }
        }
    }

    /// <summary>A copy with these values in both countries.</summary>
    internal ParameterValues With(params ReadOnlySpan<(Parameter Parameter, double Value)> changes)
    {
        Dictionary<Parameter, (double? Home, double? Foreign)> copy = new(values);
        foreach ((Parameter parameter, double value) in changes)
        {
            copy[parameter] = (value, value);
        }

        return new ParameterValues(copy);
    }

    /// <summary>A copy with a value in one country, or in both if there is no country.</summary>
    internal ParameterValues With(Parameter parameter, double value, Country? country) => new(new(values)
    {
        [parameter] = country switch
        {
            Country.Home => (value, Find(parameter, Country.Foreign)),
            Country.Foreign => (Find(parameter), value),
            _ => (value, value),
        },
    });

    /// <summary>A copy with all the values of another set.</summary>
    internal ParameterValues With(ParameterValues others)
    {
        Dictionary<Parameter, (double? Home, double? Foreign)> copy = new(values);
        foreach ((Parameter parameter, (double? home, double? foreign)) in others.values)
        {
            copy[parameter] = (home ?? Find(parameter), foreign ?? Find(parameter, Country.Foreign));
        }

        return new ParameterValues(copy);
    }
}
