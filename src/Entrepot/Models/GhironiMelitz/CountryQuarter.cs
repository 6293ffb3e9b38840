using Entrepot.Modeling.Equations;
using Entrepot.Numerics;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>One country's firms in one quarter, in units of its own basket: equations (1) to (5) and (9).</summary>
internal readonly struct CountryQuarter<T>
    where T : struct, IReal<T>
{
    /// <param name="economy">The parameters.</param>
    /// <param name="period">The quarter.</param>
    /// <param name="own">This country's unknowns.</param>
    /// <param name="marketSize">Q^θ C* / C from its side.</param>
    public CountryQuarter(Economy economy, Period<T> period, CountryUnknowns own, T marketSize)
    {
        (Own, Firms) = (own, period.Previous(own.Survivors));
        (Consumption, LaborCost) = (period[own.Consumption], period[own.LaborCost]);
        EntryCost = LaborCost * period[Parameters.EntryCost, own.Country];
        T fixedCost = LaborCost * period[Parameters.ExportFixedCost, own.Country];

        // (2) and (3), for the firm with the lowest draw. Sales rise in proportion to z^(θ-1).
        T leastPrice = economy.Markup / economy.Minimum(own.Country) * LaborCost;
        T leastSales = T.Pow(leastPrice, 1 - economy.Elasticity) * Consumption;
        T leastExports =
            leastSales * marketSize * T.Pow(period[Parameters.Iceberg, own.Country], 1 - economy.Elasticity);

        // (5), in a power of z that needs no logarithm of f_X, which may be zero. Then (1).
        BreakEven = economy.Elasticity * fixedCost / leastExports;
        Cutoff = T.Max(1, BreakEven);
        Exporters = Firms * T.Pow(Cutoff, -economy.SalesShape);

        HomeSales = economy.MeanOverLeast * leastSales * Firms;
        Exports = economy.MeanOverLeast * leastExports * Cutoff * Exporters;
        ExportCosts = Exporters * fixedCost;

        // (4) and (9).
        Profit = (((HomeSales + Exports) / economy.Elasticity) - ExportCosts) / Firms;
        EntryRate = (period[own.Survivors] / (economy.Survival * Firms)) - 1;
        Value = period[own.Payoff] - Profit;
        Discount = economy.DiscountFactor * T.Pow(period.Next(own.Consumption) / Consumption, -economy.RiskAversion);
    }

    public CountryUnknowns Own { get; }

    /// <summary>N.</summary>
    public T Firms { get; }

    /// <summary>C.</summary>
    public T Consumption { get; }

    /// <summary>u = w / Z.</summary>
    public T LaborCost { get; }

    /// <summary>u f_E.</summary>
    public T EntryCost { get; }

    /// <summary>
    /// (z_0 / z_min)^(θ-1), where z_0 just covers the fixed cost of exporting. Below 1, every firm exports.
    /// </summary>
    public T BreakEven { get; }

    /// <summary>(z_X / z_min)^(θ-1).</summary>
    public T Cutoff { get; }

    /// <summary>N_X.</summary>
    public T Exporters { get; }

    /// <summary>S_D.</summary>
    public T HomeSales { get; }

    /// <summary>S_X.</summary>
    public T Exports { get; }

    /// <summary>N_X u f_X.</summary>
    public T ExportCosts { get; }

    /// <summary>d.</summary>
    public T Profit { get; }

    /// <summary>N_E / N.</summary>
    public T EntryRate { get; }

    /// <summary>v.</summary>
    public T Value { get; }

    /// <summary>M = β (C' / C)^-γ.</summary>
    public T Discount { get; }

    /// <summary>How far a firm's value falls short of its cost, as a share of the cost.</summary>
    public T Shortfall => 1 - (Value / EntryCost);
}
