using System.Numerics.Tensors;

namespace Entrepot.Numerics.Solvers;

/// <summary>A map whose fixed point is wanted.</summary>
internal interface IFixedPointMap
{
    /// <summary>Writes the image of a point.</summary>
    void Apply(double[] point, double[] image);

    /// <summary>Writes what a unit of error in each entry counts for, near a point.</summary>
    void Weigh(double[] point, double[] weights);
}

/// <summary>Iterates a map that contracts, more or less, and speeds that up by Anderson mixing.</summary>
/// <remarks>
/// Mixing can stall where plain iteration would not, as when a change has to travel across a grid. So a round that
/// fails to halve the error doubles the number of plain steps between two mixed ones. But if plain steps went back and
/// forth, the map overshoots, and they are cut to half their length instead.
/// </remarks>
internal sealed class FixedPoint(int length)
{
    private const int Lags = 4;
    private const int FirstStride = 2, LongestStride = 32;

    private const double LeastDamping = 1.0 / 32;

    /// <summary>A mixed step that multiplies the error by more than this is taken back.</summary>
    private const double Setback = 2;

    private readonly SecantBasis history = new(length, Lags);
    private readonly double[] weights = new double[length], spare = new double[length];
    private readonly double[] image = new double[length], lastImage = new double[length];
    private readonly double[] gap = new double[length], lastGap = new double[length];

    /// <summary>The part of each plain step that is taken. The next map is much like the last, so it is kept.</summary>
    private double damping = 1;

    /// <summary>How often the map has been applied, in all calls together.</summary>
    public int Steps { get; private set; }

    /// <summary>Moves a point until the weighted length of its step under the map is within a tolerance.</summary>
    /// <param name="map">The map. Its last call is at the point that is left behind.</param>
    /// <param name="point">The guess, and then the answer.</param>
    /// <param name="tolerance">The error to reach.</param>
    /// <param name="patience">The search ends after this many steps that have not halved the error.</param>
    /// <returns>The error that remains, which may be NaN.</returns>
    public double Solve(IFixedPointMap map, double[] point, double tolerance, int patience)
    {
        (double Error, int Step) milestone = (double.PositiveInfinity, Steps);
        for (int stride = FirstStride; ;)
        {
            history.Clear();
            double firstError = 0, lastError = 0;
            bool hasCycled = false;
            for (int age = 0; age <= Lags; age++)
            {
                Apply(map, point, image);
                if (age == 0)
                {
                    map.Weigh(image, weights);
                }

                double error = WeighGap(point) / damping;
                milestone = error < milestone.Error / 2 ? (error, Steps) : milestone;
                if (age > 1 && !(error <= Setback * lastError))
                {
                    lastImage.CopyTo(point, 0);
                    break;
                }

                if (error <= tolerance || !double.IsFinite(error) || Steps - milestone.Step >= patience)
                {
                    return error;
                }

                (firstError, lastError) = (age == 0 ? error : firstError, error);
                hasCycled |= Advance(map, point, stride, hasLastStep: age > 0) < damping * error / 2;
            }

            (stride, damping) = lastError < firstError / 2 ? (stride, damping)
                : hasCycled && damping > LeastDamping ? (stride, damping / 2)
                : (Math.Min(LongestStride, 2 * stride), damping);
        }
    }

    private void Apply(IFixedPointMap map, double[] point, double[] result)
    {
        map.Apply(point, result);
        Steps++;
        if (damping < 1)
        {
            TensorPrimitives.Lerp(point, result, damping, result);
        }
    }

    /// <returns>The length of the weighted gap.</returns>
    private double WeighGap(double[] point)
    {
        TensorPrimitives.Subtract(image, point, gap);
        TensorPrimitives.Multiply(gap, weights, gap);
        return TensorPrimitives.Norm<double>(gap);
    }

    /// <summary>Takes the rest of a stride of plain steps, and mixes it with earlier ones.</summary>
    /// <returns>How far the plain steps led.</returns>
    private double Advance(IFixedPointMap map, double[] point, int stride, bool hasLastStep)
    {
        for (int step = 1; step < stride; step++)
        {
            image.CopyTo(spare, 0);
            Apply(map, spare, image);
        }

        double distance = WeighGap(point);
        if (hasLastStep)
        {
            TensorPrimitives.Subtract(image, lastImage, lastImage);
            TensorPrimitives.Subtract(gap, lastGap, lastGap);
            history.Add(lastImage, lastGap);
        }

        image.CopyTo(lastImage, 0);
        image.CopyTo(point, 0);
        gap.CopyTo(lastGap, 0);
        history.Cancel(point, gap);
        return distance;
    }
}
