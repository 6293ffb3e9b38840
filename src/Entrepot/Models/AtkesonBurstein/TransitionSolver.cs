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
        string? doubt = Remarks.OnConvexity(after.Economy);
        int sweeps = 0;
        for (Lattice lattice = after.Firms.Choices.Lattice; ; lattice = lattice.Deepened())
        {
            WorldPath path = new(before, after, lattice, periods);
            (Residual imposed, int iterations) = Solve(path, ends.Numerics, doubt);
            sweeps += iterations;
            if (!mayDeepen || path.PeriodsWhere(period => period.Cutoffs.Exit < 2).Count == 0)
            {
                return new TransitionPath
                {
                    Paths = Report.OfPath(path, ends.Baseline),
                    Iterations = sweeps,
                    LargestResidual = Residual.Largest([imposed, PathChecks.Largest(path, after.Economy)]),
                    Bounds = [.. Report.EntryStops(path)],
                    Warnings = [.. Truncation.Warnings(path, ends).Append(doubt).OfType<string>()],
                    Notes = [.. Remarks.OnPath(path, ends)],
                    Distribution = FirmDistribution.OfPath(path, after.Economy),
                };
            }
        }
    }

    private static (Residual Largest, int Iterations) Solve(WorldPath path, ParameterValues numerics, string? doubt)
    {
        try
        {
            // A second thread would save one short sweep, and need the memory of a second path.
            return path.Solve(numerics, threads: 1);
        }
        catch (SolverException failure) when (doubt is not null)
        {
            throw new SolverException($"{failure.Message}\n{doubt}");
        }
    }
}
