using System.Numerics.Tensors;
using Entrepot.Numerics;
using Entrepot.Numerics.Linear;

namespace Entrepot.Modeling.Equations;

/// <summary>A system's point of rest, found by Newton's method from the model's own solution or guess.</summary>
internal sealed class SteadyState
{
    private const int MaxSteps = 100;
    private const double ShortestShare = 1e-4;
    private const double Goal = 1e-13;

    /// <summary>A quantity of either sign that is smaller than this is zero, but for rounding error.</summary>
    private const double Zero = 1e-12;

    /// <summary>A root this close to one counts as one.</summary>
    private const double UnitRoot = 1e-6;

    private readonly string stage;

    /// <param name="equations">The system.</param>
    /// <param name="stage">Which steady state it is, as the end of a sentence.</param>
    /// <exception cref="SolverException">No steady state was found.</exception>
    public SteadyState(Evaluator equations, string stage)
    {
        (Equations, this.stage) = (equations, stage);
        if (equations.Unknowns.Find(unknown => !unknown.HasUsableGuess) is { } lost)
        {
            throw new SolverException(
                $"No steady state was found {stage}: the search would start from a value of \"{lost}\" that is "
                + $"{(double.IsFinite(lost.Guess) ? "not above zero" : "not finite")}. Try less extreme parameters.");
        }

        equations.RoundsBounds = true;
        Levels = Solve([.. equations.Unknowns.ConvertAll(unknown => unknown.Guess)]);
        equations.RoundsBounds = false;

        equations.EvaluateAtRest(Levels, isReporting: true);
        Outputs = Array.ConvertAll(equations.Batch.Outputs, output => output.First);
        double[] residuals = Array.ConvertAll(equations.Batch.Residuals, residual => residual.First);
        string when = $"in the steady state {stage}";
        int worst = TensorPrimitives.IndexOfMaxMagnitude<double>(residuals);
        LargestResidual = Residual.Largest(
        [
            equations.Shape.Equations[worst].Residual(residuals[worst], when),
            .. equations.Shape.All(OutputKind.Identity)
                .ConvertAll(check => check.Item.Residual(Outputs[check.Index], when)),
        ]);
        if (!(Sizes.LargestOf(residuals) < 1e-9))
        {
            throw new SolverException($"No steady state was found: {LargestResidual}. Try less extreme parameters.");
        }
    }

    public Evaluator Equations { get; }

    public double[] Levels { get; }

    public double[] Outputs { get; }

    public Residual LargestResidual { get; }

    public double? Find(Quantity quantity, Country country) => Equations.Shape.Find(quantity, country) is { } index
        ? quantity.Is(QuantityTraits.AnySign) && Math.Abs(Outputs[index]) < Zero ? 0 : Outputs[index]
        : null;

    /// <summary>The P in x(t) = P x(t-1), near this steady state.</summary>
    /// <param name="linear">The equations to first order around it.</param>
    /// <param name="advice">What in a scenario usually causes a failure.</param>
    /// <exception cref="NoEquilibriumException">There is no stable solution, or many.</exception>
    public SmallMatrix Persistence(LinearModel linear, Func<string> advice) => linear.Persistence()
        ?? throw new NoEquilibriumException($"The steady state {stage} {Diagnose(linear)}. {advice()}".TrimEnd());

    private static string Diagnose(LinearModel linear)
    {
        if (linear.RootSizes() is not { } roots)
        {
            return "has many solutions: the equations do not determine all of the unknowns";
        }

        // A single stable solution has as many roots inside the unit circle as there are unknowns.
        (double inner, double outer) = (roots[linear.Now.Rows - 1], roots[linear.Now.Rows]);
        return inner > 1 + UnitRoot
            ? $"has no stable solution: a deviation from it grows by the factor {Words.Rounded(inner, 5)} each period"
            : outer < 1 - UnitRoot
            ? $"has many stable solutions: a root of {Words.Rounded(outer, 5)} leaves expectations free to choose"
            : inner > 1 - UnitRoot
            ? "has no stable solution: it has a unit root, or as good as one, so a deviation from it never dies out"
            : "has no single stable solution: the equations do not determine how the economy looks ahead";
    }

    private double[] Solve(double[] levels)
    {
        SmallMatrix residuals = ResidualsAt(levels);
        for (int steps = 0; steps < MaxSteps && residuals.Largest is > Goal and < double.PositiveInfinity; steps++)
        {
            LinearModel linear = Equations.Linearize(levels);
            SmallMatrix step = (linear.Lag + linear.Now + linear.Lead).Solve(residuals);
            if (Improve(levels, step, SumOfSquares(residuals)) is not { } better)
            {
                break;
            }

            (levels, residuals) = better;
        }

        return levels;
    }

    private (double[] Levels, SmallMatrix Residuals)? Improve(double[] levels, SmallMatrix step, double before)
    {
        for (double share = 1; share > ShortestShare; share /= 2)
        {
            double length = share * Math.Min(1, 2 / step.Largest);
            double[] trial =
            [
                .. Equations.Unknowns.Select(
                    (unknown, index) => unknown.Moved(levels[index], -length * step[index, 0])),
            ];
            SmallMatrix residuals = ResidualsAt(trial);
            if (SumOfSquares(residuals) < before)
            {
                return (trial, residuals);
            }
        }

        return null;
    }

    private static double SumOfSquares(SmallMatrix column) => (column.Transposed() * column)[0, 0];

    private SmallMatrix ResidualsAt(double[] levels)
    {
        Equations.EvaluateAtRest(levels, isReporting: false);
        return new SmallMatrix(levels.Length, 1, (row, _) => Equations.Batch.Residuals[row].First);
    }
}
