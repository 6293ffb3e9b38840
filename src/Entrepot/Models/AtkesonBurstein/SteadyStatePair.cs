using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>The steady states before and after a reform, on one range of sizes that suits both.</summary>
internal sealed record SteadyStatePair(Experiment Experiment, WorldSteadyState Before, WorldSteadyState After)
    : SteadyStates
{
    public static SteadyStatePair Solve(Experiment experiment)
    {
        for (LatticeRange range = LatticeRange.Initial(experiment); ;)
        {
            Solved? before = SolveOn(range, experiment.Baseline, baseline: null, experiment.AtBaseline);
            Solved? after = before is not null && experiment.Reform is { } reform
                ? SolveOn(range, reform, before.World, "after the reform")
                : before;
            Cohort[] firms = [.. new[] { before, after }.OfType<Solved>()
                .SelectMany(end => new[] { end.World.Home.Firms, end.World.Foreign.Firms })];
            LatticeRange wider = after is null ? range.Generous() : range;
            wider = firms.Length > 0 ? wider.Fitted(firms) : wider;
            if (wider == range)
            {
                return before is null ? throw LargestReform.OfBaseline(experiment)
                    : after is null ? throw LargestReform.OfReform(experiment, range, before.World)
                    : Describe(experiment, range, before, after, firms);
            }

            range = wider;
        }
    }

    private static Solved? SolveOn(LatticeRange range, ParameterValues values, WorldSteadyState? baseline, string when)
    {
        WorldSolver solver = new(values, range, baseline);
        if (solver.Solve() is not { } world)
        {
            return null;
        }

        SteadyStateChecks.RequireSense(world, when);
        return new Solved(world, new Residual("the balance of trade", solver.Imbalance(world), when));
    }

    private static SteadyStatePair Describe(
        Experiment experiment, LatticeRange range, Solved before, Solved after, Cohort[] firms)
    {
        (Stage Stage, WorldSteadyState World)[] stages = experiment.Reform is null
            ? [(Stage.Baseline, before.World)]
            : [(Stage.Baseline, before.World), (Stage.Reform, after.World)];
        return new SteadyStatePair(experiment, before.World, after.World)
        {
            LargestResidual = Residual.Largest(new[] { before, after }.Distinct()
                .SelectMany(end => SteadyStateChecks.Of(end.World, end.Balance.When).Append(end.Balance))),
            Baseline = Report.OfSteadyState(before.World),
            Reform = experiment.Reform is null ? null : Report.OfSteadyState(after.World),
            Numerics = range.Record(),
            EdgeMass = Math.Max(firms.Max(LatticeRange.BottomMass), firms.Max(range.TopMass)),
            Warnings = [.. range.Warnings(firms)],
            Notes =
            [
                .. Remarks.OnTiming(experiment),
                .. Remarks.OnDecomposition(experiment, new Decomposition(before.World, after.World)),
                .. Remarks.OnCalibration(experiment, before.World),
                .. Remarks.OnSplitNodes(stages),
            ],
            Distribution = stages.SelectMany(end => FirmDistribution.OfSteadyState(end.World, end.Stage)),
            Tables = [SizeDistribution.Table(stages)],
        };
    }

    private sealed record Solved(WorldSteadyState World, Residual Balance);
}
