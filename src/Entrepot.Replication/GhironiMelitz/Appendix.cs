using Entrepot.Modeling;
using Entrepot.Models.GhironiMelitz;
using MathNet.Numerics.RootFinding;
using static Entrepot.Models.GhironiMelitz.Quantities;

namespace Entrepot.Replication.GhironiMelitz;

/// <summary>The appendix's formulas as it prints them, with home's parameters. The solver shares none of it.</summary>
/// <remarks>Its section A has Z = 1. With another Z, the costs f_E and f_X are divided by it.</remarks>
internal sealed class Appendix(ParameterValues values)
{
    private readonly double beta = values[Parameters.DiscountFactor];
    private readonly double delta = values[Parameters.DeathRate];
    private readonly double theta = values[Parameters.Elasticity];
    private readonly double shape = values[Parameters.ParetoShape];
    private readonly double minimum = values[Parameters.ParetoMinimum];
    private readonly double tau = values[Parameters.Iceberg];
    private readonly double labor = values[Parameters.Labor];
    private readonly double entryCost = values[Parameters.EntryCost] / values[Parameters.Productivity];
    private readonly double fixedCost = values[Parameters.ExportFixedCost] / values[Parameters.Productivity];

    /// <summary>ν^(θ-1).</summary>
    private double Mean => shape / (shape - (theta - 1));

    private double Nu => Math.Pow(Mean, 1 / (theta - 1));

    /// <summary>The right side of (A.1), over the wage.</summary>
    private double FlowCost => (1 - ((1 - delta) * beta)) / ((1 - delta) * beta) * entryCost;

    /// <summary>What each firm adds to (A.8).</summary>
    private double Interest => entryCost * (1 - beta) / ((1 - delta) * beta);

    /// <summary>The steady state of equal countries with Z = 1, step by step from the parameters.</summary>
    public IEnumerable<Formula> Solution(Func<Quantity, double> found)
    {
        // (A.6) has a root even where it would mean more exporters than firms.
        double domestic = Nu * minimum;
        bool allExport = Hyperbola(domestic) <= FlowCost / fixedCost;
        double average = allExport
            ? domestic
            : Brent.FindRoot(trial => Hyperbola(trial) - (FlowCost / fixedCost), domestic, 1e3 * domestic, 1e-14);

        double k = PriceGap(average) + ShareOfExporters(average);
        double exportPrice = Math.Pow((SpendingOverPrice(allExport) - (Interest / k)) / labor, 1 / (1 - theta));
        double firms = Math.Pow(exportPrice, theta - 1) / k, domesticPrice = average / (tau * domestic) * exportPrice;
        double wage = exportPrice * (theta - 1) / (theta * tau) * average;
        double consumption = wage * (labor + (firms * Interest));
        double GrossProfit(double price) => Math.Pow(price, 1 - theta) * consumption / theta;

        Formula Of(string name, double value, Quantity quantity) => new(name, value, found(quantity));
        return
        [
            Of("Export cutoff", average / Nu, ExportCutoff),
            Of("Export price", exportPrice, ExportPrice),
            Of("Firms", firms, Firms),
            Of("Domestic price", domesticPrice, DomesticPrice),
            Of("Wage", wage, Wage),
            Of("Consumption", consumption, Consumption),
            Of("Entrants", delta / (1 - delta) * firms, Entrants),
            Of("Exporters", firms * ShareOfExporters(average), Exporters),
            Of("Domestic profit", GrossProfit(domesticPrice), DomesticProfit),
            Of("Export profit", GrossProfit(exportPrice) - (wage * fixedCost), ExportProfit),
            Of("Value of a firm", wage * entryCost, FirmValue),
            Of("Interest rate", (1 / beta) - 1, InterestRate),
            Of("Real exchange rate", 1, RealExchangeRate),
            Of("Real exchange rate, as measured", 1, RealExchangeRateData),
            Of("Terms of labor", 1, TermsOfLabor),
        ];
    }

    /// <summary>The numbered equations that apply to a steady state of equal countries with Z = 1.</summary>
    public IEnumerable<Formula> Equations(Func<Quantity, double> found)
    {
        double average = Nu * found(ExportCutoff), wage = found(Wage), price = Math.Pow(found(ExportPrice), theta - 1);
        double priceGap = Math.Pow(found(ExportPrice) / found(DomesticPrice), theta - 1);
        bool allExport = found(ExporterShare) == 1;
        Formula[] all =
        [
            .. EquationsOfOneCountry(found),
            new("(A.3)", priceGap * (found(ExportProfit) + (wage * fixedCost)), found(DomesticProfit)),
            new("(A.10)", PriceGap(average) + ShareOfExporters(average), price / found(Firms)),
            new(allExport ? "(A.11)" : "(A.9)", price * SpendingOverPrice(allExport), found(Consumption) / wage),
            .. allExport ? [] : new Formula[]
            {
                new("(A.4)", PriceGap(average) * wage * fixedCost * Mean, found(DomesticProfit)),
                new("(A.6)", FlowCost / fixedCost, Hyperbola(average)),
            },
        ];
        return all.OrderBy(formula => formula.Name.Length).ThenBy(formula => formula.Name, StringComparer.Ordinal);
    }

    /// <summary>Those that hold at home in any steady state, whatever the partner is like.</summary>
    public IEnumerable<Formula> EquationsOfOneCountry(Func<Quantity, double> found)
    {
        double wage = found(Wage), profit = found(DomesticProfit) + (found(ExporterShare) * found(ExportProfit));
        yield return new("(A.1)", FlowCost * wage, profit);
        if (found(ExporterShare) < 1)
        {
            yield return new("(A.2)", wage * fixedCost * (Mean - 1), found(ExportProfit));
        }

        yield return new("(A.5)", ShareOfExporters(Nu * found(ExportCutoff)), found(ExporterShare));
        yield return new("(A.7)", delta / (1 - delta) * found(Firms), found(Entrants));
        yield return new("(A.8)", labor + (found(Firms) * Interest), found(Consumption) / wage);
    }

    /// <summary>Section B: the demand for labor, which must equal its supply in every quarter.</summary>
    public Formula LaborMarket(string name, Func<Quantity, double> found)
    {
        double profits = (found(Firms) * found(DomesticProfit)) + (found(Exporters) * found(ExportProfit));
        double costs = (theta * found(Exporters) * fixedCost) + (found(Entrants) * entryCost);
        return new(name, labor, ((theta - 1) * profits / found(Wage)) + costs);
    }

    /// <summary>The right side of (A.5), given exporters' average productivity.</summary>
    private double ShareOfExporters(double average) =>
        Math.Pow(minimum / average, shape) * Math.Pow(Mean, shape / (theta - 1));

    /// <summary>The first term of (A.10).</summary>
    private double PriceGap(double average) => Math.Pow(tau * Nu * minimum / average, theta - 1);

    /// <summary>The left side of (A.6).</summary>
    private double Hyperbola(double average) =>
        (Math.Pow(tau * minimum / average, theta - 1) * Mean * Mean) + (ShareOfExporters(average) * (Mean - 1));

    /// <summary>The factor beside the export price in (A.11), or in (A.9).</summary>
    private double SpendingOverPrice(bool allExport) =>
        allExport ? theta / (Math.Pow(tau, theta - 1) + 1) * (fixedCost + FlowCost) : theta * Mean * fixedCost;
}
