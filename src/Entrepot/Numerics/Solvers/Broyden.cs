using System.Numerics.Tensors;

namespace Entrepot.Numerics.Solvers;

/// <summary>
/// Solves a few equations that are dear to evaluate, and the dearer the more exactly. The unknowns should be scaled so
/// that a step of one is large but not wild.
/// </summary>
/// <remarks>The point and the Jacobian outlast a call, so a cheap version of a system can prepare a dear one.</remarks>
internal sealed class Broyden(double[] start)
{
    private const double LoosestAccuracy = 1e-4, FinestAccuracy = 1e-13;
    private const double LongestStep = 3;

    /// <summary>How often a step is cut short, with a fresh Jacobian, before the search gives up.</summary>
    private const int MostCuts = 5;

    /// <summary>Column k holds the residuals' derivatives by unknown k.</summary>
    private double[][]? jacobian;

    /// <summary>The accuracy to ask for, over the error. It tightens when noise may be what hinders progress.</summary>
    private double care = 1e-2;

    /// <summary>The residuals at a point, each to within about the given accuracy. NaN means undefined.</summary>
    public delegate double[] Equations(double[] point, double accuracy);

    /// <summary>The best point so far.</summary>
    public double[] Point { get; private set; } = start;

    /// <summary>The length of the residuals there, which may be NaN.</summary>
    public double Error => TensorPrimitives.Norm<double>(Residuals);

    private double[] Residuals { get; set; } = [];

    /// <summary>Moves <see cref="Point"/> toward a root. The last evaluation is at the point it ends on.</summary>
    public void Solve(Equations equations, double tolerance, int maxSteps)
    {
        double Finest() => Math.Max(FinestAccuracy, 50 * care * tolerance);
        double Wanted() => Math.Max(Finest(), Math.Min(LoosestAccuracy, care * Error));

        double accuracy = Math.Max(Finest(), LoosestAccuracy / 10), reach = 1;
        Residuals = equations(Point, accuracy);
        (int setbacks, int cuts, bool isFresh, bool isLast) = (0, 0, false, true);
        for (int steps = 0; steps < maxSteps && cuts <= MostCuts && double.IsFinite(Error); steps++)
        {
            if (Error <= tolerance && accuracy <= Finest())
            {
                break;
            }

            if (Error <= tolerance || setbacks >= 2)
            {
                care = setbacks >= 2 ? Math.Max(1e-7, care / 10) : care;
                (Residuals, isLast) = (equations(Point, accuracy = Wanted()), true);
                (jacobian, setbacks) = (setbacks >= 2 ? null : jacobian, 0);
                continue;
            }

            isFresh |= jacobian is null;
            jacobian ??= Differentiate(equations, Math.Clamp(Math.Min(Error, reach), 1e-4, 0.02));
            double[] step = NewtonStep(jacobian, reach), trial = [.. Point.Zip(step, (from, by) => from + by)];
            double wanted = Wanted(), length = TensorPrimitives.Norm<double>(step);
            double[] found = equations(trial, wanted);
            double progress = TensorPrimitives.Norm<double>(found) / Error;
            if (double.IsFinite(progress) && length > 0 && (progress < 1 || !isFresh))
            {
                Learn(jacobian, step, found);
            }

            if (isLast = progress < 1)
            {
                bool wasCut = length > 0.99 * reach;
                (Point, Residuals, accuracy, isFresh, cuts) = (trial, found, wanted, false, 0);
                setbacks = progress > (wasCut ? 0.99 : 0.7) ? setbacks + 1 : 0;
                reach = wasCut ? Math.Min(LongestStep, 1.5 * reach) : reach;
            }
            else if (isFresh)
            {
                (reach, cuts) = (length / 3, cuts + 1);
            }
            else
            {
                (reach, setbacks) = (length > 0.1 ? length / 2 : reach, setbacks + 1);
            }
        }

        if (!isLast)
        {
            Residuals = equations(Point, Wanted());
        }
    }

    private double[][] Differentiate(Equations equations, double nudge)
    {
        double[]? Column(int unknown, double change)
        {
            double[] moved = [.. Point];
            moved[unknown] += change;
            double[] found = equations(moved, care * nudge);
            return found.All(double.IsFinite) ? [.. found.Zip(Residuals, (to, from) => (to - from) / change)] : null;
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
