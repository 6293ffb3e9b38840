using System.Numerics.Tensors;

namespace Entrepot.Numerics.Probability;

/// <summary>Finite Markov chains.</summary>
internal static class MarkovChain
{
    /// <summary>The stationary distribution, by Grassmann, Taksar and Heyman's elimination.</summary>
    /// <remarks>It subtracts nothing, so it is as exact for states that are left once in a billion steps.</remarks>
    /// <param name="chances">
    /// Row by row, the chance of each move; overwritten. The first state must be within reach of every other.
    /// </param>
    /// <param name="states">The number of states.</param>
    public static double[] Stationary(double[] chances, int states)
    {
        for (int last = states - 1; last > 0; last--)
        {
            Span<double> exits = chances.AsSpan(last * states, last);
            double leaving = TensorPrimitives.Sum<double>(exits);
            for (int state = 0; state < last; state++)
            {
                Span<double> row = chances.AsSpan(state * states, states);
                TensorPrimitives.MultiplyAdd(exits, row[last] /= leaving, row[..last], row);
            }
        }

        double[] masses = new double[states];
        masses[0] = 1;
        for (int state = 0; state + 1 < states; state++)
        {
            Span<double> later = masses.AsSpan(state + 1);
            TensorPrimitives.MultiplyAdd(
                chances.AsSpan((state * states) + state + 1, later.Length), masses[state], later, later);
        }

        TensorPrimitives.Divide(masses, TensorPrimitives.Sum<double>(masses), masses);
        return masses;
    }
}
