using System.Numerics.Tensors;

namespace Entrepot.Numerics.Linear;

/// <summary>A dense matrix of a few dozen rows. The benchmarks compare it with MathNet's.</summary>
internal sealed class SmallMatrix(int rows, int columns)
{
    private readonly double[] entries = new double[rows * columns];

    public SmallMatrix(int rows, int columns, Func<int, int, double> entry)
        : this(rows, columns)
    {
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                this[row, column] = entry(row, column);
            }
        }
    }

    public int Rows => rows;

    public int Columns => columns;

    /// <summary>The entries, row by row.</summary>
    public Span<double> Entries => entries;

    /// <summary>The largest absolute entry; infinite if any is not a number.</summary>
    public double Largest => Sizes.LargestOf(entries);

    public ref double this[int row, int column] => ref entries[(row * columns) + column];

    public static SmallMatrix operator +(SmallMatrix left, SmallMatrix right) => left.Plus(1, right);

    public static SmallMatrix operator -(SmallMatrix left, SmallMatrix right) => left.Plus(-1, right);

    public static SmallMatrix operator -(SmallMatrix matrix) => -1 * matrix;

    public static SmallMatrix operator *(double factor, SmallMatrix matrix) =>
        new SmallMatrix(matrix.Rows, matrix.Columns).Plus(factor, matrix);

    public static SmallMatrix operator *(SmallMatrix left, SmallMatrix right)
    {
        SmallMatrix product = new(left.Rows, right.Columns);
        for (int row = 0; row < left.Rows; row++)
        {
            Span<double> sum = product.Row(row);
            for (int inner = 0; inner < left.Columns; inner++)
            {
                if (left[row, inner] != 0)
                {
                    TensorPrimitives.MultiplyAdd(right.Row(inner), left[row, inner], sum, sum);
                }
            }
        }

        return product;
    }

    public static SmallMatrix Identity(int size) => new(size, size, (row, column) => row == column ? 1 : 0);

    public Span<double> Row(int row) => entries.AsSpan(row * columns, columns);

    public SmallMatrix Transposed() => new(columns, rows, (row, column) => this[column, row]);

    /// <summary>This matrix with another to its right.</summary>
    public SmallMatrix Beside(SmallMatrix right) =>
        new(rows, columns + right.Columns, (row, column) =>
            column < columns ? this[row, column] : right[row, column - columns]);

    /// <summary>This matrix with another under it.</summary>
    public SmallMatrix Above(SmallMatrix below) =>
        new(rows + below.Rows, columns, (row, column) => row < rows ? this[row, column] : below[row - rows, column]);

    /// <summary>The columns that are not all zero.</summary>
    public int[] ColumnsInUse()
    {
        List<int> used = [];
        for (int column = 0; column < columns; column++)
        {
            int row = 0;
            while (row < rows && this[row, column] == 0)
            {
                row++;
            }

            if (row < rows)
            {
                used.Add(column);
            }
        }

        return [.. used];
    }

    public SmallMatrix RowsAt(int[] chosen) => new(chosen.Length, columns, (row, column) => this[chosen[row], column]);

    public SmallMatrix ColumnsAt(int[] chosen) => new(rows, chosen.Length, (row, column) => this[row, chosen[column]]);

    /// <summary>The X with A X = B, where this is A. Its entries are not finite if A is singular.</summary>
    public SmallMatrix Solve(SmallMatrix targets)
    {
        int length = Lanes.Padded(rows + targets.Columns);
        double[] joined = new double[rows * length];
        for (int row = 0; row < rows; row++)
        {
            Row(row).CopyTo(joined.AsSpan(row * length));
            targets.Row(row).CopyTo(joined.AsSpan((row * length) + rows));
        }

        Elimination.Reduce(joined, rows);
        SmallMatrix solution = new(rows, targets.Columns);
        for (int row = 0; row < rows; row++)
        {
            joined.AsSpan((row * length) + rows, targets.Columns).CopyTo(solution.Row(row));
        }

        return solution;
    }

    private SmallMatrix Plus(double factor, SmallMatrix other)
    {
        SmallMatrix sum = new(rows, columns);
        TensorPrimitives.MultiplyAdd(other.entries, factor, entries, sum.entries);
        return sum;
    }
}
