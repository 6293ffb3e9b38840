using Entrepot.Numerics;
using Entrepot.Numerics.Grids;
using Entrepot.Numerics.Linear;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Birth, death and productivity on the grid: all that happens to a plant without its choosing.</summary>
internal sealed class PlantProcess
{
    private readonly IFactors discounted;

    public PlantProcess(Economy economy, EvenGrid grid)
    {
        Productivity productivity = economy.Productivity;
        (Grid, Length) = (grid, Lanes.Padded(grid.Points));
        (LogProductivity, Size, Survival, Entrants) = (NewArray(), NewArray(), NewArray(), NewArray());
        grid.NormalWeights(productivity.EntrantMean, productivity.Sd, productivity.SizeElasticity, Entrants);
        for (int node = 0; node < grid.Points; node++)
        {
            LogProductivity[node] = grid[node];
            Size[node] = Math.Exp(productivity.SizeElasticity * grid[node]);
            Survival[node] = 1 - productivity.Death(grid[node]);
        }

        Moves = PlantMoves.On(grid, productivity, Survival);
        double[] everyone = NewArray();
        Array.Fill(everyone, 1);
        discounted = Moves.Factor(everyone, economy.DiscountFactor, isKept: true);
        (PerEntrant, DiscountedPerEntrant) = ([.. Entrants], [.. Entrants]);
        Moves.Factor(everyone, discount: 1).Solve(PerEntrant);
        discounted.Solve(DiscountedPerEntrant);
        LifetimeSize = PresentValue(Size);
    }

    public EvenGrid Grid { get; }

    /// <summary>The length of every array over z: the grid's points, padded with nodes that no plant reaches.</summary>
    public int Length { get; }

    public double[] LogProductivity { get; }

    /// <summary>a(z) = exp((θ-1) z), to which a plant's sales, profit and labor are proportional.</summary>
    public double[] Size { get; }

    public double[] Survival { get; }

    /// <summary>φ_E, the distribution of entrants in their first year of production.</summary>
    public double[] Entrants { get; }

    public PlantMoves Moves { get; }

    /// <summary>The stationary masses when one plant enters each year: one cohort, summed over its ages.</summary>
    public double[] PerEntrant { get; }

    /// <summary>The same sum with each age discounted.</summary>
    public double[] DiscountedPerEntrant { get; }

    /// <summary>The present value of a plant's size over the rest of its life.</summary>
    public double[] LifetimeSize { get; }

    public double[] NewArray() => new double[Length];

    /// <summary>(I - β S)⁻¹ flow.</summary>
    public double[] PresentValue(double[] flow)
    {
        double[] value = [.. flow];
        discounted.SolveTransposed(value);
        return value;
    }

    /// <summary>S' masses, for the few places outside the sweeps that move one vector.</summary>
    public double[] Survivors(double[] masses)
    {
        double[] survivors = NewArray();
        Moves.Move(masses, masses, survivors, survivors);
        return survivors;
    }
}
