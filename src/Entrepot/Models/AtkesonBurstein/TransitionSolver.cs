using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Solves the path between two steady states, on a lattice that reaches below every exit cutoff.</summary>
internal static class TransitionSolver
{
    public static TransitionPath Solve(SteadyStatePair ends, int periods)
    {
        (CountrySteadyState before, CountrySteadyState after) = (ends.Before.Home, ends.After.Home);

        // If the bottom binds in a steady state it is part of the economy that was solved, and is warned about.
        bool mayDeepen = Math.Min(before.Firms.Cutoffs.Exit, after.Firms.Cutoffs.Exit) >= 2;
        int sweeps = 0;
        for (Lattice lattice = after.Firms.Choices.Lattice; ; lattice = lattice.Deepened())
        {
            if (Rules.TooLarge(periods, lattice) is { } problem)
            {
                throw new SolverException($"This economy needs a wider lattice than most, and {problem}");
            }

            // A second thread would save one sweep, and need the memory of a second path.
            WorldPath path = new(before, after, lattice, periods);
            (Residual imposed, int iterations) = path.Solve(ends.Numerics, threads: 1);
            sweeps += iterations;
            if (!mayDeepen || path.Outcomes.All(period => period.Cutoffs.Exit >= 2))
            {
                return new TransitionPath
                {
                    Paths = Report.OfPath(path, ends.Baseline),
                    Iterations = sweeps,
                    LargestResidual = Residual.Largest([imposed, PathChecks.Largest(path, after.Economy)]),
                    Bounds = [.. Report.EntryStops(path)],
                    Notes = [.. Remarks.OnPath(path, ends)],
                    Distribution = FirmDistribution.OfPath(path, after.Economy),
                };
            }
        }
    }
}
