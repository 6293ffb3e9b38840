using Entrepot.Modeling;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Firms in a steady state as a survey sees them: at production, once they have hired or fired.</summary>
internal sealed class FirmChain
{
    /// <summary>Most cells, and most moves of productivity, are rarer than this and are left out.</summary>
    private const double Negligible = 1e-12;

    private readonly StateGrid grid;
    private readonly double[][] chances;
    private readonly OrderedDictionary<Kind, PlantState> states = [];

    /// <summary>For each cell before hiring, the states that its firms go on to, and their shares.</summary>
    private readonly List<(int State, double Share)>?[] outcomes;

    public FirmChain(SteadyState steady)
    {
        (grid, outcomes) = (steady.Grid, new List<(int, double)>?[steady.Grid.Cells]);
        chances = Array.ConvertAll(grid.LogProductivity, grid.ChancesAfter);
        (Market market, double wage) = (steady.Totals.Market, new CrossSection(steady).Wages / steady.Totals.Mean.Size);
        foreach (Group group in steady.Distribution.Groups)
        {
            double mass = steady.Distribution.MassOf(group), revenue = group.HomeRevenue / wage;
            if (mass * group.Size > Negligible * grid.Sizes[0])
            {
                double withExports = revenue * (1 + market.ExportPremium);
                Add(group, 1 - group.Exporting, new PlantState(mass, group.Size, revenue, 0));
                Add(
                    group,
                    group.Exporting,
                    new PlantState(mass, group.Size, withExports, market.ExportIntensity * withExports));
            }
        }
    }

    public PlantChain ToChain() => new(states.Values, MovesFrom);

    private void Add(in Group group, double share, PlantState firms)
    {
        if (share > 0)
        {
            Kind kind = new(group.Row, group.Size, group.Decision.Stays, firms.Exports > 0);
            states[kind] = firms with { Mass = states.GetValueOrDefault(kind).Mass + (share * firms.Mass) };
            (outcomes[grid.Cell(group.Row, group.Column)] ??= []).Add(
                (states.IndexOf(kind), share * group.Decision.Share));
        }
    }

    private List<(int, double)> MovesFrom(int state)
    {
        Kind kind = states.GetAt(state).Key;
        (int column, double upper) = grid.Lottery(kind.Size);
        List<(int, double)> moves = [];
        for (int row = 0; row < grid.Rows && kind.Stays; row++)
        {
            for (int side = 0; side < 2; side++)
            {
                double chance = chances[kind.Row][row] * (side == 0 ? 1 - upper : upper);
                if (chance > Negligible && outcomes[grid.Cell(row, column + side)] is { } next)
                {
                    next.ForEach(outcome => moves.Add((outcome.State, chance * outcome.Share)));
                }
            }
        }

        return moves;
    }

    /// <summary>Firms that shrink from different sizes to the same one are alike from then on.</summary>
    private readonly record struct Kind(int Row, double Size, bool Stays, bool Exports);
}
