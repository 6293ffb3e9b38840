using System.Numerics.Tensors;
using Entrepot.Modeling;
using Entrepot.Numerics.Paths;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Solves a path, even if firms are indifferent about exit and about exporting in one period.</summary>
/// <remarks>
/// A period's markets can split only one node, so such a path is a jump in the equations. The method of multipliers
/// finds it: each round lets firms leave the last round's cutoffs only gradually, which is continuous, and once the
/// cutoffs stay put no firm regrets them.
/// </remarks>
internal sealed class CutoffSearch
{
    /// <summary>After so many sweeps, a residual that is small but will not vanish is likely to be a jump.</summary>
    private const int Patience = 200;

    private const double SmallResidual = 0.01;
    private const double FirstWidth = 1e-3, WidestWidth = 0.1;

    /// <summary>Narrow rounds go further but are harder, so they are used only if regret falls too slowly.</summary>
    private const double SlowFall = 0.6;

    private const string Equation = "the choice of cutoffs";

    private readonly WorldPath path;
    private readonly double tolerance;
    private readonly int budget;
    private Residual regret = new(Equation, 0, "");
    private int sweeps;

    private CutoffSearch(WorldPath path, ParameterValues numerics) => (this.path, tolerance, budget) =
        (path, numerics[NumericSettings.Tolerance], (int)numerics[NumericSettings.MaxIterations]);

    /// <summary>Solves the path, and leaves it swept at the solution.</summary>
    /// <exception cref="SolverException">The solver did not converge.</exception>
    public static (Residual Largest, int Iterations) Solve(WorldPath path, ParameterValues numerics)
    {
        CutoffSearch search = new(path, numerics);
        PathOutcome outcome = search.Attempt(Patience);
        if (search.CanImprove(outcome) && !(Math.Abs(outcome.WorstResidual) < SmallResidual))
        {
            outcome = search.Attempt();
        }

        outcome = search.CanImprove(outcome) ? search.Soften() : outcome;
        Residual largest = Residual.Largest(
            [WorldPath.Describe(outcome.WorstEquation, outcome.WorstPeriod, outcome.WorstResidual), search.regret]);
        outcome.ThrowIfFailed(largest, numerics);
        return (largest, outcome.Sweeps);
    }

    private bool CanImprove(PathOutcome outcome) => !outcome.Converged && sweeps < budget;

    private PathOutcome Attempt(int most = int.MaxValue)
    {
        // A second thread would save one short sweep, and need the memory of a second path.
        PathOutcome outcome = PathSolver.Solve(path, tolerance, Math.Min(most, budget - sweeps), threads: 1);
        return outcome with { Sweeps = sweeps += outcome.Sweeps };
    }

    private PathOutcome Soften()
    {
        double earlierRegret = double.PositiveInfinity;
        for (Softening round = Softening.First(path, FirstWidth); ;)
        {
            path.Softening = round;
            PathOutcome outcome = Attempt();
            if (CanImprove(outcome) && round.Width < WidestWidth)
            {
                round = round with { Width = 10 * round.Width };
                continue;
            }

            if (!outcome.Converged || (regret = LargestRegret()).Size <= tolerance)
            {
                return outcome;
            }

            if (sweeps >= budget)
            {
                return outcome with { Progress = 0 };
            }

            round = round.Next(path, outcome.Unknowns, round.Width / (regret.Size > SlowFall * earlierRegret ? 3 : 1));
            earlierRegret = regret.Size;
        }
    }

    private Residual LargestRegret() => Residual.Largest(
        from period in Enumerable.Range(0, path.Periods)
        let now = path.Outcomes[period]
        let margins = path.Values.ChoicesIn(period).Margins
        select new Residual(Equation, margins.Regret(now.Cutoffs, now.Markets.Profit), $"in period {period + 1}"));
}

/// <summary>A round of <see cref="CutoffSearch"/>.</summary>
/// <param name="Width">The relative change in profit that moves a whole node.</param>
/// <param name="Anchors">The cutoffs that indifferent firms keep in each period.</param>
/// <param name="Origin">The last round's solution, from which this one measures its unknowns.</param>
internal sealed record Softening(double Width, Cutoffs[] Anchors, double[] Origin)
{
    public static Softening First(WorldPath path, double width) =>
        new(width, new Cutoffs[path.Periods], new double[path.Periods * path.Width]);

    public Softening Next(WorldPath path, double[] unknowns, double width) => new(
        width, [.. path.Outcomes.ToArray().Select(period => period.Cutoffs)], Shift(unknowns, share: 1));

    /// <summary>The unknowns as deviations from rest, when a share of the disturbance applies.</summary>
    public double[] Shift(ReadOnlySpan<double> unknowns, double share)
    {
        double[] shifted = new double[unknowns.Length];
        TensorPrimitives.MultiplyAdd(Origin, share, unknowns, shifted);
        return shifted;
    }
}
