using System.Numerics.Tensors;
using Entrepot.Numerics;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Birth, death and productivity on the grid: all that happens to a plant without its choosing.</summary>
/// <remarks>S(z, z') = (1 - n_d(z)) φ(z' | z): a plant survives on today's z, and then moves.</remarks>
internal sealed class PlantProcess
{
    /// <summary>S', row by row: the rows are destinations.</summary>
    private readonly double[] arrivals;

    private readonly double[] workspace;
    private readonly DominantLu discounted;

    public PlantProcess(Economy economy, EvenGrid grid)
    {
        Productivity productivity = economy.Productivity;
        (Grid, Length) = (grid, Lanes.Padded(grid.Points));
        (LogProductivity, Size, Survival, Entrants) = (NewArray(), NewArray(), NewArray(), NewArray());
        grid.NormalWeights(productivity.EntrantMean, productivity.Sd, productivity.SizeElasticity, Entrants);

        (arrivals, workspace) = (new double[Length * Length], new double[Length * Length]);
        double[] next = NewArray();
        for (int node = 0; node < grid.Points; node++)
        {
            LogProductivity[node] = grid[node];
            Size[node] = Math.Exp(productivity.SizeElasticity * grid[node]);
            Survival[node] = 1 - productivity.Death(grid[node]);
            if (productivity.IsPermanent)
            {
                arrivals[(node * Length) + node] = Survival[node];
                continue;
            }

            grid.NormalWeights(
                productivity.Persistence * grid[node], productivity.ShockSd, productivity.SizeElasticity, next);
            for (int destination = 0; destination < grid.Points; destination++)
            {
                arrivals[(destination * Length) + node] = Survival[node] * next[destination];
            }
        }

        Expectation = new BandMatrix(Length, (from, to) => arrivals[(to * Length) + from]);
        Motion = new BandMatrix(Length, (to, from) => arrivals[(to * Length) + from]);

        double[] everyone = NewArray();
        Array.Fill(everyone, 1);
        discounted = FactorStayingApart(everyone, economy.DiscountFactor);
        (PerEntrant, DiscountedPerEntrant) = ([.. Entrants], [.. Entrants]);
        FactorStaying(everyone, discount: 1).Solve(PerEntrant);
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

    /// <summary>S, which takes next year's values to their expectation today.</summary>
    public BandMatrix Expectation { get; }

    /// <summary>S', which takes today's masses to next year's survivors.</summary>
    public BandMatrix Motion { get; }

    /// <summary>The stationary masses when one plant enters each year: one cohort, summed over its ages.</summary>
    public double[] PerEntrant { get; }

    /// <summary>The same sum with each age discounted.</summary>
    public double[] DiscountedPerEntrant { get; }

    /// <summary>The present value of a plant's size over the rest of its life.</summary>
    public double[] LifetimeSize { get; }

    /// <summary>S(z, z'): the chance of surviving and moving between two nodes.</summary>
    public double Chance(int from, int to) => arrivals[(to * Length) + from];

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
        Motion.Multiply(masses, masses, survivors, survivors);
        return survivors;
    }

    /// <summary>Factors I - discount · S' diag(staying), for a group that keeps a share of its survivors.</summary>
    /// <remarks>
    /// The factors are overwritten by the next call: fresh memory would cost more than the arithmetic.
    /// </remarks>
    public DominantLu FactorStaying(double[] staying, double discount) => Factor(staying, discount, workspace);

    /// <summary>The same factors in memory of their own, for a solved economy that several threads may read.</summary>
    public DominantLu FactorStayingApart(double[] staying, double discount) =>
        Factor(staying, discount, new double[arrivals.Length]);

    private DominantLu Factor(double[] staying, double discount, double[] rows)
    {
        double[] weights = NewArray();
        TensorPrimitives.Multiply(staying, -discount, weights);
        for (int row = 0; row < Length; row++)
        {
            TensorPrimitives.Multiply(
                arrivals.AsSpan(row * Length, Length), weights, rows.AsSpan(row * Length, Length));
            rows[(row * Length) + row] += 1;
        }

        return new DominantLu(rows, Length);
    }
}
