using System.Numerics.Tensors;
using Entrepot.Numerics.Solvers;

namespace Entrepot.Numerics.Paths;

/// <summary>
/// Preconditioned steps with Anderson mixing: one sweep a step, and the fastest method near a solution.
/// </summary>
internal sealed class AndersonMethod(PathSearch search)
{
    private const int Lags = 30;

    /// <summary>The method gives up after this many steps that have not halved the error.</summary>
    private const int Patience = 8;

    private readonly SecantBasis history = new(search.Length, Lags);
    private readonly double[] point = new double[search.Length];
    private readonly double[] residuals = new double[search.Length];
    private readonly double[] change = new double[search.Length];
    private readonly double[] nextChange = new double[search.Length];
    private readonly double[] step = new double[search.Length];

    /// <summary>Improves on the search's best point until its error is within the tolerance or stops falling.</summary>
    public void Improve(double tolerance)
    {
        history.Clear();
        search.Best.CopyTo(point, 0);
        search.Precondition(search.BestResiduals, change);
        double milestone = search.BestError;
        for (int stalled = 0; search.BestError > tolerance && stalled < Patience && !search.IsExhausted; stalled++)
        {
            ChooseStep();
            search.Trim(step, point);
            TensorPrimitives.Add(point, step, point);
            double error = search.Evaluate(point, residuals);
            if (error <= tolerance || !double.IsFinite(error))
            {
                return;
            }

            Learn();
            if (error < milestone / 2)
            {
                (milestone, stalled) = (error, -1);
            }
        }
    }

    /// <summary>Combines past steps to cancel what they can, and takes a plain step against the rest.</summary>
    private void ChooseStep()
    {
        Span<double> rest = nextChange;
        change.CopyTo(rest);
        Array.Clear(step);
        history.Cancel(step, rest);
        TensorPrimitives.Subtract(step, rest, step);
        TensorPrimitives.Multiply(step, Math.Min(1, PathSearch.LongestStep / Sizes.LargestOf(step)), step);
    }

    private void Learn()
    {
        if (history.IsFull)
        {
            history.Clear();
        }

        search.Precondition(residuals, nextChange);
        TensorPrimitives.Subtract(nextChange, change, change);
        history.Add(step, change);
        nextChange.CopyTo(change, 0);
    }
}
