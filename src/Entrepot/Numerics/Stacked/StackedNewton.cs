using System.Numerics.Tensors;
using Entrepot.Numerics.Paths;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Numerics.Stacked;

/// <summary>Newton's method on all periods at once, with no starting guess or damping from the caller.</summary>
/// <remarks>
/// A bound is an equation min(a, b) = 0, whose derivative is that of the smaller side. The Jacobian is kept for as long
/// as its steps work well, and then renewed only where the path is far from rest. If the method fails, the initial
/// state is brought in by steps.
/// </remarks>
internal sealed class StackedNewton
{
    private const int MaxSteps = 80;
    private const double LongestStep = 2;
    private const double ShortestShare = 1.0 / 64;

    /// <summary>A step that leaves more than this share of the error calls for a new Jacobian.</summary>
    private const double Slow = 0.2;

    /// <summary>Within this distance of rest, the Jacobian at rest will usually do.</summary>
    private const double NearRest = 3e-3;

    /// <summary>A deviation this small is lost when it is added to the point of rest.</summary>
    private const double AtRest = 1e-17;

    private readonly IStackedSystem system;
    private readonly BlockFactors factors;
    private readonly int budget;
    private readonly double[] unknowns;
    private readonly double[] residuals;
    private readonly double[] step;
    private double[]? solved;
    private int evaluations;

    /// <param name="system">The equations.</param>
    /// <param name="budget">The most evaluations of them.</param>
    public StackedNewton(IStackedSystem system, int budget)
    {
        (this.system, this.budget, factors) = (system, budget, new BlockFactors(system));
        int length = system.Links.Width * system.Stride;
        (unknowns, residuals, step) = (new double[length], new double[length], new double[length]);
    }

    /// <summary>Arrays as long as the unknowns, which are free for other uses once the system is solved.</summary>
    public double[][] Workspace => [unknowns, residuals, step];

    private bool IsExhausted => evaluations >= budget;

    /// <summary>Solves the system, and leaves it evaluated at the solution.</summary>
    /// <param name="tolerance">The largest residual that counts as solved.</param>
    public PathOutcome Solve(double tolerance)
    {
        double progress = Continuation.Walk(Solves, tolerance, () => IsExhausted);
        int worst = TensorPrimitives.IndexOfMaxMagnitude<double>(residuals);
        (int equation, int period) = Math.DivRem(worst, system.Stride);
        return new PathOutcome(unknowns, progress, evaluations, equation, period, residuals[worst]);
    }

    private bool Solves(double share, double tolerance)
    {
        system.Disturb(share);
        Array.Clear(unknowns);
        solved?.CopyTo(unknowns, 0);
        for (int index = 0; index < system.Start.Length; index++)
        {
            unknowns[index * system.Stride] = share * system.Start[index];
        }

        bool isSolved = Iterate(tolerance);
        if (isSolved && share < 1)
        {
            solved = [.. unknowns];
        }

        return isSolved;
    }

    private bool Iterate(double tolerance)
    {
        bool isRetry = evaluations > 0;
        double norm = Evaluate(), error = Sizes.LargestOf(residuals), goal = Sizes.Goal(tolerance, error);
        double nearRest = NearRest;
        bool renews = isRetry;
        for (int steps = 0; error > goal && double.IsFinite(error) && steps < MaxSteps && !IsExhausted; steps++)
        {
            if (renews)
            {
                factors.Refresh(LastPeriodBeyond(nearRest));
            }

            double before = norm;
            norm = TakeStep(norm, isFresh: renews);
            error = Sizes.LargestOf(residuals);
            bool isSlow = norm > Slow * before;
            if ((isSlow && error <= tolerance) || (norm >= before && renews && nearRest < 0))
            {
                break;
            }

            // If a new Jacobian did not help and the trouble lies beyond it, a bound may bind close to rest.
            if (isSlow && renews && (norm >= before || WorstPeriod() > LastPeriodBeyond(nearRest)))
            {
                nearRest = -1;
            }

            renews = isSlow;
        }

        return error <= tolerance;
    }

    /// <summary>Shortens the step until the residual falls. With an old Jacobian it is tried only once.</summary>
    /// <returns>The new norm, or the old one if the step was taken back.</returns>
    private double TakeStep(double before, bool isFresh)
    {
        factors.Solve(residuals, step);
        double length = Sizes.LargestOf(step), longest = Math.Min(1, LongestStep / length), taken = 0;
        for (double share = longest; share > longest * (isFresh ? ShortestShare : 0.5); share /= 2)
        {
            TensorPrimitives.MultiplyAdd(step, taken - share, unknowns, unknowns);
            taken = share;
            double norm = Evaluate();
            if (norm < before)
            {
                return norm;
            }
        }

        if (taken > 0)
        {
            TensorPrimitives.MultiplyAdd(step, taken, unknowns, unknowns);
            Evaluate();
        }

        return before;
    }

    private double Evaluate()
    {
        evaluations++;
        system.Evaluate(unknowns, LastPeriodBeyond(AtRest), residuals);
        return TensorPrimitives.Norm(residuals);
    }

    private int WorstPeriod() => TensorPrimitives.IndexOfMaxMagnitude<double>(residuals) % system.Stride;

    /// <summary>The last period whose equations read an unknown that is further than this from rest.</summary>
    private int LastPeriodBeyond(double distance)
    {
        int last = 0;
        for (int start = 0; start < unknowns.Length; start += system.Stride)
        {
            int period = system.Periods;
            while (period > last && Math.Abs(unknowns[start + period]) <= distance)
            {
                period--;
            }

            last = period;
        }

        return Math.Min(last + 1, system.Periods);
    }
}
