using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Firms in a steady state, as a survey that comes once a year sees them. An entrant has size one.</summary>
/// <remarks>Each node has a state for non-exporters and then one for exporters. The tail is one node.</remarks>
internal sealed class FirmChain(Cohort firms)
{
    private readonly Economy economy = firms.Choices.Economy;
    private readonly Lattice lattice = firms.Choices.Lattice;

    public PlantChain ToChain() => new([.. Enumerable.Range(0, 2 * lattice.Length).Select(StateAt)], MovesFrom);

    private PlantState StateAt(int state)
    {
        (int node, int status) = Math.DivRem(state, 2);
        double count =
            node == lattice.Tail ? firms.Masses.TailFirms : firms.Masses.Sizes[node] * lattice.FirmsPerSize[node];
        double size =
            node == lattice.Tail && count > 0 ? firms.Masses.Sizes[node] / count : Math.Exp(lattice.LogSize(node));
        double abroad = status * firms.Choices.Reach * size;
        return new PlantState(
            count * ShareIn(state), size + abroad, economy.Markup * (size + abroad), economy.Markup * abroad);
    }

    /// <summary>The share of the firms that reach a node and then operate in this state.</summary>
    private double ShareIn(int state)
    {
        (int node, int status) = Math.DivRem(state, 2);
        double exporting = Cutoffs.ShareFrom(firms.Cutoffs.Exporters, node);
        return status == 1 ? exporting : Cutoffs.ShareFrom(firms.Cutoffs.Exit, node) - exporting;
    }

    private (int, double)[] MovesFrom(int state)
    {
        double[] operating = new double[lattice.Length], arriving = new double[lattice.Length];
        operating[state / 2] = 1;
        for (int period = 0; period < economy.PeriodsPerYear; period++)
        {
            Array.Clear(arriving);
            arriving[lattice.Tail] = economy.Survival * operating[lattice.Tail];
            for (int node = 1; node <= lattice.Top; node++)
            {
                double survivors = economy.Survival * operating[node], success = firms.Choices.Success[node];
                arriving[node + 1] += success * survivors;
                arriving[node - 1] += (1 - success) * survivors;
            }

            operating = [.. arriving.Select((mass, node) => mass * Cutoffs.ShareFrom(firms.Cutoffs.Exit, node))];
        }

        return
        [
            .. from next in Enumerable.Range(0, 2 * lattice.Length)
               let chance = arriving[next / 2] * ShareIn(next)
               where chance > 0
               select (next, chance),
        ];
    }
}
