using System.Numerics;

namespace Entrepot.Numerics.Linear;

/// <summary>
/// Gauss-Jordan elimination with row pivoting, for the small systems that are solved in every period.
/// </summary>
internal static class Elimination
{
    /// <summary>Turns the rows [A | B] into [I | A⁻¹ B]. A singular A leaves entries that are not finite.</summary>
    /// <param name="rows">Row by row, each a whole number of <see cref="Lanes"/> long.</param>
    /// <param name="size">The number of rows.</param>
    public static void Reduce(double[] rows, int size)
    {
        int length = rows.Length / size, vectors = length / Vector<double>.Count;
        Span<Vector<double>> all = Lanes.Of(rows);
        for (int pivot = 0; pivot < size; pivot++)
        {
            int best = pivot;
            for (int row = pivot + 1; row < size; row++)
            {
                best = Math.Abs(rows[(row * length) + pivot]) > Math.Abs(rows[(best * length) + pivot]) ? row : best;
            }

            // Columns left of the pivot are done with.
            int done = pivot / Vector<double>.Count;
            Span<Vector<double>> pivotRow = all.Slice((pivot * vectors) + done, vectors - done);
            Span<Vector<double>> bestRow = all.Slice((best * vectors) + done, pivotRow.Length);
            double inverse = 1 / rows[(best * length) + pivot];
            for (int lane = 0; lane < pivotRow.Length; lane++)
            {
                (bestRow[lane], pivotRow[lane]) = (pivotRow[lane], bestRow[lane] * inverse);
            }

            for (int row = 0; row < size; row++)
            {
                double multiplier = rows[(row * length) + pivot];
                if (row == pivot || multiplier == 0)
                {
                    continue;
                }

                Span<Vector<double>> target = all.Slice((row * vectors) + done, pivotRow.Length);
                for (int lane = 0; lane < target.Length; lane++)
                {
                    target[lane] -= multiplier * pivotRow[lane];
                }
            }
        }
    }
}
