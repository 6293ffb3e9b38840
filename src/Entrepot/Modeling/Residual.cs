namespace Entrepot.Modeling;

/// <summary>How far a named equation is from holding, relative to the size of its terms.</summary>
/// <param name="Equation">The name, with the country or sector: "free entry (home, tradables)".</param>
/// <param name="Value">The error; NaN if it could not be computed.</param>
/// <param name="When">The date as the end of a sentence: "in year 12".</param>
internal readonly record struct Residual(string Equation, double Value, string When)
{
    /// <summary>The absolute error. NaN counts as infinite, so that it fails every test of size.</summary>
    public double Size => SizeOf(Value);

    public static double SizeOf(double value) => double.IsNaN(value) ? double.PositiveInfinity : Math.Abs(value);

    public static Residual Largest(IEnumerable<Residual> residuals) => residuals.MaxBy(residual => residual.Size);

    /// <summary>The largest difference between matching entries, each relative to the larger of the two.</summary>
    public static double LargestRelativeGap(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double largest = 0;
        for (int index = 0; index < left.Length; index++)
        {
            double scale = Math.Max(Math.Abs(left[index]), Math.Abs(right[index]));
            largest = Math.Max(largest, scale == 0 ? 0 : Math.Abs(left[index] - right[index]) / scale);
        }

        return largest;
    }

    public override string ToString() => double.IsFinite(Value)
        ? $"{Equation} is off by {Words.Rounded(Size, digits: 2)} {When}"
        : $"{Equation} cannot be computed {When}";
}
