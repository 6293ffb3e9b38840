using System.Numerics.Tensors;

namespace Entrepot.Numerics;

/// <summary>
/// Solves a few equations that are dear to evaluate, and the dearer the more exactly. The unknowns should be scaled so
/// that a step of one is large but not wild.
/// </summary>
/// <remarks>The point and the Jacobian outlast a call, so a cheap version of a system can prepare a dear one.</remarks>
internal sealed class Broyden(double[] start)
{
    /// <summary>A step that goes well leaves a hundredth of the error, and that must stand out from noise.</summary>
    private const double NoiseShare = 1e-3;

    private const double LoosestAccuracy = 1e-4;
    private const double ShortestStep = 1e-14;

    /// <summary>Column k holds the residuals' derivatives by unknown k.</summary>
    private double[][]? jacobian;

    /// <summary>The residuals at a point, each to within about the given accuracy. NaN means undefined.</summary>
    public delegate double[] Equations(double[] point, double accuracy);

    /// <summary>The best point so far.</summary>
    public double[] Point { get; private set; } = start;

    public double[] Residuals { get; private set; } = [];

    private double Error => TensorPrimitives.Norm<double>(Residuals);

    /// <returns>Whether the tolerance was met. If so, the last evaluation was at <see cref="Point"/>.</returns>
    public bool Solve(Equations equations, double tolerance, int maxEvaluations)
    {
        int evaluations = 0, failures = 0;
        double accuracy = LoosestAccuracy, finest = tolerance / 4, reach = 1;
        double[] Evaluate(double[] point, double wanted)
        {
            evaluations++;
            return equations(point, wanted);
        }

        Residuals = Evaluate(Point, accuracy = Math.Max(finest, accuracy / 10));
        while (double.IsFinite(Error) && !(Error <= tolerance && accuracy <= finest))
        {
            if (evaluations >= maxEvaluations || reach < ShortestStep)
            {
                return false;
            }

            double wanted = Math.Max(finest, Math.Min(LoosestAccuracy, NoiseShare * Error));
            if (Error <= tolerance || (failures > 0 && accuracy > 10 * wanted))
            {
                Residuals = Evaluate(Point, accuracy = wanted);
                continue;
            }

            if (jacobian is null || failures % 3 == 2)
            {
                jacobian = Differentiate(Evaluate, Math.Clamp(Math.Min(Error, reach), 1e-6, 0.02));
            }

            double[] step = NewtonStep(jacobian, reach), trial = new double[step.Length];
            TensorPrimitives.Add(Point, step, trial);
            double[] found = Evaluate(trial, wanted);
            double error = TensorPrimitives.Norm<double>(found), length = TensorPrimitives.Norm<double>(step);
            if (double.IsFinite(error) && length > 0)
            {
                Learn(jacobian, step, found);
            }

            if (error < Error)
            {
                (Point, Residuals, accuracy, failures, reach) = (trial, found, wanted, 0, Math.Min(1, 2 * reach));
            }
            else
            {
                (failures, reach) = (failures + 1, failures == 0 && double.IsFinite(error) ? length : length / 2);
            }
        }

        return double.IsFinite(Error);
    }

    /// <summary>Replaces the Jacobian, which updates have worn, by differences at the current point.</summary>
    public void Refresh(Equations equations, double nudge) => jacobian = Differentiate(equations, nudge);

    private double[][] Differentiate(Equations equations, double nudge)
    {
        double[]? Column(int unknown, double change)
        {
            double[] moved = [.. Point];
            moved[unknown] += change;
            double[] slopes = [.. equations(moved, NoiseShare * nudge).Zip(Residuals, (to, from) => (to - from) / change)];
            return slopes.All(double.IsFinite) ? slopes : null;
        }

        return [.. Point.Select((_, unknown) =>
            Column(unknown, nudge) ?? Column(unknown, -nudge) ?? new double[Point.Length])];
    }

    /// <summary>By least squares, so that a singular Jacobian still gives a step.</summary>
    private double[] NewtonStep(double[][] columns, double reach)
    {
        SecantBasis basis = new(Point.Length, Point.Length);
        for (int unknown = 0; unknown < Point.Length; unknown++)
        {
            double[] unit = new double[Point.Length];
            unit[unknown] = 1;
            basis.Add(unit, columns[unknown]);
        }

        double[] step = new double[Point.Length], rest = [.. Residuals];
        basis.Cancel(step, rest);
        TensorPrimitives.Multiply(step, Math.Min(1, reach / TensorPrimitives.Norm<double>(step)), step);
        return step;
    }

    /// <summary>Broyden's update: the least change to the Jacobian that explains a step's effect.</summary>
    private void Learn(double[][] columns, double[] step, double[] found)
    {
        double[] surprise = new double[step.Length];
        TensorPrimitives.Subtract(found, Residuals, surprise);
        for (int unknown = 0; unknown < step.Length; unknown++)
        {
            TensorPrimitives.MultiplyAdd(columns[unknown], -step[unknown], surprise, surprise);
        }

        double square = TensorPrimitives.SumOfSquares<double>(step);
        for (int unknown = 0; unknown < step.Length; unknown++)
        {
            TensorPrimitives.MultiplyAdd(surprise, step[unknown] / square, columns[unknown], columns[unknown]);
        }
    }
}
