using Entrepot.Numerics.Probability;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Firms that stay: from one cell, in the given shares, to another and the one after it.</summary>
internal readonly record struct Move(int From, int To, double Lower, double Upper);

/// <summary>Settles at once how firms divide among sizes, taking as given the productivities at each size.</summary>
/// <remarks>
/// Where growth is very dear, a firm that once gets large can stay so for millions of years. Such firms may hold most
/// jobs in the steady state, and following the distribution year by year would never get there.
/// </remarks>
internal sealed class SizeBalance(StateGrid grid)
{
    private const int MostClasses = 160;

    /// <summary>These keep every size within reach of the others.</summary>
    private const double LeastMass = 1e-200, LeastExit = 1e-15;

    private readonly int width = (grid.Columns + MostClasses - 1) / MostClasses;

    public void Apply(ReadOnlySpan<Move> moves, double[] masses)
    {
        int classes = ClassOf(grid.Columns - 1) + 1;
        double[] totals = new double[classes], flows = new double[classes * classes];
        double[] closing = new double[grid.Cells];
        foreach (int cell in Cells())
        {
            masses[cell] = Math.Abs(masses[cell]) + (LeastMass * grid.Entrants[cell / grid.Stride]);
            totals[ClassOf(cell)] += masses[cell];
            closing[cell] = 1;
        }

        foreach ((int from, int to, double lower, double upper) in moves)
        {
            double share = masses[from] / totals[ClassOf(from)];
            flows[(ClassOf(from) * classes) + ClassOf(to)] += share * lower;
            flows[(ClassOf(from) * classes) + ClassOf(to + 1)] += share * upper;
            closing[from] -= lower + upper;
        }

        // An entrant of the smallest size replaces each firm that closes.
        foreach (int cell in Cells())
        {
            double chance = closing[cell] > LeastExit ? closing[cell] : LeastExit;
            flows[ClassOf(cell) * classes] += chance * masses[cell] / totals[ClassOf(cell)];
        }

        double[] settled = MarkovChain.Stationary(flows, classes);
        foreach (int cell in Cells())
        {
            masses[cell] = masses[cell] / totals[ClassOf(cell)] * settled[ClassOf(cell)];
        }
    }

    private int ClassOf(int cell) => cell % grid.Stride / width;

    private IEnumerable<int> Cells() =>
        Enumerable.Range(0, grid.Cells).Where(cell => cell % grid.Stride < grid.Columns);
}
