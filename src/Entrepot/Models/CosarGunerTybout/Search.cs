using Entrepot.Modeling;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Finds an economy's equilibrium: on a rough grid first, then on the real one.</summary>
/// <param name="values">The economy's parameters.</param>
/// <param name="numerics">The user's settings, with the tolerance and the most steps filled in.</param>
/// <param name="stage">Which steady state it is, as the end of a sentence.</param>
internal sealed class Search(ParameterValues values, ParameterValues numerics, string stage)
{
    private const double RoughTolerance = 1e-4;

    /// <summary>A search that stalls this close to a root on the rough grid still gives a good start.</summary>
    private const double NearEnough = 0.01;

    /// <summary>Slow-moving giant firms can magnify rounding error up to this, whatever the tolerance.</summary>
    private const double Noise = 1e-7;

    private const int FewCells = 2500;

    /// <summary>With fewer cells a sweep is too short to share among threads.</summary>
    private const int WorthThreads = 20_000;

    /// <summary>Ten to twenty are usual.</summary>
    private const long SweepsPerStep = 300;

    private readonly Economy economy = new(values);
    private readonly double tolerance = numerics[NumericSettings.Tolerance];
    private readonly int steps = (int)numerics[NumericSettings.MaxIterations];

    /// <exception cref="EntrepotException">No other grid would help.</exception>
    public Attempt On(GridSettings grid, int workers)
    {
        Attempt attempt = InTwoStages(grid, workers);

        // Half of a grid that is coarse already may be too poor a guide.
        if (!attempt.IsSolved && grid.Cells <= FewCells)
        {
            attempt = Judge(FromScratch(grid, tolerance).State, attempt.Rough);
        }

        return attempt.IsSolved || attempt.Rough is not null ? attempt : throw attempt.Failure();
    }

    /// <summary>
    /// Slow but sure: each condition rises with its own unknown, so each is bracketed in turn, with the earlier ones
    /// solved anew at every trial. An unknown whose root is not found stays where it was.
    /// </summary>
    private static void Bracket(SteadyState state, double[] unknowns, int last)
    {
        const double Accuracy = 1e-5, Huge = 50;
        bool isLost = false;
        double Shortfall(double value)
        {
            unknowns[last] = value;
            if (last > 0)
            {
                Bracket(state, unknowns, last - 1);
            }

            // Brent's method cannot take a NaN, and a zero stops it.
            double error = last > 0 ? state.Try(unknowns, Accuracy)[last] : state.TryEntry(unknowns, Accuracy);
            isLost |= double.IsNaN(error);
            return isLost ? 0 : -Math.Clamp(error, -Huge, Huge);
        }

        double start = unknowns[last];
        double? root = Roots.OfFalling(Shortfall, start, last == 0 ? 0.05 : 0.5, last == 0 ? 1e-3 : NearEnough / 2);
        Shortfall(isLost ? start : root ?? start);
    }

    private Attempt InTwoStages(GridSettings grid, int workers)
    {
        (SteadyState rough, Broyden search) = FromScratch(grid.Halved, RoughTolerance);
        if (!(search.Error <= NearEnough))
        {
            return Judge(rough, rough: null) with { IsSolved = false };
        }

        // More digits are wasted on an economy that is going to be refused, or solved again on a wider grid.
        Attempt sketch = Judge(rough, rough.Totals) with { IsSolved = true };
        GridReview review = new([sketch], grid, numerics);
        review.RequireRoom();
        if (rough.Totals.Mean.Exit < Existence.LeastExit / 1000 || review.IsSureToWiden)
        {
            return sketch;
        }

        SteadyState state = Create(grid, grid.Cells > WorthThreads ? workers : 1);
        state.Values.StartFrom(rough.Values);
        search.Solve(state.Try, tolerance, steps);
        return Judge(state, rough.Totals);
    }

    private (SteadyState State, Broyden Search) FromScratch(GridSettings grid, double goal)
    {
        (SteadyState state, Broyden search) = (Create(grid, workers: 1), new Broyden(Market.Guess(economy)));
        search.Solve(state.Try, goal, steps);
        if (!(search.Error <= NearEnough))
        {
            (state, double[] unknowns) = (Create(grid, workers: 1), Market.Guess(economy));
            Bracket(state, unknowns, unknowns.Length - 1);
            search = new Broyden(unknowns);
            search.Solve(state.Try, goal, steps);
        }

        return (state, search);
    }

    private SteadyState Create(GridSettings grid, int workers) => new(economy, grid, workers, SweepsPerStep * steps);

    private Attempt Judge(SteadyState state, Aggregates? rough)
    {
        Residual largest = Residual.Largest(state.Residuals(stage));
        return new Attempt(state, rough, largest, largest.Size <= Math.Max(Noise, 10 * tolerance));
    }
}
