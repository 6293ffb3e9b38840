using System.Numerics;
using System.Numerics.Tensors;

namespace Entrepot.Numerics.Linear;

/// <summary>A linear process: z(t) = M z(t-1) + N e(t), observed as y(t) = H z(t).</summary>
/// <param name="Motion">M.</param>
/// <param name="Loading">N.</param>
/// <param name="Observation">H.</param>
internal sealed record StateSpace(SmallMatrix Motion, SmallMatrix Loading, SmallMatrix Observation)
{
    private const int MaxDoublings = 60;

    /// <summary>Each y after one innovation in period 1: a row of periods 0 to the last.</summary>
    public SmallMatrix Response(SmallMatrix innovation, int periods)
    {
        SmallMatrix states = new(periods + 1, Motion.Rows);
        (Loading * innovation).Entries.CopyTo(states.Row(1));
        for (int period = 2; period <= periods; period++)
        {
            for (int state = 0; state < Motion.Rows; state++)
            {
                states[period, state] = TensorPrimitives.Dot(Motion.Row(state), states.Row(period - 1));
            }
        }

        return Observation * states.Transposed();
    }

    /// <summary>The covariances of y, and each y's with its own lag, for innovations of unit variance.</summary>
    /// <remarks>
    /// The state's covariance is kept as L L', and the horizon that it sums over is doubled. With the factor, a y
    /// whose parts cancel gets a standard deviation of rounding error, not of its square root.
    /// </remarks>
    public (SmallMatrix Covariance, double[] Autocovariance) Moments()
    {
        (SmallMatrix factor, SmallMatrix power) = (Loading, Motion);
        for (int doubling = 0; doubling < MaxDoublings && power.Largest > 1e-12; doubling++)
        {
            (factor, power) = (Triangular(factor.Beside(power * factor)), power * power);
        }

        SmallMatrix now = Observation * factor, next = Observation * (Motion * factor);
        return (
            now * now.Transposed(),
            [.. Enumerable.Range(0, now.Rows).Select(row => TensorPrimitives.Dot(now.Row(row), next.Row(row)))]);
    }

    /// <summary>A process with the moments of this one's Hodrick-Prescott cycle.</summary>
    /// <remarks>
    /// The filter's gain g / (1 + g), with g = λ |1-L|⁴, equals |ρ|² |K|² for K = (1-L)² / ((1-ρL)(1-ρ̄L)), where ρ is
    /// a stable root of 1 + g. So the innovations go through |ρ| K twice, and no integral over frequencies is needed.
    /// </remarks>
    public StateSpace HodrickPrescott(double smoothing)
    {
        Complex offset = new(0, 0.5 / Math.Sqrt(smoothing)), spread = Complex.Sqrt(offset * (2 + offset));
        Complex root = 1 / (1 + offset + spread);
        return Filtered(root).Filtered(root);
    }

    /// <summary>A lower-triangular matrix with the same L L', by Gram-Schmidt on the rows, which are used up.</summary>
    private static SmallMatrix Triangular(SmallMatrix wide)
    {
        SmallMatrix lower = new(wide.Rows, wide.Rows);
        for (int pivot = 0; pivot < wide.Rows; pivot++)
        {
            double length = lower[pivot, pivot] = TensorPrimitives.Norm(wide.Row(pivot));
            for (int row = pivot + 1; row < wide.Rows && length > 1e-140; row++)
            {
                lower[row, pivot] = TensorPrimitives.Dot(wide.Row(row), wide.Row(pivot)) / length;
                TensorPrimitives.MultiplyAdd(
                    wide.Row(pivot), -lower[row, pivot] / length, wide.Row(row), wide.Row(row));
            }
        }

        return lower;
    }

    /// <summary>K e = e + 2 Re(r w(t-1)), with two more states for each innovation: w(t) = ρ w(t-1) + e.</summary>
    private StateSpace Filtered(Complex root)
    {
        int shocks = Loading.Columns, added = 2 * shocks;
        Complex residue = (root - 1) * (root - 1) / new Complex(0, root.Imaginary);
        SmallMatrix Each(double value) => value * SmallMatrix.Identity(shocks);
        SmallMatrix rotation = Each(root.Real).Beside(Each(-root.Imaginary))
            .Above(Each(root.Imaginary).Beside(Each(root.Real)));
        SmallMatrix loading = root.Magnitude * Loading;
        return new StateSpace(
            Motion.Beside(loading * Each(residue.Real).Beside(Each(-residue.Imaginary)))
                .Above(new SmallMatrix(added, Motion.Rows).Beside(rotation)),
            loading.Above(Each(1)).Above(Each(0)),
            Observation.Beside(new(Observation.Rows, added)));
    }
}
