using System.Runtime.CompilerServices;
using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>
/// The steady state of appendix 1.1, in closed form. Two identical countries have firms that draw exp(z) from a Pareto
/// distribution above 1 and keep it for life. Entry takes one period, and every rate and cost is for one period.
/// </summary>
/// <remarks>Its properties mean what the <see cref="Quantities"/> of the same names do.</remarks>
public sealed class ParetoEconomy
{
    /// <summary>
    /// Solves the economy. <paramref name="paretoShape"/> must exceed 1; the rest are <see cref="Parameters"/>.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A number or a result is out of range, or the closed form does not hold because every draw operates or every
    /// firm exports.
    /// </exception>
    public ParetoEconomy(
        double paretoShape,
        double discountFactor,
        double deathRate,
        double elasticity,
        double researchLaborShare,
        double entryCost,
        double operatingCost,
        double exportFixedCost,
        double iceberg,
        double labor = 1)
    {
        Require(Interval.Above(1), paretoShape);
        Require(Parameters.DiscountFactor.Range, discountFactor);
        Require(Parameters.DeathRate.Range, deathRate);
        Require(Parameters.ResearchLaborShare.Range, researchLaborShare);
        Require(Interval.Above(2 - researchLaborShare), elasticity);
        Require(Parameters.EntryCost.Range, entryCost);
        Require(Parameters.OperatingCost.Range, operatingCost);
        Require(Parameters.Iceberg.Range, iceberg);
        Require(Parameters.Labor.Range, labor);
        double reach = Math.Pow(iceberg, 1 - elasticity);
        Require(Interval.AtLeast(operatingCost * reach), exportFixedCost);

        // A draw's expected profit is its expected fixed costs over p - 1, so free entry fixes those costs.
        double fixedCosts = (paretoShape - 1) * entryCost * (1 - (discountFactor * (1 - deathRate))) / discountFactor;
        double cutoffRatio = exportFixedCost / (operatingCost * reach);
        double exportsPerHomeSale = reach * Math.Pow(cutoffRatio, 1 - paretoShape);
        ExitCutoff = Math.Log(operatingCost * (1 + exportsPerHomeSale) / fixedCosts) / paretoShape;
        if (ExitCutoff < 0)
        {
            throw new ArgumentException(
                "Even the worst draw would operate, so the closed form does not hold. Lower the cost of entry.",
                nameof(entryCost));
        }

        ExportCutoff = ExitCutoff + Math.Log(cutoffRatio);
        ProfitConstant = operatingCost * Math.Exp(-ExitCutoff);
        TradeShare = exportsPerHomeSale / (1 + exportsPerHomeSale);

        // (1.2) and (1.1)
        ResearchPerEntrant = entryCost + (fixedCosts / deathRate);
        double profits = paretoShape / (paretoShape - 1) * fixedCosts / deathRate;
        SizePerEntrant = profits / ProfitConstant;

        // (M10)
        double share = researchLaborShare, markup = elasticity / (elasticity - 1);
        double researchLabor = labor * share / (share + ((elasticity - 1) * profits / ResearchPerEntrant));
        double entrantsAtUnitWage = researchLabor * Math.Pow((1 - share) / share, 1 - share) / ResearchPerEntrant;
        double wage = Math.Pow(
            Math.Pow(markup, 1 - elasticity) * entrantsAtUnitWage * SizePerEntrant, 1 / (elasticity + share - 2));
        ProductionLabor = labor - researchLabor;
        Entrants = entrantsAtUnitWage * Math.Pow(wage, 1 - share);
        Productivity = markup * wage;
        Consumption = (Productivity * ProductionLabor) - ((1 - share) / share * wage * researchLabor);
        if (!double.IsNormal(Consumption) || !double.IsNormal(Entrants) || !double.IsFinite(ExportCutoff))
        {
            throw new ArgumentException(
                "The results are beyond the range of floating-point numbers. Use less extreme parameters.");
        }
    }

    /// <summary>π.</summary>
    public double ProfitConstant { get; }

    /// <summary>The lowest z that operates.</summary>
    public double ExitCutoff { get; }

    /// <summary>The lowest z that exports.</summary>
    public double ExportCutoff { get; }

    /// <summary>s_x.</summary>
    public double TradeShare { get; }

    /// <summary>S.</summary>
    public double SizePerEntrant { get; }

    /// <summary>Υ. It does not depend on the iceberg cost.</summary>
    public double ResearchPerEntrant { get; }

    /// <summary>L_p. It does not depend on the iceberg cost.</summary>
    public double ProductionLabor { get; }

    /// <summary>M. It does not depend on the iceberg cost if research uses labor alone.</summary>
    public double Entrants { get; }

    /// <summary>Z.</summary>
    public double Productivity { get; }

    /// <summary>C.</summary>
    public double Consumption { get; }

    private static void Require(
        Interval range, double value, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!range.Contains(value))
        {
            throw new ArgumentOutOfRangeException(name, value, $"It must be {range.InWords()}.");
        }
    }
}
