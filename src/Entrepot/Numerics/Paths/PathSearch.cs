using System.Numerics.Tensors;

namespace Entrepot.Numerics.Paths;

/// <summary>
/// What the methods that solve a path share: a budget of sweeps, a preconditioner, and the best point so far.
/// </summary>
internal sealed class PathSearch(IPathSystem system, int budget, ToeplitzPreconditioner preconditioner)
{
    /// <summary>No unknown moves by more than this in one step.</summary>
    public const double LongestStep = 0.7;

    /// <summary>The share of a step's largest entry that its others must reach to disturb a period at rest.</summary>
    private const double Faint = 1e-4;

    public ToeplitzPreconditioner Preconditioner { get; set; } = preconditioner;

    public int Length => Best.Length;

    public int Sweeps { get; private set; }

    public bool IsExhausted => Sweeps >= budget;

    /// <summary>The point with the smallest error since <see cref="Begin"/>.</summary>
    public double[] Best { get; } = new double[system.Periods * system.Width];

    public double[] BestResiduals { get; } = new double[system.Periods * system.Width];

    /// <summary>The largest residual at <see cref="Best"/>; infinite if it is not a number.</summary>
    public double BestError { get; private set; }

    /// <summary>Where that residual is, or the first that is not a number. Periods count from 1.</summary>
    public (int Equation, int Period, double Residual) Worst
    {
        get
        {
            int worst = TensorPrimitives.IndexOfMaxMagnitude<double>(BestResiduals);
            return (worst % system.Width, (worst / system.Width) + 1, BestResiduals[worst]);
        }
    }

    /// <summary>Whether the last point evaluated was <see cref="Best"/>.</summary>
    public bool IsAtBest { get; private set; }

    /// <summary>Turns to another share of the disturbance, and evaluates a starting point.</summary>
    public void Begin(double share, ReadOnlySpan<double> start)
    {
        system.Disturb(share);
        start.CopyTo(Best);
        BestError = double.PositiveInfinity;
        Evaluate(Best, BestResiduals);
    }

    /// <returns>The largest residual; infinite if any is not a number, so that it fails every test of size.</returns>
    public double Evaluate(ReadOnlySpan<double> unknowns, Span<double> residuals)
    {
        Sweeps++;
        system.Sweep(unknowns, residuals);
        double error = Sizes.LargestOf(residuals);
        IsAtBest = error < BestError;
        if (IsAtBest)
        {
            BestError = error;
            unknowns.CopyTo(Best);
            residuals.CopyTo(BestResiduals);
        }

        return error;
    }

    /// <summary>Leaves the last periods of a point at rest, while a step would hardly move them.</summary>
    public void Trim(Span<double> step, ReadOnlySpan<double> point)
    {
        if (system.SkipsRest)
        {
            double faint = Faint * Sizes.LargestOf(step);
            for (int at = Length - 1; at >= 0 && point[at] == 0 && Math.Abs(step[at]) < faint; at--)
            {
                step[at] = 0;
            }
        }
    }

    public void Precondition(ReadOnlySpan<double> residuals, Span<double> change) =>
        Preconditioner.Apply(residuals, change);
}
