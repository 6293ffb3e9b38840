using System.Globalization;
using Entrepot.Modeling;

namespace Entrepot.Scenarios;

/// <summary>A key of a sweep and its values: a list, or a range.</summary>
/// <param name="Key">What varies.</param>
/// <param name="List">The values; null for a range.</param>
/// <param name="From">A range's first value.</param>
/// <param name="To">Its last.</param>
/// <param name="Count">The number of values; null for a range that is sampled.</param>
/// <remarks>Saved points are known by their place in the sweep, so these values must never change.</remarks>
internal sealed record SweepAxis(SweepKey Key, IReadOnlyList<double>? List, double From, double To, int? Count)
{
    private const int ExactDigits = 15;

    public string Name => Key.Name;

    public double Lowest => List?.Min() ?? Math.Min(From, To);

    public double Highest => List?.Max() ?? Math.Max(From, To);

    /// <summary>One of the values. Rounding error is dropped, so that 0.15 is what a user would type.</summary>
    public double this[int index]
    {
        get
        {
            if (List is not null || index == 0 || index == Count - 1)
            {
                return List?[index] ?? (index == 0 ? From : To);
            }

            double share = index / (Count!.Value - 1.0), value = (From * (1 - share)) + (To * share);
            double lost = Math.Ceiling(Math.Log10(Math.Max(Math.Abs(From), Math.Abs(To)) / Math.Abs(value)));
            return lost < ExactDigits - 1
                ? double.Parse(Words.Rounded(value, ExactDigits - (int)lost), CultureInfo.InvariantCulture)
                : 0;
        }
    }

    /// <summary>The value that stands for a number from 0 up to 1 in a sample.</summary>
    public double Drawn(double share) =>
        List is not null ? List[(int)(share * List.Count)]
        : Key.Parameter.IsWhole ? Lowest + Math.Floor(share * (Highest - Lowest + 1))
        : Math.Clamp((From * (1 - share)) + (To * share), Lowest, Highest);

    /// <summary>A value as sentences and tables for people give it.</summary>
    public string InWords(double value, int digits = 6) =>
        Key.Parameter.Choices.Count > 0 ? Key.Parameter.Choices[(int)value]
        : Key.Parameter.IsWhole ? Words.Exact(value)
        : Key.Parameter.InUnits(value, digits);
}
