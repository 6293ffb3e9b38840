using Entrepot.Modeling;
using Entrepot.Numerics;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Where a search ended.</summary>
/// <param name="State">The economy there.</param>
/// <param name="Rough">The accounts on a grid with half the points; null if that had no solution.</param>
/// <param name="LargestResidual">The worst of its equations.</param>
/// <param name="IsSolved">Whether they hold well enough.</param>
internal sealed record Attempt(SteadyState State, Aggregates? Rough, Residual LargestResidual, bool IsSolved);

/// <summary>Finds the market that puts an economy in equilibrium: on a rough grid first, then on the real one.</summary>
/// <param name="values">The economy's parameters.</param>
/// <param name="numerics">The tolerance, and the most steps to take on each grid.</param>
/// <param name="stage">Which steady state it is, as the end of a sentence.</param>
internal sealed class Search(ParameterValues values, ParameterValues numerics, string stage)
{
    private const double RoughTolerance = 1e-4;

    /// <summary>A search that stalls at a kink this close to a root on the rough grid still gives a good start.</summary>
    private const double NearEnough = 0.01;

    /// <summary>Slow-moving giant firms can magnify rounding error up to this, whatever the tolerance.</summary>
    private const double Noise = 1e-7;

    /// <summary>Ten to twenty are usual.</summary>
    private const long SweepsPerStep = 300;

    private readonly Economy economy = new(values);
    private readonly double tolerance = numerics[NumericSettings.Tolerance];
    private readonly int steps = (int)numerics[NumericSettings.MaxIterations];

    public Attempt On(GridSettings grid, int workers)
    {
        SteadyState rough = Create(grid.Halved, workers: 1);
        Broyden search = new(Market.Guess(economy));
        if (!(search.Solve(rough.Try, RoughTolerance, steps) <= NearEnough))
        {
            rough = Create(grid.Halved, workers: 1);
            double[] unknowns = Market.Guess(economy);
            Bracket(rough, unknowns, unknowns.Length - 1);
            search = new Broyden(unknowns);
            if (!(search.Solve(rough.Try, RoughTolerance, steps) <= NearEnough))
            {
                return FromScratch(grid, workers, rough);
            }
        }

        // An economy in which nobody ever closes is going to be refused, and needs no more digits.
        Aggregates roughTotals = rough.Totals;
        if (roughTotals.Mean.Exit < Existence.LeastExit / 1000)
        {
            return new Attempt(rough, roughTotals, default, IsSolved: true);
        }

        SteadyState state = Create(grid, workers);
        state.Values.StartFrom(rough.Values);
        search.Solve(state.Try, tolerance, steps);
        return Judge(state, roughTotals);
    }

    public void RequireExistence(Attempt attempt) => Existence.Require(attempt.State.Totals, stage);

    /// <summary>
    /// Slow but sure: each condition rises with its own unknown, so each is bracketed in turn, with the earlier ones
    /// solved anew at every trial.
    /// </summary>
    private static void Bracket(SteadyState state, double[] unknowns, int last)
    {
        const double Accuracy = 1e-5, Huge = 50;
        double Shortfall(double value)
        {
            unknowns[last] = value;
            if (last == 0)
            {
                return -state.TryEntry(unknowns, Accuracy);
            }

            Bracket(state, unknowns, last - 1);
            return -Math.Clamp(state.Try(unknowns, Accuracy)[last], -Huge, Huge);
        }

        double start = unknowns[last];
        Shortfall(Roots.OfFalling(Shortfall, start, last == 0 ? 0.05 : 0.5, last == 0 ? 1e-3 : 0.03) ?? start);
    }

    private SteadyState Create(GridSettings grid, int workers) => new(economy, grid, workers, SweepsPerStep * steps);

    /// <summary>Half of a grid that is coarse already may be too poor to have a solution.</summary>
    private Attempt FromScratch(GridSettings grid, int workers, SteadyState rough)
    {
        const int FewCells = 2500;
        if (grid.Cells > FewCells)
        {
            return Judge(rough, rough: null) with { IsSolved = false };
        }

        SteadyState state = Create(grid, workers);
        new Broyden(Market.Guess(economy)).Solve(state.Try, tolerance, steps);
        return Judge(state, rough: null);
    }

    private Attempt Judge(SteadyState state, Aggregates? rough)
    {
        Residual largest = Residual.Largest(state.Residuals(stage));
        return new Attempt(state, rough, largest, largest.Size <= Math.Max(Noise, 10 * tolerance));
    }
}
