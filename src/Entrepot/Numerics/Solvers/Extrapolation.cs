using System.Numerics.Tensors;

namespace Entrepot.Numerics.Solvers;

/// <summary>Guesses how a long vector moves with a few parameters, from how it did at their last few changes.</summary>
internal sealed class Extrapolation(int length)
{
    private const int Memory = 4;

    /// <summary>The relative error of a move. It keeps nearly parallel ones from cancelling.</summary>
    private const double Doubt = 0.02;

    private readonly List<(double[] Step, double[] Move)> history = [];
    private readonly double[] last = new double[length];
    private double[]? lastParameters;

    /// <summary>Takes note of the vector that belongs to some parameters.</summary>
    public void Learn(double[] parameters, double[] vector)
    {
        if (StepTo(parameters) is { } step && step.Any(change => change != 0))
        {
            double[] move = history.Count < Memory ? new double[length] : history[0].Move;
            history.RemoveRange(0, history.Count / Memory);
            TensorPrimitives.Subtract(vector, last, move);
            history.Add((step, move));
        }

        vector.CopyTo(last, 0);
        lastParameters = [.. parameters];
    }

    /// <summary>Moves the vector that was last learnt to the best guess for other parameters.</summary>
    public void Predict(double[] parameters, double[] vector)
    {
        if (StepTo(parameters) is not { } step)
        {
            return;
        }

        // Least squares, with a penalty on each weight as an equation of its own.
        int unknowns = step.Length, size = unknowns + Memory;
        SecantBasis basis = new(size, Memory);
        for (int age = 0; age < history.Count; age++)
        {
            double[] unit = new double[size], effect = [.. history[age].Step, .. new double[Memory]];
            (unit[age], effect[unknowns + age]) = (1, Doubt * TensorPrimitives.Norm<double>(effect));
            basis.Add(unit, effect);
        }

        double[] weights = new double[size], rest = [.. step, .. new double[Memory]];
        basis.Cancel(weights, rest);
        for (int age = 0; age < history.Count; age++)
        {
            TensorPrimitives.MultiplyAdd(history[age].Move, -weights[age], vector, vector);
        }
    }

    public void Forget()
    {
        history.Clear();
        lastParameters = null;
    }

    private double[]? StepTo(double[] parameters) =>
        lastParameters?.Zip(parameters, (from, to) => to - from).ToArray();
}
