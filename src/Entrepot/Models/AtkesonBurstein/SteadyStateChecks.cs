using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The equations of a steady state, written as the model states them and not as it is solved.</summary>
internal static class SteadyStateChecks
{
    /// <summary>Beyond this, products of the wage and other levels leave the floating-point numbers.</summary>
    private const double LargestLogWage = 300;

    /// <summary>Refuses a solution of the equations that is not an economy.</summary>
    public static void RequireSense(WorldSteadyState world, string when)
    {
        foreach (Country country in world.Distinct)
        {
            if (world[country].ConsumptionShare <= 0)
            {
                string whose = world.IsSymmetric ? "the" : $"{country.Name()}'s";
                throw new NoEquilibriumException(
                    $"No steady state {when}: research would use all of {whose} final goods and leave nothing to "
                    + "consume. Lower production_subsidy or the trade surplus, or raise research_labor_share.");
            }

            if (!(Math.Abs(world[country].LogWage) < LargestLogWage))
            {
                throw Quantities.Wage.OutOfRange();
            }
        }
    }

    public static IEnumerable<Residual> Of(WorldSteadyState world, string when) =>
        from country in world.Distinct
        from check in OfFirms(world[country].Firms).Concat(OfMarkets(world, country))
        select new Residual($"{check.Equation} ({country.Name()})", check.Error, when);

    private static IEnumerable<(string Equation, double Error)> OfFirms(Cohort firms)
    {
        StationaryChoices choices = firms.Choices;
        (Economy economy, Lattice lattice, double[] values) = (choices.Economy, choices.Lattice, choices.Values);
        yield return ("the value of a firm", Enumerable.Range(1, lattice.Top).Max(node =>
            Residual.SizeOf((choices.BestValue(node) - values[node]) / (values[node] + choices.Large.Profit))));
        yield return ("free entry", choices.EntryGain / (economy.EntryCost + economy.OperatingCost));

        FirmMasses next = new(economy, lattice, [.. firms.Masses.Sizes], firms.Masses.TailFirms);
        next.Advance(firms.Cutoffs.Exit, choices.Success, entrants: 1);
        FirmTotals again = next.Total(firms.Cutoffs, choices.Terms, choices.Costs);
        yield return ("the distribution of firms", (again.Size / firms.Totals.Size) - 1);

        // This ties the values, solved backward, to the masses, solved forward.
        FirmTotals life = firms.Discounted();
        yield return (
            "an entrant's present value", ((values[lattice.Entry] + life.Research) / (choices.Profit * life.Size)) - 1);
    }

    private static IEnumerable<(string Equation, double Error)> OfMarkets(WorldSteadyState world, Country country)
    {
        (CountrySteadyState own, CountrySteadyState partner) = (world[country], world[country.Partner()]);
        (Economy economy, FirmTotals firms) = (own.Economy, own.Firms.Totals);
        double ShareOfSpending(double size, double logCost) =>
            Math.Exp(Math.Log(size) + ((1 - economy.Elasticity) * (Math.Log(economy.Markup) + logCost)));

        // (M11)
        double logExchangeRate = country == Country.Home ? world.LogExchangeRate : -world.LogExchangeRate;
        double local = ShareOfSpending(own.Entrants * (firms.DomesticSize + firms.ExporterSize), own.LogWage);
        double imported = ShareOfSpending(
            partner.Entrants * partner.Firms.Totals.ExporterSize,
            partner.LogWage + Math.Log(partner.Economy.Iceberg) + logExchangeRate);
        yield return ("the price index", local + imported - 1);

        // (M1), times the total size of firms.
        double output = Math.Exp(own.LogOutput);
        double sales = ShareOfSpending(own.Entrants * firms.Size, own.LogWage) * output;
        double profits = own.ResearchPrice * own.Firms.Choices.Profit * own.Entrants * firms.Size;
        yield return ("the profit constant", (economy.Subsidy * sales / (economy.Elasticity * profits)) - 1);

        double income = (own.Wage * economy.Labor) + profits;
        double outlay = Math.Exp(own.LogConsumption) + (own.ResearchPrice * own.Entrants * own.Firms.Research)
            + ((economy.Subsidy - 1) * sales) + (firms.TradeShare * sales) - (imported * output);
        yield return ("the household's budget", (income - outlay) / (income + output));
    }
}
