namespace Entrepot.Numerics.Linear;

/// <summary>A few neighbouring rows of a matrix, stored column by column without the zeros at either end.</summary>
internal readonly record struct RowPanel(int FirstColumn, int Columns, double[] Entries)
{
    /// <summary>Cuts a matrix into panels of one height. The last is filled up with rows of zeros.</summary>
    public static RowPanel[] Cut(int rows, int columns, int height, Func<int, int, double> entry)
    {
        RowPanel[] panels = new RowPanel[(rows + height - 1) / height];
        double[] packed = new double[height * columns];
        for (int panel = 0; panel < panels.Length; panel++)
        {
            for (int column = 0; column < columns; column++)
            {
                for (int offset = 0, row = panel * height; offset < height; offset++, row++)
                {
                    packed[(column * height) + offset] = row < rows ? entry(row, column) : 0;
                }
            }

            int first = Math.Max(0, packed.AsSpan().IndexOfAnyExcept(0.0)) / height;
            int end = (packed.AsSpan().LastIndexOfAnyExcept(0.0) + height) / height;
            panels[panel] = new RowPanel(first, end - first, packed[(first * height)..(end * height)]);
        }

        return panels;
    }
}
