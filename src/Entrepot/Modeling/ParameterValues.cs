namespace Entrepot.Modeling;

/// <summary>A value for each of some parameters, in each country. Immutable.</summary>
public sealed class ParameterValues
{
    private readonly Dictionary<Parameter, (double Home, double Foreign)> values;

    private ParameterValues(Dictionary<Parameter, (double Home, double Foreign)> values) => this.values = values;

    internal static ParameterValues Empty { get; } = new([]);

    /// <summary>A parameter's value in a country.</summary>
    /// <exception cref="KeyNotFoundException">The parameter has no value here.</exception>
    public double this[Parameter parameter, Country country = Country.Home] =>
        values.TryGetValue(parameter, out (double Home, double Foreign) pair)
            ? country == Country.Home ? pair.Home : pair.Foreign
            : throw new KeyNotFoundException($"{parameter.Key} has no value here.");

    internal static ParameterValues Of(params ReadOnlySpan<(Parameter Parameter, double Value)> values) =>
        Empty.With(values);

    internal bool Has(Parameter parameter) => values.ContainsKey(parameter);

    internal double? Find(Parameter parameter) => Has(parameter) ? this[parameter] : null;

    internal bool IsCommon(Parameter parameter) => this[parameter] == this[parameter, Country.Foreign];

    /// <summary>A copy with these values in both countries.</summary>
    internal ParameterValues With(params ReadOnlySpan<(Parameter Parameter, double Value)> changes)
    {
        Dictionary<Parameter, (double Home, double Foreign)> copy = new(values);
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
            Country.Home => (value, this[parameter, Country.Foreign]),
            Country.Foreign => (this[parameter], value),
            _ => (value, value),
        },
    });
}
