using Entrepot.Modeling;
using Entrepot.Modeling.Equations;
using Entrepot.Numerics;
using static Entrepot.Models.GhironiMelitz.Quantities;

namespace Entrepot.Models.GhironiMelitz;

/// <summary>Defines each country's quantities once, for steady states, paths and first-order results.</summary>
internal readonly struct Report<T>(Economy economy, Period<T> period)
    where T : struct, IReal<T>
{
    /// <param name="own">The country.</param>
    /// <param name="partner">The other.</param>
    /// <param name="entryRate">N_E / N.</param>
    /// <param name="rate">The partner's basket in its own.</param>
    /// <param name="netExports">Its net exports.</param>
    /// <param name="fee">The marginal fee on its holding of its own bond.</param>
    /// <returns>Its GDP, and the effect of variety on its price level.</returns>
    public (T Output, T Variety) Country(
        in CountryQuarter<T> own, in CountryQuarter<T> partner, T entryRate, T rate, T netExports, T fee)
    {
        Country country = own.Own.Country;
        double root = 1 / (economy.Elasticity - 1), minimum = economy.Minimum(country);
        T wage = own.LaborCost * period[Parameters.Productivity, country];
        T output = (period[Parameters.Labor, country] * wage) + (own.Firms * own.Profit);
        T entrants = entryRate * own.Firms, investment = entrants * own.Value;
        T variety = T.Pow(own.Firms + partner.Exporters, root), advantage = T.Pow(own.Cutoff, root);
        T exporterShare = own.Exporters / own.Firms, homeShare = own.HomeSales / own.Consumption;
        T price = economy.Markup / (minimum * Math.Pow(economy.MeanOverLeast, root)) * own.LaborCost;

        period.Report(Consumption, own.Consumption, country);
        period.Report(Wage, wage, country);
        period.Report(Quantities.Output, output, country);
        period.Report(Investment, investment, country);
        period.Report(Firms, own.Firms, country);
        period.Report(Entrants, entrants, country);
        period.Report(Profit, own.Profit, country);
        period.Report(DomesticProfit, own.HomeSales / (economy.Elasticity * own.Firms), country);
        period.Report(ExportProfit, ((own.Exports / economy.Elasticity) - own.ExportCosts) / own.Exporters, country);
        period.Report(FirmValue, own.Value, country);
        period.Report(DomesticPrice, price, country);
        period.Report(ExportPrice, price * period[Parameters.Iceberg, country] / (rate * advantage), country);
        period.Report(Exporters, own.Exporters, country);
        period.Report(ExporterShare, exporterShare, country);
        period.Report(ExportCutoff, minimum * advantage, country);
        period.Report(ExporterProductivityRatio, advantage, country);
        period.Report(TradeShare, own.Exports / output, country);
        period.Report(ImportShare, rate * partner.Exports / own.Consumption, country);
        period.Report(NontradedShare, homeShare * (1 - (own.Cutoff * exporterShare)), country);
        period.Report(InterestRate, ((1 + fee) / own.Discount) - 1, country);
        period.Report(ConsumptionData, own.Consumption / variety, country);
        period.Report(OutputData, output / variety, country);
        period.Report(InvestmentData, investment / variety, country);

        // Section B of the appendix.
        period.Report(DomesticProductionLabor, own.HomeSales / (economy.Markup * wage), country);
        period.Report(ExportProductionLabor, own.Exports / (economy.Markup * wage), country);
        period.Report(ExportCostLabor, own.ExportCosts / wage, country);
        period.Report(EntryLabor, entrants * own.EntryCost / wage, country);

        period.ReportBound(Entrants, "Entry stops", own.EntryRate - own.Shortfall, country);
        period.ReportBound(ExporterShare, "Every firm exports", own.BreakEven - 1, country);
        period.Check("the household's budget", ((own.Consumption + investment + netExports) / output) - 1, country);
        return (output, variety);
    }
}
