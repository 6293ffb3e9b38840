using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Solves a leg of the transition, on a lattice that reaches below every exit cutoff.</summary>
internal static class TransitionSolver
{
    private const string TooShallow =
        "The lattice starts too late: along the path firms at its bottom would rather go on than exit, so the results "
        + "may be off. Raise the lowest operating_cost.";

    public static TransitionPath Solve(Leg leg)
    {
        SteadyStatePair ends = (SteadyStatePair)leg.Ends;
        (CountrySteadyState before, CountrySteadyState after) = (ends.Before.Home, ends.After.Home);
        Inheritance start = leg.Start is { } news
            ? ((SolvedLeg)news.Earlier).World.StateIn(news.Period - 1)
            : Inheritance.Of(before);
        TermsPath policy = new(leg.Policy);

        // If the bottom binds in a steady state it is part of the economy that was solved, and is warned about.
        bool mayDeepen = Math.Min(before.Firms.Cutoffs.Exit, after.Firms.Cutoffs.Exit) >= 2;
        string? doubt = Remarks.OnConvexity(after.Economy);
        int sweeps = 0;
        for (Lattice lattice = start.Lattice; ; lattice = lattice.Deepened())
        {
            WorldPath path = new(start.On(lattice), policy, after, leg.Periods) { Elapsed = leg.Elapsed };
            (Residual imposed, int iterations) = Solve(path, ends.Numerics, doubt ?? Remarks.OnFailure(after));
            sweeps += iterations;
            bool isTooShallow = mayDeepen && path.PeriodsWhere(period => period.Cutoffs.Exit < 2).Count > 0;
            if (!isTooShallow || lattice.LogSize(1) <= Settings.ZMin.Range.Low)
            {
                return new SolvedLeg(path)
                {
                    Paths = Report.OfPath(path, ends.Baseline),
                    Iterations = sweeps,
                    LargestResidual = Residual.Largest([imposed, new PathChecks(path, leg.Policy).Largest()]),
                    Bounds = [.. Report.EntryStops(path)],
                    Warnings =
                    [
                        .. leg.Overtaken is null ? Truncation.Warnings(path, ends) : [],
                        .. new[] { isTooShallow ? TooShallow : null, doubt }.OfType<string>(),
                    ],
                    Notes = [.. Remarks.OnPath(path, leg)],
                    Distribution = FirmDistribution.OfPath(path, after.Economy),
                };
            }
        }
    }

    private static (Residual Largest, int Iterations) Solve(WorldPath path, ParameterValues numerics, string? doubt)
    {
        try
        {
            return CutoffSearch.Solve(path, numerics);
        }
        catch (SolverException failure) when (doubt is not null)
        {
            throw new SolverException($"{failure.Message}\n{doubt}");
        }
    }

    /// <summary>A path that can be walked again, to the state in which later news finds the economy.</summary>
    private sealed record SolvedLeg(WorldPath World) : TransitionPath;
}
