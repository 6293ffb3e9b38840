using System.Numerics.Tensors;
using Entrepot.Numerics.Linear;

namespace Entrepot.Numerics.Regression;

/// <summary>A probit, fitted by Newton's method with step halving.</summary>
/// <remarks>
/// Where a group is perfectly predicted, some coefficients grow without bound while the fitted probabilities settle.
/// So the search stops on the likelihood, and inverts only the part of the information that has full rank.
/// </remarks>
/// <param name="Coefficients">One for each regressor.</param>
/// <param name="InverseInformation">A generalized inverse of the observed information.</param>
/// <param name="LogLikelihood">Near 0 if every outcome is perfectly predicted.</param>
internal sealed record Probit(double[] Coefficients, SmallMatrix InverseInformation, double LogLikelihood)
{
    private const int MostSteps = 200;
    private const int MostHalvings = 40;

    /// <summary>A step that promises less than this rise in the log-likelihood is the last.</summary>
    private const double Settled = 1e-7;

    /// <summary>A long sample starts from the fit to one strip in this many, which saves half of the passes.</summary>
    private const int Thinning = 16;

    /// <summary>The fit; null if the search does not settle.</summary>
    public static Probit? Fit(IRegressors regressors, bool[] outcomes)
    {
        double[] zeros = new double[regressors.Columns];
        Probit? rough = outcomes.Length >= Thinning * Thinning * Strip.Height
            ? Climb(new Likelihood(regressors, outcomes, Thinning), zeros)
            : null;

        // A group that is perfectly predicted only in the thinned sample gives a start that is worse than none.
        Likelihood whole = new(regressors, outcomes, stride: 1);
        return (rough is null ? null : Climb(whole, rough.Coefficients, floor: -outcomes.Length * Math.Log(2)))
            ?? Climb(whole, zeros);
    }

    /// <summary>1 for a success and -1 for a failure: the likelihood of either is Φ(sign · index).</summary>
    public static void Signs(ReadOnlySpan<bool> outcomes, Span<double> signs)
    {
        ReadOnlySpan<double> signOf = [-1, 1];
        for (int row = 0; row < outcomes.Length; row++)
        {
            signs[row] = signOf[outcomes[row] ? 1 : 0];
        }
    }

    private static Probit? Climb(Likelihood likelihood, double[] start, double floor = double.NegativeInfinity)
    {
        Point point = likelihood.At(new SmallMatrix(start.Length, 1, (row, _) => start[row]));
        for (int count = 0; count < MostSteps && point.Value > floor; count++)
        {
            SmallMatrix inverse = SymmetricInverse.Generalized(point.Information), step = inverse * point.Score;
            if (TensorPrimitives.Dot<double>(step.Entries, point.Score.Entries) < Settled)
            {
                return new Probit([.. (point.Coefficients + step).Entries], inverse, point.Value);
            }

            // The allowance is for rounding in a sum over millions of rows.
            Point from = point;
            Point? better = Enumerable.Range(0, MostHalvings)
                .Select(halvings => likelihood.At(from.Coefficients + (Math.ScaleB(1, -halvings) * step)))
                .FirstOrDefault(trial => trial.Value >= (from.Value * (1 + 1e-12)) - 1e-12);
            if (better is null)
            {
                return null;
            }

            point = better;
        }

        return null;
    }

    private sealed record Point(SmallMatrix Coefficients, double Value, SmallMatrix Score, SmallMatrix Information);

    private sealed class Likelihood(IRegressors regressors, bool[] outcomes, int stride)
    {
        private readonly Strip strip = new(regressors.Columns);

        public Point At(SmallMatrix coefficients)
        {
            Span<double> margin = stackalloc double[Strip.Height], sign = stackalloc double[Strip.Height];
            Span<double> mills = stackalloc double[Strip.Height], work = stackalloc double[Strip.Height];
            SmallMatrix score = new(strip.Columns, 1), information = new(strip.Columns, strip.Columns);
            double value = 0;
            foreach ((int start, int count) in Strip.Over(outcomes.Length, stride))
            {
                regressors.Fill(strip, start, count);
                strip.Combine(coefficients.Entries, margin);
                Signs(outcomes.AsSpan(start, count), sign);
                TensorPrimitives.Multiply(margin, sign, margin);

                // Each row of zeros that pads the last strip adds ln Φ(0), which is taken out again.
                value += NormalTail.Evaluate(margin, mills, work) + ((Strip.Height - count) * Math.Log(2));
                TensorPrimitives.Multiply(mills, sign, work);
                strip.AddProducts(work, score.Entries);
                TensorPrimitives.AddMultiply(mills, margin, mills, work);
                strip.AddSquares(information, work);
            }

            return new Point(coefficients, value, score, information);
        }
    }
}
