using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using Entrepot.Numerics.Linear;

namespace Entrepot.Numerics.Regression;

/// <summary>A few hundred rows of a tall matrix, by column, so that all work on them stays in the cache.</summary>
/// <remarks>Rows past the end of the matrix are zero.</remarks>
internal sealed class Strip(int columns)
{
    public const int Height = 256;

    private readonly double[] entries = new double[columns * Height];

    public int Columns => columns;

    public Span<double> this[int column] => entries.AsSpan(column * Height, Height);

    /// <summary>The first row and the number of rows of each strip, or of one strip in every few.</summary>
    public static IEnumerable<(int Start, int Count)> Over(int rows, int stride = 1)
    {
        for (int start = 0; start < rows; start += stride * Height)
        {
            yield return (start, Math.Min(Height, rows - start));
        }
    }

    public void Set(int column, ReadOnlySpan<double> values)
    {
        values.CopyTo(this[column]);
        this[column][values.Length..].Clear();
    }

    public void SetOnes(int column, int count)
    {
        this[column][..count].Fill(1);
        this[column][count..].Clear();
    }

    /// <summary>This strip times a vector.</summary>
    public void Combine(ReadOnlySpan<double> weights, Span<double> result)
    {
        result.Clear();
        Span<Vector<double>> sum = Vectors(result);
        for (int column = 0; column < columns; column++)
        {
            Span<Vector<double>> term = Vectors(this[column]);
            Vector<double> weight = Vector.Create(weights[column]);
            for (int index = 0; index < term.Length; index++)
            {
                sum[index] = Vector.MultiplyAddEstimate(term[index], weight, sum[index]);
            }
        }
    }

    /// <summary>Adds the product of a vector with each of the first columns, as many as there are sums.</summary>
    public void AddProducts(ReadOnlySpan<double> vector, Span<double> sums)
    {
        for (int column = 0; column < sums.Length; column++)
        {
            sums[column] += Dot(vector, this[column]);
        }
    }

    /// <summary>Adds X'X, or X'WX for a diagonal W, to a symmetric matrix.</summary>
    public void AddSquares(SmallMatrix sums, ReadOnlySpan<double> weights = default)
    {
        Span<double> weighted = stackalloc double[Height];
        for (int row = 0; row < columns; row++)
        {
            if (!weights.IsEmpty)
            {
                TensorPrimitives.Multiply(this[row], weights, weighted);
            }

            AddProducts(weights.IsEmpty ? this[row] : weighted, sums.Row(row)[..(row + 1)]);
            for (int column = 0; column < row; column++)
            {
                sums[column, row] = sums[row, column];
            }
        }
    }

    /// <summary>Adds each entry to the sum that its column has for its row's group.</summary>
    public void AddByGroup(ReadOnlySpan<int> groups, double[][] sums)
    {
        // Rows are the outer loop: neighbours often share a group, and their additions could not overlap.
        for (int row = 0; row < groups.Length; row++)
        {
            int group = groups[row];
            for (int column = 0; column < sums.Length; column++)
            {
                sums[column][group] += entries[(column * Height) + row];
            }
        }
    }

    private static Span<Vector<double>> Vectors(Span<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    /// <summary>Four sums run side by side, since each addition must wait for the one before it.</summary>
    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        ReadOnlySpan<Vector<double>> x = MemoryMarshal.Cast<double, Vector<double>>(left[..Height]);
        ReadOnlySpan<Vector<double>> y = MemoryMarshal.Cast<double, Vector<double>>(right[..Height]);
        Vector<double> first = default, second = default, third = default, fourth = default;
        for (int index = 0; index < x.Length - 3; index += 4)
        {
            first = Vector.MultiplyAddEstimate(x[index], y[index], first);
            second = Vector.MultiplyAddEstimate(x[index + 1], y[index + 1], second);
            third = Vector.MultiplyAddEstimate(x[index + 2], y[index + 2], third);
            fourth = Vector.MultiplyAddEstimate(x[index + 3], y[index + 3], fourth);
        }

        return Vector.Sum(first + second + (third + fourth));
    }
}
