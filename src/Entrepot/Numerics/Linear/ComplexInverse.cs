using System.Numerics;

namespace Entrepot.Numerics.Linear;

/// <summary>The inverse of a small complex matrix, by Gauss-Jordan elimination with row pivoting.</summary>
internal static class ComplexInverse
{
    /// <summary>
    /// Inverts a matrix stored row by row, in place. A singular one leaves entries that are not finite.
    /// </summary>
    /// <returns>The argument of the matrix's determinant, up to whole turns.</returns>
    public static double Invert(Span<Complex> matrix, int size)
    {
        Span<int> swappedWith = stackalloc int[size];
        Complex direction = 1;
        for (int pivot = 0; pivot < size; pivot++)
        {
            int best = swappedWith[pivot] = LargestInColumn(matrix, size, pivot);
            Span<Complex> pivotRow = matrix.Slice(pivot * size, size), bestRow = matrix.Slice(best * size, size);
            Complex inverse = Complex.Conjugate(bestRow[pivot]) * (1 / SquaredSize(bestRow[pivot]));
            direction *= bestRow[pivot] / (best == pivot ? Length(bestRow[pivot]) : -Length(bestRow[pivot]));
            bestRow[pivot] = 1;
            for (int column = 0; column < size; column++)
            {
                (bestRow[column], pivotRow[column]) = (pivotRow[column], bestRow[column] * inverse);
            }

            for (int index = 0; index < size; index++)
            {
                Span<Complex> row = matrix.Slice(index * size, size);
                Complex multiplier = row[pivot];
                if (index != pivot && multiplier != Complex.Zero)
                {
                    row[pivot] = 0;
                    for (int column = 0; column < size; column++)
                    {
                        row[column] -= multiplier * pivotRow[column];
                    }
                }
            }
        }

        // Swapping rows of a matrix swaps the columns of its inverse.
        for (int pivot = size - 1; pivot >= 0; pivot--)
        {
            for (int start = 0; start < matrix.Length; start += size)
            {
                int here = start + pivot, there = start + swappedWith[pivot];
                (matrix[here], matrix[there]) = (matrix[there], matrix[here]);
            }
        }

        return direction.Phase;
    }

    private static int LargestInColumn(ReadOnlySpan<Complex> matrix, int size, int pivot)
    {
        int best = pivot;
        for (int row = pivot + 1; row < size; row++)
        {
            if (SquaredSize(matrix[(row * size) + pivot]) > SquaredSize(matrix[(best * size) + pivot]))
            {
                best = row;
            }
        }

        return best;
    }

    private static double Length(Complex value) => Math.Abs(value.Real) + Math.Abs(value.Imaginary);

    private static double SquaredSize(Complex value) => (value.Real * value.Real) + (value.Imaginary * value.Imaginary);
}
