using System.Numerics.Tensors;
using Entrepot.Modeling;
using Entrepot.Numerics.Linear;
using Entrepot.Numerics.Regression;

namespace Entrepot.Panels.Estimation;

/// <summary>
/// The correction for exit. Plants with bad shocks leave, so a survivor's standardized shock has the mean
/// M = φ(q) / Φ(q) and the variance V = 1 - M (M + q), where q is its index in a probit of survival.
/// </summary>
/// <remarks>The paper prints M - q, which would put the variance of a truncated normal above 1.</remarks>
internal sealed class Selection
{
    private const int FewestExits = 30;

    /// <summary>With a log-likelihood above this, the probit has found a rule that tells every exit.</summary>
    private const double PerfectFit = -1e-4;

    private readonly double[] index;

    /// <exception cref="SolverException">The probit did not settle.</exception>
    public Selection(PlantSteps steps)
    {
        (Mills, index) = (new double[steps.Pairs], new double[steps.Pairs]);
        if (steps.Exits < FewestExits)
        {
            Warning = $"The sample has {steps.Exits} exits, fewer than {FewestExits}, so selection is uncorrected. "
                + "If plants that closed were left out of the panel, the estimates are biased.";
            return;
        }

        bool[] survives = new bool[steps.AtRisk];
        survives.AsSpan(..^steps.Exits).Fill(true);
        Probit probit = Probit.Fit(steps, survives) ?? throw new SolverException(
            "The probit of survival did not converge. Look for extreme values of revenue or employment.");
        if (probit.LogLikelihood > PerfectFit)
        {
            Warning = "A plant's revenue and employment tell exactly whether it exits, so exit does not depend on "
                + "the next shock and no correction for selection is made.";
            return;
        }

        InverseInformation = probit.InverseInformation;
        Scores = [.. Enumerable.Range(0, steps.Columns).Select(_ => new double[steps.Plants])];
        Evaluate(steps, probit, survives);
    }

    /// <summary>Why M is 0 and V is 1; null if they are estimated.</summary>
    public string? Warning { get; }

    /// <summary>M for each pair.</summary>
    public double[] Mills { get; }

    /// <summary>H⁻¹, from the probit's observed information; null without a correction.</summary>
    public SmallMatrix? InverseInformation { get; }

    /// <summary>For each of the probit's coefficients, each plant's summed score.</summary>
    public double[][] Scores { get; } = [];

    public double MeanVariance =>
        1 - ((TensorPrimitives.Dot(Mills, Mills) + TensorPrimitives.Dot(Mills, index)) / Mills.Length);

    /// <summary>V for some pairs, with its slope in q. That of M is V - 1.</summary>
    public void Variances(int start, int count, Span<double> variances, Span<double> slopes)
    {
        ReadOnlySpan<double> mills = Mills.AsSpan(start, count), q = index.AsSpan(start, count);
        for (int row = 0; row < count; row++)
        {
            double shortfall = mills[row] * (mills[row] + q[row]);
            variances[row] = 1 - shortfall;
            slopes[row] = (shortfall * ((2 * mills[row]) + q[row])) - mills[row];
        }

        variances[count..].Clear();
        slopes[count..].Clear();
    }

    private void Evaluate(PlantSteps steps, Probit probit, bool[] survives)
    {
        Strip regressors = new(steps.Columns);
        Span<double> margin = stackalloc double[Strip.Height], mills = stackalloc double[Strip.Height];
        Span<double> sign = stackalloc double[Strip.Height], unused = stackalloc double[Strip.Height];
        foreach ((int start, int count) in Strip.Over(steps.AtRisk))
        {
            steps.Fill(regressors, start, count);
            regressors.Combine(probit.Coefficients, margin);
            Probit.Signs(survives.AsSpan(start, count), sign);
            TensorPrimitives.Multiply(margin, sign, margin);
            NormalTail.Evaluate(margin, mills, unused);
            if (Math.Min(count, steps.Pairs - start) is > 0 and var pairs)
            {
                mills[..pairs].CopyTo(Mills.AsSpan(start));
                margin[..pairs].CopyTo(index.AsSpan(start));
            }

            TensorPrimitives.Multiply(mills, sign, mills);
            for (int column = 0; column < regressors.Columns; column++)
            {
                TensorPrimitives.Multiply(regressors[column], mills, regressors[column]);
            }

            regressors.AddByGroup(steps.Plant.AsSpan(start, count), Scores);
        }
    }
}
