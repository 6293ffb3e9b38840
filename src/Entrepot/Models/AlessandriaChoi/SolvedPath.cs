using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>One leg of the transition, with the years that a later leg can start from.</summary>
internal sealed record SolvedPath(WorldPath World) : TransitionPath
{
    /// <summary>Periods times grid points squared. Below this, starting a thread costs more than it saves.</summary>
    private const double WorthThreads = 1e7;

    /// <summary>Assets have settled if the last year's are below this share of their peak.</summary>
    private const double SettledShare = 0.01;

    /// <summary>Assets below this share of GDP are the solver's own error.</summary>
    private const double NegligibleAssets = 1e-7;

    public static SolvedPath Solve(Leg leg, int threads)
    {
        SteadyStatePair ends = (SteadyStatePair)leg.Ends;
        WorldOrigin origin = leg.Start is { } start
            ? WorldOrigin.On(((SolvedPath)start.Earlier).World, start.Period)
            : WorldOrigin.In(ends.Before);
        double points = ends.Numerics[NumericSettings.GridPoints];
        threads = leg.Periods * points * points > WorthThreads ? threads : 1;

        bool lendsFreely = origin.HasLendingUnder(leg.Policy) && ends.After.Economy.BondFee == 0;
        (WorldPath path, Residual imposed, int iterations) = lendsFreely
            ? new FreeBond(origin, leg.Policy, ends.After, leg.Periods, ends.Numerics, threads).Solve()
            : SolveToKnownEnd(new WorldPath(origin, leg.Policy, ends.After, leg.Periods), ends.Numerics, threads);
        SteadyStatePair? moved = lendsFreely ? ends.EndingIn(path.Final) : null;
        return new SolvedPath(path)
        {
            MovedEnds = moved,
            Paths = Report.OfPath(ends.Before, path),
            Iterations = iterations,
            NeverSettles = path.CannotRepay(),
            LargestResidual = Residual.Largest([imposed, .. path.Budgets, (moved ?? ends).LargestResidual]),
            Bounds = [.. Report.EntryStops(path)],
            Distribution = PlantDistribution.OfPath(path),
            Warnings = [.. ends.GridWarningsAlong(path), .. UnsettledAssets(path, leg.Elapsed + leg.Periods)],
        };
    }

    private static (WorldPath, Residual, int) SolveToKnownEnd(WorldPath path, ParameterValues numerics, int threads)
    {
        (double tolerance, int budget) =
            (numerics[NumericSettings.Tolerance], (int)numerics[NumericSettings.MaxIterations]);
        PathOutcome outcome = PathSolver.Solve(path, tolerance, budget, threads);
        return (path, path.Accept(outcome, numerics), outcome.Sweeps);
    }

    /// <summary>Assets that linger are slow to settle, or too barely unstable for the solver to tell.</summary>
    private static IEnumerable<string> UnsettledAssets(WorldPath path, int lastYear)
    {
        double fee = path.Final.Economy.BondFee;
        if (!path.HasLending || fee == 0)
        {
            yield break;
        }

        double[] shares = [.. path[Country.Home].Select(year => Math.Abs(year.Assets / year.Spending.Output))];
        if (shares[^1] > Math.Max(NegligibleAssets, SettledShare * shares.Max()))
        {
            yield return $"Net foreign assets have not gone back to zero: in year {lastYear} they are "
                + $"{Words.Percent(shares[^1], digits: 2)} of GDP. If a longer horizon does not shrink them, "
                + $"the steady state is unstable with bond_fee = {Words.Exact(fee)} and the path is no equilibrium: "
                + "raise the fee.";
        }
    }
}
