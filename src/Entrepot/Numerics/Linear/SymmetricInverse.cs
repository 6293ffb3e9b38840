namespace Entrepot.Numerics.Linear;

/// <summary>Inverts a matrix of cross products, and finds its rank whatever the units of its variables.</summary>
/// <remarks>This is the sweep operator. Each step takes the variable that those before it explain least.</remarks>
internal static class SymmetricInverse
{
    /// <summary>A variable is collinear with others if they leave less than this share of its sum of squares.</summary>
    private const double Unexplained = 1e-11;

    /// <summary>The inverse; null if the matrix is singular.</summary>
    public static SmallMatrix? Of(SmallMatrix products) =>
        Sweep(products) is var (inverse, rank) && rank == products.Rows ? inverse : null;

    /// <summary>A generalized inverse, with zeros for the variables that others explain.</summary>
    public static SmallMatrix Generalized(SmallMatrix products) => Sweep(products).Inverse;

    private static (SmallMatrix Inverse, int Rank) Sweep(SmallMatrix products)
    {
        int size = products.Rows, rank = 0;
        double[] scale = new double[size];
        for (int index = 0; index < size; index++)
        {
            scale[index] = products[index, index] > 1e-280 ? 1 / Math.Sqrt(products[index, index]) : 0;
        }

        SmallMatrix swept = new(size, size, (row, column) => products[row, column] * scale[row] * scale[column]);
        bool[] isSwept = new bool[size];
        for (; rank < size; rank++)
        {
            int pivot = Enumerable.Range(0, size).MaxBy(index => isSwept[index] ? 0 : swept[index, index]);
            if (isSwept[pivot] || !(swept[pivot, pivot] > Unexplained))
            {
                break;
            }

            Eliminate(swept, pivot);
            isSwept[pivot] = true;
        }

        SmallMatrix inverse = new(size, size, (row, column) =>
            isSwept[row] && isSwept[column] ? swept[row, column] * scale[row] * scale[column] : 0);
        return (inverse, rank);
    }

    private static void Eliminate(SmallMatrix matrix, int pivot)
    {
        double divisor = matrix[pivot, pivot];
        matrix[pivot, pivot] = 1;
        foreach (ref double entry in matrix.Row(pivot))
        {
            entry /= divisor;
        }

        for (int row = 0; row < matrix.Rows; row++)
        {
            if (row != pivot)
            {
                double factor = matrix[row, pivot];
                matrix[row, pivot] = 0;
                for (int column = 0; column < matrix.Columns; column++)
                {
                    matrix[row, column] -= factor * matrix[pivot, column];
                }
            }
        }
    }
}
