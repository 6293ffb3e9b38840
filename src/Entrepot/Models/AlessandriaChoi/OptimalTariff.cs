using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>What the model has to say about a search for the best tariff.</summary>
internal static class OptimalTariff
{
    private const string Rebate = "Tariff revenue is returned to households as a lump sum";

    public static string? Refusal(ParameterValues baseline) => Rules.HasFreeBond(baseline)
        ? "[optimize] cannot be used with a free bond, whose steady state depends on the path and is unstable at some "
            + "tariffs. Set bond_fee = 0.01 under [parameters], or bond_trading = 0."
        : null;

    public static string Remark(ParameterValues optimum)
    {
        if (CountryNames.Both.All(country => optimum[Parameters.Tariff, country] >= 0))
        {
            return $"{Rebate}.";
        }

        string reason = optimum[Parameters.MaterialsShare] > 0
            ? "It pays because markups compound through materials, so too few tradables are made and the subsidy "
                + "offsets that. "
            : "";
        return $"{Rebate}, and a subsidy is paid for in the same way. A negative tariff is an import subsidy. {reason}"
            + "To rule it out, set bounds = [0, 1.5] under [optimize].";
    }
}
