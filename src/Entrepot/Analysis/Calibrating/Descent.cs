using Entrepot.Numerics.Linear;

namespace Entrepot.Analysis.Calibrating;

/// <summary>Levenberg and Marquardt's method, which also backs away from parameters that have no equilibrium.</summary>
/// <remarks>
/// Each trial is a whole solve with noise of its own, so this one limits its steps and stops early. The estimator's
/// <see cref="Numerics.Regression.Marquardt"/> has exact, cheap slopes, and goes on to rounding error.
/// </remarks>
internal static class Descent
{
    private const int MaxSteps = 60;
    private const int MaxRejections = 7;
    private const double LongestStep = 1.5;
    private const double Exact = 1e-11;

    /// <summary>A least-squares fit counts once less than this share of its errors can still be removed.</summary>
    private const double Removable = 3e-3;

    /// <summary>The search gives up when this many steps in a row each remove under a hundredth of the error.</summary>
    private const int Patience = 4;

    /// <summary>Whether the targets are met, or, if there are more than parameters, come as near as they can.</summary>
    public static bool IsFit(FitProblem problem, Trial trial) =>
        trial.Errors.Largest <= problem.Request.Tolerance
        || (trial.Errors.Rows > problem.Count
            && ShareRemovable(problem.Slopes(problem.Neighbours(trial, onBothSides: true)), trial) <= Removable);

    /// <returns>The best trial that was found.</returns>
    public static Trial From(FitProblem problem, Trial trial)
    {
        bool isSquare = trial.Errors.Rows == problem.Count;
        double damping = 1e-3;
        for (int steps = 0, slow = 0; steps < MaxSteps && slow < Patience && trial.Size > Exact; steps++)
        {
            SmallMatrix slopes = problem.Slopes(problem.Neighbours(trial, onBothSides: !isSquare));
            if (!isSquare && ShareRemovable(slopes, trial) <= Removable / 100)
            {
                break;
            }

            // Within the tolerance, a step that fails has met the model's own rounding error.
            bool isMet = trial.Errors.Largest <= problem.Request.Tolerance;
            if (Improve(problem, trial, slopes, ref damping, isMet ? 1 : MaxRejections) is not { } better)
            {
                break;
            }

            slow = better.Size > (isMet ? 0.1 : 0.99) * trial.Size ? slow + (isMet ? Patience : 1) : 0;
            trial = better;
        }

        return trial;
    }

    private static Trial? Improve(FitProblem problem, Trial trial, SmallMatrix slopes, ref double damping, int attempts)
    {
        for (int attempt = 0; attempt < attempts; attempt++, damping *= 6)
        {
            SmallMatrix step = Step(slopes, trial, damping * Math.Min(1, trial.Size));
            double share = Math.Min(1, LongestStep * Math.Pow(0.5, attempt) / step.Largest);
            if (share > 0
                && problem.Try(problem.Moved(trial.Values, index => -share * step[index, 0])) is { } next
                && next.Size < trial.Size)
            {
                damping = Math.Max(damping / 10, 1e-6);
                return next;
            }
        }

        return null;
    }

    private static SmallMatrix Step(SmallMatrix slopes, Trial trial, double damping)
    {
        SmallMatrix normal = slopes.Transposed() * slopes;
        double scale = normal.Largest;
        return (normal + (damping * scale * SmallMatrix.Identity(normal.Rows))).Solve(
            slopes.Transposed() * trial.Errors);
    }

    private static double ShareRemovable(SmallMatrix slopes, Trial trial) =>
        (slopes * Step(slopes, trial, damping: 1e-15)).Largest / trial.Size;
}
