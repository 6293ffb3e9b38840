using Entrepot.Modeling;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Tradable plants in a steady state, by z and export status, as surveys of manufacturing see them.</summary>
internal static class TradableChain
{
    /// <summary>The mean plant's workers that the paper's Table 3 implies.</summary>
    private const double MeanWorkers = 45.7;

    public static PlantChain Of(CountryYear year)
    {
        (Economy economy, PlantProcess process) = (year.Economy, year.Process);
        int points = process.Grid.Points;
        double laborShare = (1 - economy.CapitalShare) * (1 - economy.MaterialsShare) / economy.Markup;

        // Even states are non-exporters, and odd ones exporters.
        PlantState StateAt(int state)
        {
            (int node, int status) = Math.DivRem(state, 2);
            double homeSales = economy.Elasticity * year.Profit * process.Size[node],
                exports = status * year.Reach * homeSales;
            double mass = (status == 0 ? year.Plants.NonExporters : year.Plants.Exporters)[node];
            return new PlantState(mass, laborShare * (homeSales + exports), homeSales + exports, exports);
        }

        (int, double)[] MovesFrom(int state)
        {
            (int node, int status) = Math.DivRem(state, 2);
            double pays = (status == 0 ? year.Choices.Start : year.Choices.Continue)[node];
            double[] moves = process.NewArray();
            economy.Productivity.ChancesAfter(process.Grid, node, moves);
            return
            [
                .. from next in Enumerable.Range(0, 2 * points)
                   let chance = process.Survival[node] * moves[next / 2] * (next % 2 == 1 ? pays : 1 - pays)
                   where chance > 0
                   select (next, chance),
            ];
        }

        PlantChain chain = new([.. Enumerable.Range(0, 2 * points).Select(StateAt)], MovesFrom)
        {
            // Where productivity never moves, a new draw within the cell each year would be the only change in size.
            CellWidth = economy.Productivity.IsPermanent ? 0 : economy.Productivity.SizeElasticity * process.Grid.Step,
        };
        return chain with { WorkersPerUnit = MeanWorkers / chain.MeanEmployment };
    }
}
