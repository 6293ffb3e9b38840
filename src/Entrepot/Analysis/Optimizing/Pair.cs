using Entrepot.Modeling;

namespace Entrepot.Analysis.Optimizing;

/// <summary>A number for each country: its choice, or its gain.</summary>
internal readonly record struct Pair(double Home, double Foreign)
{
    public double this[Country country] => country == Country.Home ? Home : Foreign;

    public Pair Swapped => new(Foreign, Home);

    public Pair With(Country country, double value) =>
        country == Country.Home ? this with { Home = value } : this with { Foreign = value };
}
