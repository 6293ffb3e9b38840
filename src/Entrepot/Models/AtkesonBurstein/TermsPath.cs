using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The terms in each period, counted from 0. The last hold for ever.</summary>
internal sealed class TermsPath
{
    private readonly Terms[] periods;

    public TermsPath(Schedule policy)
    {
        Dictionary<ParameterValues, Terms> steps = policy.Steps.ToDictionary(
            values => values, values => Terms.Of(new Economy(values, Country.Home)));
        periods = [.. Enumerable.Range(1, policy.Length).Select(period => steps[policy[period]])];
    }

    private TermsPath(Terms[] periods) => this.periods = periods;

    /// <summary>The first period with the final terms for good.</summary>
    public int RestsFrom => periods.Length - 1;

    public Terms Final => periods[^1];

    public Terms this[int period] => periods[Math.Min(period, RestsFrom)];

    /// <summary>The path that departs from the final terms by a share of what this one does.</summary>
    public TermsPath Scaled(double share) => share switch
    {
        0 => new([Final]),
        1 => this,
        _ => new(Array.ConvertAll(periods, terms => Final.Toward(terms, share))),
    };
}
