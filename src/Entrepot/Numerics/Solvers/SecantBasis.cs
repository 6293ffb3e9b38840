using System.Numerics.Tensors;

namespace Entrepot.Numerics.Solvers;

/// <summary>
/// Remembers pairs of a move and its effect, and finds the combination of moves whose effect best cancels a residual.
/// It is the least-squares core of both Anderson mixing and Krylov methods.
/// </summary>
/// <remarks>The effects are kept orthonormal, and the moves are combined to match.</remarks>
internal sealed class SecantBasis(int length, int capacity)
{
    /// <summary>An effect that adds less than this share of its length to the basis is mostly rounding error.</summary>
    private const double LeastNovelty = 1e-8;

    private readonly List<(double[] Move, double[] Effect)> pairs = [];
    private int count;

    public bool IsFull => count == capacity;

    /// <summary>The part of the last effect that no earlier one explains, of length one.</summary>
    public ReadOnlySpan<double> NewestEffect => pairs[count - 1].Effect;

    public void Clear() => count = 0;

    /// <returns>False if the pair was dropped because it tells nothing new.</returns>
    public bool Add(ReadOnlySpan<double> move, ReadOnlySpan<double> effect)
    {
        if (count == pairs.Count)
        {
            pairs.Add((new double[length], new double[length]));
        }

        (double[] newMove, double[] newEffect) = pairs[count];
        move.CopyTo(newMove);
        effect.CopyTo(newEffect);
        Cancel(newMove, newEffect);
        double size = TensorPrimitives.Norm(newEffect);
        if (!(size > LeastNovelty * TensorPrimitives.Norm(effect)))
        {
            return false;
        }

        TensorPrimitives.Multiply(newMove, 1 / size, newMove);
        TensorPrimitives.Multiply(newEffect, 1 / size, newEffect);
        count++;
        return true;
    }

    /// <summary>
    /// Takes from a residual all that the known effects can cancel, and adds the moves for it to a point.
    /// </summary>
    public void Cancel(Span<double> point, Span<double> residual)
    {
        for (int index = 0; index < count; index++)
        {
            (double[] move, double[] effect) = pairs[index];
            double weight = -TensorPrimitives.Dot(effect, residual);
            TensorPrimitives.MultiplyAdd(effect, weight, residual, residual);
            TensorPrimitives.MultiplyAdd(move, weight, point, point);
        }
    }
}
