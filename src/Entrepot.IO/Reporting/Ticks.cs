using System.Globalization;
using Entrepot.Modeling;

namespace Entrepot.IO.Reporting;

/// <summary>Round numbers along an axis.</summary>
internal static class Ticks
{
    private const int MostSteps = 8;

    /// <summary>The finest step of 1, 2 or 5 times a power of ten whose labels have room.</summary>
    /// <param name="low">The start of the axis.</param>
    /// <param name="high">Its end.</param>
    /// <param name="room">Its length in ems; infinite where labels stand above each other.</param>
    public static (double Step, Func<double, string> Label) Even(double low, double high, double room)
    {
        for (int power = (int)Math.Floor(Math.Log10((high - low) / MostSteps)); ; power++)
        {
            Func<double, string> label = Math.Max(-low, high) is < 1e-3 or >= 1e6
                ? Any
                : value => Lettering.Numerals(
                    (Math.Round(value, Math.Clamp(-power, 0, 15)) + 0.0)
                        .ToString($"F{Math.Max(0, -power)}", CultureInfo.InvariantCulture));
            foreach (int factor in (int[])[1, 2, 5])
            {
                double step = factor * Math.Pow(10, power), steps = (high - low) / step;
                double widest = new[] { low, high - step, high }
                    .Max(end => Lettering.Width(label(step * Math.Round(end / step))));
                if (steps <= MostSteps && steps * (widest + 1) <= room)
                {
                    return (step, label);
                }
            }
        }
    }

    /// <summary>Powers of ten; on a short axis their doubles and halves too, or even steps.</summary>
    public static double[] Logarithmic(double low, double high)
    {
        double decades = Math.Log10(high) - Math.Log10(low), step = Even(low, high, room: 20).Step;
        int stride = (int)Math.Ceiling(decades / (MostSteps - 1)), first = (int)Math.Floor(Math.Log10(low));
        IEnumerable<double> ticks = decades < 1
            ? Enumerable.Range(0, MostSteps + 2).Select(count => (Math.Floor(low / step) + count) * step)
            : from power in Enumerable.Range(first, (int)decades + 2)
              where power % stride == 0
              from factor in decades < 2.4 ? [1, 2, 5] : (int[])[1]
              select factor * Math.Pow(10, power);
        return [.. ticks.Where(tick => tick >= low * (1 - 1e-12) && tick <= high * (1 + 1e-12))];
    }

    /// <summary>The label of a tick of any size.</summary>
    public static string Any(double value)
    {
        string digits = Math.Abs(value) >= 1e6
            ? value.ToString("0.#########e0", CultureInfo.InvariantCulture)
            : Words.Rounded(value + 0.0, digits: 10);
        return Lettering.Numerals(digits) is ['1', '×', .. var power] ? power : Lettering.Numerals(digits);
    }
}
