using System.Numerics.Tensors;

namespace Entrepot.Numerics.Grids;

/// <summary>Evenly spaced points, and normal distributions on them.</summary>
internal readonly record struct EvenGrid(double First, double Step, int Points)
{
    /// <summary>Beyond this many standard deviations a weight is below 1e-31, and is set to zero.</summary>
    private const double Reach = 12;

    public double Last => this[Points - 1];

    public double this[int index] => First + (index * Step);

    /// <summary>The normal density at each point, scaled to sum to one.</summary>
    /// <remarks>
    /// This is the trapezoid rule, whose error on smooth integrands falls faster than any power of the step.
    /// Tauchen's cell probabilities would add step²/12 to the variance.
    /// </remarks>
    /// <param name="mean">The distribution's mean.</param>
    /// <param name="sd">Its standard deviation.</param>
    /// <param name="tilt">Integrands may grow like exp(tilt x), which keeps more of the upper tail.</param>
    /// <param name="weights">Receives the weights; entries past the grid are left alone.</param>
    public void NormalWeights(double mean, double sd, double tilt, Span<double> weights)
    {
        weights = weights[..Points];

        // Measured against the nearest point, so that even a grid far coarser than sd has some weight to scale.
        double nearest = (this[(int)Math.Clamp(Math.Round((mean - First) / Step), 0, Points - 1)] - mean) / sd;
        for (int index = 0; index < Points; index++)
        {
            double score = (this[index] - mean) / sd;
            double exponent = 0.5 * (nearest - score) * (nearest + score);
            double reach = score > 0 ? Reach + (tilt * sd) : Reach;
            weights[index] = exponent < -0.5 * reach * reach ? 0 : Math.Exp(exponent);
        }

        TensorPrimitives.Divide(weights, TensorPrimitives.Sum(weights), weights);
    }
}
