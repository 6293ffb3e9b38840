using System.Numerics.Tensors;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Numerics.Paths;

/// <summary>
/// Newton's method with a line search, and no Jacobian: each Newton step is built from differences of sweeps, by
/// GMRES. Dearer than Anderson mixing, but it copes with kinks and paths far from rest.
/// </summary>
internal sealed class NewtonKrylovMethod(PathSearch search)
{
    private const int MaxSteps = 30;
    private const int MaxDirections = 150;
    private const double Nudge = 1e-6;

    /// <summary>Near the cube root of machine precision, where rounding and curvature do equal harm.</summary>
    private const double CentredNudge = 1e-5;

    /// <summary>A Newton step is good enough when it would leave this share of the residual.</summary>
    private const double Forcing = 1e-4;

    /// <summary>Below this norm a step may raise the residual, as it must when it crosses a kink.</summary>
    private const double NearSolution = 0.03;

    private const double ShortestShare = 1.0 / 256;

    private readonly SecantBasis directions = new(search.Length, MaxDirections);
    private readonly SecantBasis tried = new(search.Length, MaxDirections);
    private readonly double[] point = new double[search.Length];
    private readonly double[] residuals = new double[search.Length];
    private readonly double[] step = new double[search.Length];
    private readonly double[] rest = new double[search.Length];
    private readonly double[] direction = new double[search.Length];
    private readonly double[] trial = new double[search.Length];
    private readonly double[] trialResiduals = new double[search.Length];
    private readonly double[] oppositeResiduals = new double[search.Length];

    /// <summary>The method gives up after this many steps that have not halved the error.</summary>
    public int Patience { get; init; } = MaxSteps;

    /// <summary>
    /// Whether to nudge both ways, at twice the cost. One way leaves an error of the nudge's size in each slope, which
    /// swamps a weak one: near autarky, that of the balance of payments.
    /// </summary>
    public bool IsCentred { get; init; }

    /// <summary>Improves on the search's best point until its error is within the tolerance or stops falling.</summary>
    public void Improve(double tolerance)
    {
        search.Best.CopyTo(point, 0);
        search.BestResiduals.CopyTo(residuals, 0);
        (double milestone, int limit) = (search.BestError, Patience);
        for (int steps = 0; steps < Math.Min(limit, MaxSteps) && search.BestError > tolerance; steps++)
        {
            FindStep();
            if (!TakeStep())
            {
                return;
            }

            if (search.BestError < milestone / 2)
            {
                (milestone, limit) = (search.BestError, steps + 1 + Patience);
            }
        }
    }

    private void FindStep()
    {
        directions.Clear();
        tried.Clear();
        Array.Clear(step);
        residuals.CopyTo(rest, 0);
        double goal = Forcing * TensorPrimitives.Norm(residuals), nudge = IsCentred ? CentredNudge : Nudge;
        ReadOnlySpan<double> source = rest;
        while (TensorPrimitives.Norm(rest) > goal && !directions.IsFull && !search.IsExhausted)
        {
            // Nearly parallel directions would amplify the error of the differences, so each is made orthogonal.
            search.Precondition(source, direction);
            if (!tried.Add(direction, direction))
            {
                return;
            }

            tried.NewestEffect.CopyTo(direction);
            TensorPrimitives.Multiply(direction, nudge / Sizes.LargestOf(direction), direction);
            if (!directions.Add(direction, EffectOf(direction)))
            {
                return;
            }

            directions.Cancel(step, rest);
            source = directions.NewestEffect;
        }
    }

    private double[] EffectOf(double[] nudge)
    {
        TensorPrimitives.Add(point, nudge, trial);
        search.Evaluate(trial, trialResiduals);
        if (!IsCentred)
        {
            TensorPrimitives.Subtract(trialResiduals, residuals, trialResiduals);
            return trialResiduals;
        }

        TensorPrimitives.Subtract(point, nudge, trial);
        search.Evaluate(trial, oppositeResiduals);
        TensorPrimitives.Subtract(trialResiduals, oppositeResiduals, trialResiduals);
        TensorPrimitives.Divide(trialResiduals, 2, trialResiduals);
        return trialResiduals;
    }

    /// <summary>Halves the step until the residual falls.</summary>
    private bool TakeStep()
    {
        double before = TensorPrimitives.Norm(residuals);
        double longest = Math.Min(1, PathSearch.LongestStep / Sizes.LargestOf(step));
        for (double share = longest; share > longest * ShortestShare && !search.IsExhausted; share /= 2)
        {
            TensorPrimitives.MultiplyAdd(step, share, point, trial);
            search.Evaluate(trial, trialResiduals);
            if (TensorPrimitives.Norm(trialResiduals) < Math.Max(NearSolution, (1 - (0.01 * share)) * before))
            {
                trial.CopyTo(point, 0);
                trialResiduals.CopyTo(residuals, 0);
                return true;
            }
        }

        return false;
    }
}
