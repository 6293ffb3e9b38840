using Entrepot.Models.AtkesonBurstein;
using MathNet.Numerics;

namespace Entrepot.Tests.AtkesonBurstein;

public class ParetoEconomyTests
{
    private const double Shape = 1.6, Death = 0.1, Elasticity = 5, Entry = 0.5, Operating = 0.3, Exporting = 0.4;

    [Theory]
    [InlineData(0.9, 0.5, 1.4)]
    [InlineData(0.96, 1, 1.1)]
    [InlineData(1, 0.3, 2)]
    public void The_closed_forms_agree_with_numerical_integration(double discount, double share, double iceberg)
    {
        ParetoEconomy economy = Economy(discount, share, iceberg);
        double profit = economy.ProfitConstant, reach = Math.Pow(iceberg, 1 - Elasticity);
        double exit = Math.Log(Operating / profit), export = Math.Log(Exporting / (profit * reach));
        static double Above(double cutoff, Func<double, double> amount) => Integrate.GaussLegendre(
            z => amount(z) * Shape * Math.Exp(-Shape * z), cutoff, cutoff + 80, order: 256);
        double exports = reach * Above(export, Math.Exp), size = Above(exit, Math.Exp) + exports;
        double fixedCosts = Above(exit, _ => Operating) + Above(export, _ => Exporting);

        Near.Relative(Entry, discount * ((profit * size) - fixedCosts) / (1 - (discount * (1 - Death))), 1e-10);
        Near.All([exit, export], [economy.ExitCutoff, economy.ExportCutoff], 1e-12);
        Near.Relative(size / Death, economy.SizePerEntrant, 1e-10);
        Near.Relative(Entry + (fixedCosts / Death), economy.ResearchPerEntrant, 1e-10);
        Near.Relative(exports / size, economy.TradeShare, 1e-10);

        // The markets, as (M1) and (M9) state them.
        double wage = economy.Productivity * (Elasticity - 1) / Elasticity;
        double price = Math.Pow(wage / share, share) * Math.Pow(1 - share, share - 1);
        double output = economy.Productivity * economy.ProductionLabor, total = economy.Entrants * size / Death;
        double research = price * economy.Entrants * economy.ResearchPerEntrant;
        Near.Relative(Math.Pow(total, 1 / (Elasticity - 1)), economy.Productivity, 1e-10);
        Near.Relative(output / (Elasticity * price * total), profit, 1e-10);
        Near.Relative(1 - (share * research / wage), economy.ProductionLabor, 1e-10);
        Near.Relative(output - ((1 - share) * research), economy.Consumption, 1e-10);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    public void The_ratio_of_indirect_to_direct_effects_holds_with_discounting(double share)
    {
        const double cut = 1e-6;
        ParetoEconomy before = Economy(0.9, share, 1.4), after = Economy(0.9, share, 1.4 * Math.Exp(-cut));
        double direct = before.TradeShare * cut;
        double indirect = Math.Log(after.Productivity / before.Productivity) - direct;

        Near.Absolute((1 - share) / (Elasticity + share - 2), indirect / direct, 1e-5);
        Near.Relative(before.ProductionLabor, after.ProductionLabor, 1e-14);
        Assert.Equal(share == 1, before.Entrants == after.Entrants);
    }

    [Theory]
    [InlineData("paretoShape", 1, Entry, Exporting)]
    [InlineData("paretoShape", double.NaN, Entry, Exporting)]
    [InlineData("entryCost", Shape, 100, Exporting)]
    [InlineData("exportFixedCost", Shape, Entry, 0.01)]
    public void An_economy_outside_the_closed_form_is_refused(string name, double shape, double entry, double export) =>
        Assert.Equal(name, Assert.ThrowsAny<ArgumentException>(() =>
            new ParetoEconomy(shape, 0.9, Death, Elasticity, 1, entry, Operating, export, 1.4)).ParamName);

    [Theory]
    [InlineData(1.000001, 1.4, 1)]
    [InlineData(1.000001, 1.4, 1e6)]
    [InlineData(Elasticity, 1e100, 1)]
    public void Results_that_overflow_are_refused(double elasticity, double iceberg, double labor) =>
        Assert.StartsWith("The results are beyond", Assert.Throws<ArgumentException>(() => new ParetoEconomy(
            Shape, 0.9, Death, elasticity, 1, Entry, Operating, Exporting, iceberg, labor)).Message);

    private static ParetoEconomy Economy(double discount, double share, double iceberg) =>
        new(Shape, discount, Death, Elasticity, share, Entry, Operating, Exporting, iceberg);
}
