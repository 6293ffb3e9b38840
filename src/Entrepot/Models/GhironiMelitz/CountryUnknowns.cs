using Entrepot.Modeling;
using Entrepot.Modeling.Equations;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>One country's unknowns. All else in a quarter follows from them and the exchange rate.</summary>
/// <param name="Country">The country.</param>
/// <param name="Survivors">N': the firms that will produce next quarter.</param>
/// <param name="Consumption">C.</param>
/// <param name="LaborCost">u = w / Z.</param>
/// <param name="Payoff">v + d. With it in place of v, (10) reads nothing else of the next quarter but C.</param>
internal sealed record CountryUnknowns(
    Country Country, Unknown Survivors, Unknown Consumption, Unknown LaborCost, Unknown Payoff);
