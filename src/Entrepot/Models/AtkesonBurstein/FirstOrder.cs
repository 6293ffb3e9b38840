using Entrepot.Modeling;
using static Entrepot.Modeling.QuantityTraits;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The appendix's first-order results for a change in iceberg costs, beside the exact ones.</summary>
internal sealed class FirstOrder(SteadyStatePair ends, Decomposition exact)
{
    /// <summary>Exporters that employ this share of production labor count as all firms.</summary>
    private const double NearlyAll = 0.999;

    /// <summary>Ratios this close count as equal, since a user types only a few digits.</summary>
    private const double Alike = 1e-4;

    /// <summary>A direct effect below this is rounding error, as when an indifferent node pins it at zero.</summary>
    private const double NoEffect = 1e-12;

    private static readonly Quantity Ratio = new("indirect_to_direct", "Indirect over direct effect, to first order");
    private static readonly Quantity ExactRatio = new("indirect_to_direct_exact", "The same in the full solution");
    private static readonly Quantity Consumption = new(
        "world_consumption", "Log change in world consumption, to first order", World);

    private static readonly Quantity ExactConsumption = new(
        "world_consumption_exact", "The same in the full solution", World);

    private readonly Economy economy = ends.Before.Home.Economy;

    public static Section Section { get; } = new(
        "first_order", "First-order and exact results", [Ratio, ExactRatio, Consumption, ExactConsumption]);

    /// <summary>Whether only iceberg costs change, and the division of labor does not respond to them.</summary>
    private bool Applies =>
        CountryNames.Both.Any(country => exact.CostChange(country) != 0)
        && !Parameters.ChangedBesideIceberg(ends.Experiment).Any()
        && (HasZeroInterest || CountryNames.Both.All(AllExport));

    private bool HasZeroInterest => economy.AnnualDiscount == 1;

    private bool IsBalanced => ends.Experiment.Baseline[Parameters.RiskSharing] == 0 || ends.After.IsSymmetric;

    /// <summary>Whether the subsidy undoes the markup.</summary>
    private bool IsEfficient => HasZeroInterest && Math.Abs(economy.Markup - 1) < Alike;

    /// <summary>The terms of trade cancel from world consumption only if both countries consume one share.</summary>
    private bool ConsumeAlike =>
        Math.Abs(ends.Before.Home.ConsumptionShare - ends.Before.Foreign.ConsumptionShare) < Alike;

    private double IndirectToDirect => (1 - economy.LaborShare) / (economy.Elasticity + economy.LaborShare - 2);

    /// <returns>Null if no result's assumptions hold.</returns>
    public QuantityValues? Compare()
    {
        bool hasRatio = IsBalanced || economy.LaborShare == 1;
        bool hasConsumption = IsBalanced ? ConsumeAlike : economy.LaborShare == 1 || IsEfficient;
        return Applies && (hasRatio || hasConsumption)
            ? new QuantityValues(Section.Quantities, (quantity, country) =>
                (quantity.IsPerCountry ? hasRatio : hasConsumption) ? Measure(quantity, country) : null)
            : null;
    }

    private double? Measure(Quantity quantity, Country country) =>
        quantity == Ratio ? IndirectToDirect
        : quantity == ExactRatio ? ExactIndirectToDirect(country)
        : quantity == ExactConsumption ? exact.Effect(Decomposition.WorldConsumption, country)
        : IsBalanced ? UnderBalancedTrade()
        : UnderRiskSharing();

    private double? ExactIndirectToDirect(Country country) =>
        exact.Effect(Decomposition.Direct, country) is (< -NoEffect or > NoEffect) and var direct
            ? exact.Effect(Decomposition.Indirect, country) / direct
            : null;

    /// <summary>The last result of appendix 1.2.2.</summary>
    private double UnderBalancedTrade() =>
        -(1 + IndirectToDirect) * CountryNames.Both.Sum(exact.CostChange)
        / CountryNames.Both.Sum(country => 1 / ends.Before[country].Firms.Totals.TradeShare);

    /// <summary>(1.34), which reduces to the freight saved on each country's imports.</summary>
    private double UnderRiskSharing()
    {
        double Saved(Country buyer) =>
            -ends.Before[buyer].ImportShare / ends.Before[buyer].ConsumptionShare * exact.CostChange(buyer.Partner());
        double weight = ends.Before.ExpenditureRatio;
        return (Saved(Country.Home) + (weight * Saved(Country.Foreign))) / (1 + weight);
    }

    private bool AllExport(Country country) => Math.Min(
        ends.Before[country].Firms.Totals.ExporterEmploymentShare,
        ends.After[country].Firms.Totals.ExporterEmploymentShare) >= NearlyAll;
}
