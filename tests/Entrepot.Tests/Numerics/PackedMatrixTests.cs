using Entrepot.Numerics.Linear;

namespace Entrepot.Tests.Numerics;

public class PackedMatrixTests
{
    [Theory]
    [InlineData(1, 1, 1, 1)]
    [InlineData(7, 5, 9, 1)]
    [InlineData(30, 30, 21, 3)]
    public void The_product_is_the_triple_loops(int rows, int columns, int width, int workers)
    {
        static double Entry(int row, int column) => Math.Abs(row - column) > 6 ? 0 : Math.Sin((3 * row) + column + 1);

        int padded = PackedMatrix.PaddedWidth(width);
        double[] right = [.. Enumerable.Range(0, columns * padded).Select(index => Math.Cos(index))];
        double[] product = new double[rows * padded];
        new PackedMatrix(rows, columns, Entry).Multiply(right, product, workers);

        double[] expected =
        [
            .. from row in Enumerable.Range(0, rows)
               from lane in Enumerable.Range(0, padded)
               select Enumerable.Range(0, columns).Sum(inner => Entry(row, inner) * right[(inner * padded) + lane]),
        ];
        Near.All(expected, product, 1e-13);
    }
}
