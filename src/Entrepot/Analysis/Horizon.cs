using System.Numerics.Tensors;
using Entrepot.Modeling;

namespace Entrepot.Analysis;

/// <summary>How near a path has come to the new steady state by its last period.</summary>
/// <param name="Gap">The distance in the last period: the largest among the slow quantities.</param>
/// <param name="Span">The largest such distance in any period, which measures the size of the reform.</param>
internal readonly record struct Horizon(double Gap, double Span)
{
    /// <summary>A gap below this is the solver's own error.</summary>
    private const double Negligible = 1e-9;

    /// <summary>The share of the gap that counts.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>Whether a horizon that the solver chose should be lengthened.</summary>
    public bool CouldBeLonger => Weight * Gap > Math.Max(Negligible, Math.Min(1e-3 * Span, 1e-4));

    /// <summary>Whether the user should be told that the horizon may have changed the results.</summary>
    public bool IsTooShort => Weight * Gap > Math.Max(Negligible, Math.Min(1e-2 * Span, 1e-3));

    public static Horizon Measure(Model model, QuantityPaths paths, QuantityValues final)
    {
        // A model that marks nothing as slow must not pass for one that settles at once.
        QuantityTraits watched = model.Quantities.Any(quantity => quantity.Is(QuantityTraits.Slow))
            ? QuantityTraits.Slow
            : QuantityTraits.HasPath;
        double gap = 0, span = 0;
        foreach ((Quantity quantity, Country country) in model.Quantities
            .Where(quantity => quantity.Is(watched) || quantity == model.Consumption)
            .InEachCountry())
        {
            if (final.Find(quantity, country) is not { } target)
            {
                continue;
            }

            // Shares are compared in points, since they may settle near zero.
            double scale = quantity.Is(QuantityTraits.Share) || quantity.Is(QuantityTraits.AnySign) ? 1 : target;
            IReadOnlyList<double?> path = paths[quantity, country];
            ReadOnlySpan<double> levels =
                path is Series whole ? whole.Values : [.. path.Select(level => level ?? target)];
            if (scale != 0)
            {
                (double least, double most) = (TensorPrimitives.Min(levels), TensorPrimitives.Max(levels));
                span = Math.Max(span, Math.Max(most - target, target - least) / Math.Abs(scale));
                gap = Math.Max(gap, Math.Abs((levels[paths.Periods] - target) / scale));
            }
        }

        return new Horizon(gap, span);
    }
}
