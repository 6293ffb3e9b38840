namespace Entrepot.IO.Sweeps;

/// <summary>The least, the mean and the greatest of the numbers seen so far.</summary>
internal sealed class Spread
{
    private int count;

    public double Lowest { get; private set; } = double.PositiveInfinity;

    public double Highest { get; private set; } = double.NegativeInfinity;

    /// <summary>Null until there is a number.</summary>
    public double? Mean { get; private set; }

    public void Add(double value)
    {
        (Lowest, Highest) = (Math.Min(Lowest, value), Math.Max(Highest, value));
        Mean = double.Lerp(Mean ?? value, value, 1.0 / ++count);
    }
}
