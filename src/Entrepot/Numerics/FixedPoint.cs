using System.Numerics.Tensors;

namespace Entrepot.Numerics;

/// <summary>A map whose fixed point is wanted.</summary>
internal interface IFixedPointMap
{
    /// <summary>Writes the image of a point.</summary>
    void Apply(double[] point, double[] image);

    /// <summary>Writes what a unit of error in each entry counts for, near a point.</summary>
    void Weigh(double[] point, double[] weights);
}

/// <summary>Iterates a map that contracts, more or less, and speeds that up by Anderson mixing.</summary>
internal sealed class FixedPoint(int length)
{
    private const int Lags = 8;

    /// <summary>Mixing starts afresh when a step multiplies the error by more than this.</summary>
    private const double Setback = 2;

    private readonly SecantBasis history = new(length, Lags);
    private readonly double[] weights = new double[length];
    private readonly double[] image = new double[length], lastImage = new double[length];
    private readonly double[] gap = new double[length], lastGap = new double[length];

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
        double milestone = double.PositiveInfinity, lastError = double.PositiveInfinity;
        for (int age = 0, stalled = 0; ; age++, stalled++)
        {
            map.Apply(point, image);
            Steps++;
            if (age == 0)
            {
                history.Clear();
                map.Weigh(image, weights);
            }

            TensorPrimitives.Subtract(image, point, gap);
            TensorPrimitives.Multiply(gap, weights, gap);
            double error = TensorPrimitives.Norm<double>(gap);
            if (error < milestone / 2)
            {
                (milestone, stalled) = (error, 0);
            }

            if (error <= tolerance || !double.IsFinite(error) || stalled >= patience)
            {
                return error;
            }

            image.CopyTo(point, 0);
            if (age > 0 && error > Setback * lastError)
            {
                age = -1;
                continue;
            }

            Mix(point, hasLastStep: age > 0);
            (lastError, age) = (error, history.IsFull ? -1 : age);
        }
    }

    private void Mix(double[] point, bool hasLastStep)
    {
        if (hasLastStep)
        {
            TensorPrimitives.Subtract(image, lastImage, lastImage);
            TensorPrimitives.Subtract(gap, lastGap, lastGap);
            history.Add(lastImage, lastGap);
        }

        image.CopyTo(lastImage, 0);
        gap.CopyTo(lastGap, 0);
        history.Cancel(point, gap);
    }
}
