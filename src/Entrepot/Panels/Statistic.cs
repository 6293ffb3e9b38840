namespace Entrepot.Panels;

/// <summary>A function of a panel's totals, with its slope in each of them for the delta method.</summary>
internal sealed record Statistic(double Value, double[] Slopes)
{
    public static Statistic Of(Total total, double[] totals)
    {
        double[] slopes = new double[totals.Length];
        slopes[(int)total] = 1;
        return new Statistic(totals[(int)total], slopes);
    }

    public static Statistic operator +(Statistic left, Statistic right) =>
        Chain(left.Value + right.Value, 1, left, 1, right);

    public static Statistic operator /(Statistic top, Statistic bottom)
    {
        double ratio = top.Value / bottom.Value;
        return Chain(ratio, 1 / bottom.Value, top, -ratio / bottom.Value, bottom);
    }

    public static Statistic StandardDeviation(Statistic mean, Statistic meanSquare)
    {
        double deviation = Math.Sqrt(Math.Max(meanSquare.Value - (mean.Value * mean.Value), 0));
        double slope = deviation > 0 ? 0.5 / deviation : 0;
        return Chain(deviation, slope, meanSquare, -2 * mean.Value * slope, mean);
    }

    private static Statistic Chain(double value, double inLeft, Statistic left, double inRight, Statistic right) =>
        new(value, [.. left.Slopes.Zip(right.Slopes, (first, second) => (inLeft * first) + (inRight * second))]);
}
