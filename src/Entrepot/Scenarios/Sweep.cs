namespace Entrepot.Scenarios;

/// <summary>A <c>[sweep]</c> block, checked: every combination of some values, or a sample of their box.</summary>
/// <param name="rest">The other blocks, which nothing changes any more.</param>
/// <param name="axes">The keys. In a grid, the last varies fastest.</param>
/// <param name="samples">The size of the sample; null for a grid.</param>
internal sealed class Sweep(ScenarioDraft rest, IReadOnlyList<SweepAxis> axes, int? samples)
{
    public const string BlockName = "sweep";
    public const string SamplesKey = "samples";
    public const int MostPoints = 1_000_000;
    public const int MostKeys = 20;
    public const int MostListed = 10_000;

    public IReadOnlyList<SweepAxis> Axes => axes;

    public int? Samples => samples;

    /// <summary>The number of points.</summary>
    public int Count { get; } = samples ?? axes.Aggregate(1, (count, axis) => count * axis.Count!.Value);

    public bool SetsCountriesApart => axes.Any(axis => axis.Key is SweepKey.SettingKey { Key.Country: not null });

    /// <summary>For a point of a grid, the place of each key's value among that key's values.</summary>
    public int[] Places(int point)
    {
        int[] places = new int[axes.Count];
        for (int axis = axes.Count - 1; axis >= 0; axis--)
        {
            (point, places[axis]) = Math.DivRem(point, axes[axis].Count!.Value);
        }

        return places;
    }

    /// <summary>The scenario in which each key has one value. It passes the same door as any other.</summary>
    /// <exception cref="ScenarioException">The values break a rule together.</exception>
    public Scenario At(IReadOnlyList<double> values)
    {
        ScenarioDraft point = rest.WithoutSweep();
        foreach ((SweepAxis axis, double value) in axes.Zip(values).OrderBy(entry => entry.First.Key.Rank))
        {
            axis.Key.Set(point, value, Origin.Strongest);
        }

        return ScenarioChecker.Check(point);
    }
}
