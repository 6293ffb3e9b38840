using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Entrepot.Numerics.Linear;

/// <summary>A matrix laid out for fast products with two vectors at once.</summary>
/// <remarks>
/// Rows are packed in panels four SIMD vectors high, so that a product keeps eight sums in registers and loads each
/// entry once. A panel stores only the columns between its first and last nonzero entry.
/// </remarks>
internal sealed class BandMatrix
{
    private const int VectorsPerPanel = 4;

    /// <summary>The rows before this one hold only zeros. It starts a SIMD vector.</summary>
    private readonly int firstRow;

    private readonly RowPanel[] panels;

    /// <param name="rows">A whole number of <see cref="Lanes"/>.</param>
    /// <param name="columns">Any number.</param>
    /// <param name="entry">The entry in a row and a column.</param>
    public BandMatrix(int rows, int columns, Func<int, int, double> entry)
    {
        int zeros = 0;
        while (zeros < rows * columns && entry(zeros / columns, zeros % columns) == 0)
        {
            zeros++;
        }

        firstRow = zeros / columns / Vector<double>.Count * Vector<double>.Count;
        panels = RowPanel.Cut(
            rows - firstRow,
            columns,
            VectorsPerPanel * Vector<double>.Count,
            (row, column) => entry(firstRow + row, column));
    }

    /// <summary>Multiplies two vectors by this matrix. The products must not be the vectors themselves.</summary>
    public void Multiply(
        ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> leftProduct, Span<double> rightProduct)
    {
        leftProduct[..firstRow].Clear();
        rightProduct[..firstRow].Clear();
        Span<Vector<double>> leftRows = MemoryMarshal.Cast<double, Vector<double>>(leftProduct[firstRow..]);
        Span<Vector<double>> rightRows = MemoryMarshal.Cast<double, Vector<double>>(rightProduct[firstRow..]);
        for (int index = 0; index < panels.Length; index++)
        {
            RowPanel panel = panels[index];
            ReadOnlySpan<Vector<double>> entries = Lanes.Of(panel.Entries);
            ReadOnlySpan<double> lefts = left.Slice(panel.FirstColumn, panel.Columns);
            ReadOnlySpan<double> rights = right.Slice(panel.FirstColumn, lefts.Length);
            Vector<double> left0 = default, left1 = default, left2 = default, left3 = default;
            Vector<double> right0 = default, right1 = default, right2 = default, right3 = default;
            for (int column = 0; column < lefts.Length; column++)
            {
                ReadOnlySpan<Vector<double>> rows = entries.Slice(column * VectorsPerPanel, VectorsPerPanel);
                Vector<double> row0 = rows[0], row1 = rows[1], row2 = rows[2], row3 = rows[3];
                Vector<double> x = Vector.Create(lefts[column]), y = Vector.Create(rights[column]);
                left0 = Vector.MultiplyAddEstimate(row0, x, left0);
                left1 = Vector.MultiplyAddEstimate(row1, x, left1);
                left2 = Vector.MultiplyAddEstimate(row2, x, left2);
                left3 = Vector.MultiplyAddEstimate(row3, x, left3);
                right0 = Vector.MultiplyAddEstimate(row0, y, right0);
                right1 = Vector.MultiplyAddEstimate(row1, y, right1);
                right2 = Vector.MultiplyAddEstimate(row2, y, right2);
                right3 = Vector.MultiplyAddEstimate(row3, y, right3);
            }

            Store(leftRows[(index * VectorsPerPanel)..], left0, left1, left2, left3);
            Store(rightRows[(index * VectorsPerPanel)..], right0, right1, right2, right3);
        }
    }

    /// <summary>The last panel may reach past the matrix; its surplus rows are dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Span<Vector<double>> target, params ReadOnlySpan<Vector<double>> sums)
    {
        for (int index = 0; index < sums.Length && index < target.Length; index++)
        {
            target[index] = sums[index];
        }
    }
}
