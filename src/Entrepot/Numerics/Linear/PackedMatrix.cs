using System.Numerics;

namespace Entrepot.Numerics.Linear;

/// <summary>A matrix laid out for fast products with other matrices.</summary>
/// <remarks>
/// Rows are packed in panels of four. A product works on four rows and two SIMD vectors at a time, which keeps eight
/// sums in registers, and skips the zeros at either end of a panel.
/// </remarks>
internal sealed class PackedMatrix
{
    private const int Height = 4;

    private readonly int rows;
    private readonly RowPanel[] panels;

    public PackedMatrix(int rows, int columns, Func<int, int, double> entry) =>
        (this.rows, panels) = (rows, RowPanel.Cut(rows, columns, Height, entry));

    /// <summary>The length to which the rows of a right-hand factor must be padded.</summary>
    public static int PaddedWidth(int width) => 2 * Lanes.Padded((width + 1) / 2);

    /// <summary>Multiplies this matrix by another. Both that and the product are stored row by row.</summary>
    /// <param name="right">The right-hand factor.</param>
    /// <param name="product">Receives the product; not the same array.</param>
    /// <param name="workers">The threads to share the rows among. The product does not depend on it.</param>
    public void Multiply(double[] right, double[] product, int workers = 1) => Workers.Run(workers, worker =>
    {
        for (int panel = worker; panel < panels.Length; panel += workers)
        {
            MultiplyPanel(panel, Lanes.Of(right), Lanes.Of(product));
        }
    });

    private void MultiplyPanel(int index, ReadOnlySpan<Vector<double>> right, Span<Vector<double>> product)
    {
        int width = product.Length / rows, height = Math.Min(Height, rows - (index * Height));
        (int firstColumn, _, double[] entries) = panels[index];
        for (int lane = 0; lane < width; lane += 2)
        {
            Vector<double> a0 = default, a1 = default, a2 = default, a3 = default;
            Vector<double> b0 = default, b1 = default, b2 = default, b3 = default;
            int source = (firstColumn * width) + lane;
            for (ReadOnlySpan<double> rest = entries; rest.Length >= Height; rest = rest[Height..], source += width)
            {
                Vector<double> a = right[source], b = right[source + 1];
                Vector<double> row0 = Vector.Create(rest[0]), row1 = Vector.Create(rest[1]);
                Vector<double> row2 = Vector.Create(rest[2]), row3 = Vector.Create(rest[3]);
                a0 = Vector.MultiplyAddEstimate(row0, a, a0);
                b0 = Vector.MultiplyAddEstimate(row0, b, b0);
                a1 = Vector.MultiplyAddEstimate(row1, a, a1);
                b1 = Vector.MultiplyAddEstimate(row1, b, b1);
                a2 = Vector.MultiplyAddEstimate(row2, a, a2);
                b2 = Vector.MultiplyAddEstimate(row2, b, b2);
                a3 = Vector.MultiplyAddEstimate(row3, a, a3);
                b3 = Vector.MultiplyAddEstimate(row3, b, b3);
            }

            ReadOnlySpan<Vector<double>> sums = [a0, b0, a1, b1, a2, b2, a3, b3];
            for (int row = 0; row < height; row++)
            {
                int target = (((index * Height) + row) * width) + lane;
                (product[target], product[target + 1]) = (sums[2 * row], sums[(2 * row) + 1]);
            }
        }
    }
}
