using System.Numerics.Tensors;
using Entrepot.Modeling;

namespace Entrepot.Panels;

/// <summary>Entry, exit, job flows, sizes and exporter dynamics in a panel.</summary>
public sealed class PanelMoments
{
    private PanelMoments(Panel panel)
    {
        Panel = panel;
        double[] totals = TotalsOf(panel, new PlantTally(panel));
        Counts =
        [
            ("observations", panel.Observations),
            ("plants", panel.Plants),
            ("first_year", panel.FirstYear),
            ("last_year", panel.LastYear),
            ("plants_with_gaps", Enumerable.Range(0, panel.Plants).Count(plant => HasGap(panel.History(plant)))),
        ];
        Ratios =
        [
            .. from moment in RatioMoment.All
               where moment.Needs <= panel.Exports
               select (moment.Key, moment.Given(totals)?.Value),
        ];
        Distributions = SizeDistribution.AllOf(panel);
        Growth = panel.Exports == ExportKind.None ? [] : GrowthRegression.AllOf(panel);
        Values = new OrderedDictionary<string, double?>(
            Counts.Concat(Ratios)
                .Concat(Distributions.SelectMany(distribution => distribution.Entries))
                .Concat(Growth.SelectMany(regression => regression.Entries))
                .Select(entry => KeyValuePair.Create(entry.Key, entry.Value)));
    }

    /// <summary>
    /// The moments by their keys in results, such as <c>exit_rate</c>, <c>plant_share_by_size[0]</c> and
    /// <c>growth.revenue_1.start</c>. One whose denominator is 0 is null.
    /// </summary>
    public IReadOnlyDictionary<string, double?> Values { get; }

    /// <summary>The moments that <see cref="Clustered"/> knows.</summary>
    internal static IReadOnlyList<string> ClusteredKeys => [.. RatioMoment.All.Select(moment => moment.Key)];

    internal Panel Panel { get; }

    internal IReadOnlyList<(string Key, double? Value)> Counts { get; }

    internal IReadOnlyList<(string Key, double? Value)> Ratios { get; }

    internal IReadOnlyList<SizeDistribution> Distributions { get; }

    internal IReadOnlyList<GrowthRegression> Growth { get; }

    /// <summary>Measures a panel.</summary>
    public static PanelMoments Of(Panel panel)
    {
        ArgumentNullException.ThrowIfNull(panel);
        return new PanelMoments(panel);
    }

    /// <summary>Moments and their sampling covariance, clustered by plant, with no small-sample factor.</summary>
    /// <exception cref="PanelException">A key is unknown, or has no value in this panel.</exception>
    internal static (double[] Values, double[,] Covariance) Clustered(Panel panel, IReadOnlyList<string> keys)
    {
        PlantTally tally = new(panel);
        double[] totals = TotalsOf(panel, tally);
        Statistic[] moments = [.. keys.Select(key => Required(key, panel, totals))];

        // No moment changes when all totals double, so the plants' influences already have a mean of zero.
        double[] influence = new double[moments.Length];
        double[,] covariance = new double[moments.Length, moments.Length];
        for (int plant = 0; plant < panel.Plants; plant++)
        {
            ReadOnlySpan<double> own = tally.Of(plant);
            for (int row = 0; row < moments.Length; row++)
            {
                influence[row] = TensorPrimitives.Dot(moments[row].Slopes, own);
                for (int column = 0; column <= row; column++)
                {
                    covariance[column, row] = covariance[row, column] += influence[row] * influence[column];
                }
            }
        }

        return ([.. moments.Select(moment => moment.Value)], covariance);
    }

    private static Statistic Required(string key, Panel panel, double[] totals)
    {
        RatioMoment moment = RatioMoment.All.FirstOrDefault(known => known.Key == key) ?? throw new PanelException(
            $"{Words.Quote(key)} is not a moment of a panel. Use {Words.List(ClusteredKeys, "or")}.");
        string lack = moment.Needs <= panel.Exports ? moment.Lack
            : panel.Exports == ExportKind.None ? "no column of exports"
            : "exports only as 0 or 1, not their value";
        return (moment.Needs <= panel.Exports ? moment.Given(totals) : null) ?? throw new PanelException(
            $"The panel gives no {key}, because it has {lack}. Choose another moment.");
    }

    private static double[] TotalsOf(Panel panel, PlantTally tally)
    {
        double[] totals = new double[PlantTally.Count];
        for (int plant = 0; plant < panel.Plants; plant++)
        {
            TensorPrimitives.Add(totals, tally.Of(plant), totals);
        }

        return totals;
    }

    private static bool HasGap(ReadOnlySpan<PlantYear> history) => history[^1].Year - history[0].Year >= history.Length;
}
