using System.Numerics.Tensors;

namespace Entrepot.Numerics.Linear;

/// <summary>The LU factors of a diagonally dominant matrix, such as I - P for a chain P that loses mass.</summary>
/// <remarks>
/// Such a matrix needs no pivoting. Without it, small entries of a solution keep their relative accuracy beside
/// entries many orders of magnitude larger, and the zeros outside a band cost nothing.
/// </remarks>
internal sealed class DominantLu : IFactors
{
    private readonly int size;
    private readonly double[] factors;

    /// <summary>Factors <paramref name="rows"/>, a square matrix stored row by row, in place.</summary>
    public DominantLu(double[] rows, int size)
    {
        this.size = size;
        factors = rows;
        for (int pivot = 0; pivot < size; pivot++)
        {
            ReadOnlySpan<double> upper = Row(pivot)[(pivot + 1)..];
            upper = upper[..(upper.LastIndexOfAnyExcept(0.0) + 1)];
            double inverse = 1 / Row(pivot)[pivot];
            for (int row = pivot + 1; row < size; row++)
            {
                double multiplier = Row(row)[pivot] *= inverse;
                if (multiplier != 0)
                {
                    Span<double> rest = Row(row).Slice(pivot + 1, upper.Length);
                    TensorPrimitives.MultiplyAdd(upper, -multiplier, rest, rest);
                }
            }
        }
    }

    public void Solve(Span<double> vector)
    {
        for (int row = 1; row < size; row++)
        {
            vector[row] -= TensorPrimitives.Dot(Row(row)[..row], vector[..row]);
        }

        for (int row = size - 1; row >= 0; row--)
        {
            double known = TensorPrimitives.Dot(Row(row)[(row + 1)..], vector[(row + 1)..]);
            vector[row] = (vector[row] - known) / Row(row)[row];
        }
    }

    public void SolveTransposed(Span<double> vector)
    {
        for (int row = 0; row < size; row++)
        {
            Span<double> rest = vector[(row + 1)..];
            vector[row] /= Row(row)[row];
            TensorPrimitives.MultiplyAdd(Row(row)[(row + 1)..], -vector[row], rest, rest);
        }

        for (int row = size - 1; row > 0; row--)
        {
            TensorPrimitives.MultiplyAdd(Row(row)[..row], -vector[row], vector[..row], vector[..row]);
        }
    }

    private Span<double> Row(int row) => factors.AsSpan(row * size, size);
}
