using System.Numerics.Tensors;
using Entrepot.Numerics.Regression;

namespace Entrepot.Panels.Estimation;

/// <summary>
/// The estimation sample by column, and the probits' regressors. A row is a plant that is at risk of exit in one
/// step. Pairs, which are complete in both years, come first; then the other survivors; then exits.
/// </summary>
/// <remarks>Logs are centred, which changes no estimate and keeps them apart from their squares.</remarks>
internal sealed class PlantSteps : IRegressors
{
    private const int FewestPairs = 50;
    private const int MostYearEffects = 100;

    private readonly Panel panel;
    private readonly bool yearEffects;

    /// <exception cref="PanelException">The sample is too small, or export status does not vary in it.</exception>
    public PlantSteps(Panel panel, bool yearEffects)
    {
        (this.panel, this.yearEffects) = (panel, yearEffects);
        int[] counts = new int[(int)Fate.NotAtRisk + 1];
        bool[] startsStep = new bool[panel.LastYear - panel.FirstYear + 1];
        for (int plant = 0; plant < panel.Plants; plant++)
        {
            ReadOnlySpan<PlantYear> history = panel.History(plant);
            int pairsBefore = counts[(int)Fate.Pair];
            for (int index = 0; index < history.Length; index++)
            {
                Fate fate = FateOf(history, index);
                counts[(int)fate]++;
                startsStep[history[index].Year - panel.FirstYear] |= fate != Fate.NotAtRisk;
            }

            PlantsWithPairs += counts[(int)Fate.Pair] > pairsBefore ? 1 : 0;
        }

        (Pairs, Exits, AtRisk) = (counts[(int)Fate.Pair], counts[(int)Fate.Exit], counts[..^1].Sum());
        short[] groupOfYear = new short[startsStep.Length];
        for (int year = 0; yearEffects && year < startsStep.Length; year++)
        {
            groupOfYear[year] = (short)(startsStep[year] ? Groups++ : 0);
        }

        Groups = Math.Max(Groups, 1);
        CheckSize();
        (Plant, Group) = (new int[AtRisk], new short[AtRisk]);
        (Revenue0, Employment0, Exporter0) = (new double[AtRisk], new double[AtRisk], new double[AtRisk]);
        (Revenue1, Employment1, Exporter1) = (new double[Pairs], new double[Pairs], new double[Pairs]);
        Share1 = new double[HasShares ? Pairs : 0];
        Collect(groupOfYear);
        CheckExports();

        MeanLogEmployment = Centre(Employment0, Employment1);
        MeanLogRevenue = Centre(Revenue0, Revenue1);
        if (yearEffects)
        {
            Revenue0 = WithinGroups(Revenue0);
        }
    }

    private enum Fate
    {
        Pair,
        IncompleteSurvivor,
        Exit,
        NotAtRisk,
    }

    public int AtRisk { get; }

    public int Pairs { get; }

    public int Exits { get; }

    public int PlantsWithPairs { get; }

    public int Plants => panel.Plants;

    public bool HasExports => panel.Exports != ExportKind.None;

    public bool HasShares => panel.Exports == ExportKind.Value;

    public double MeanLogRevenue { get; }

    public double MeanLogEmployment { get; }

    public int[] Plant { get; }

    /// <summary>y0, log revenue in the earlier year. Like the next two, it has every row.</summary>
    public double[] Revenue0 { get; }

    public double[] Employment0 { get; }

    public double[] Exporter0 { get; }

    /// <summary>y1, log revenue in the later year. Like the next three, it has only the pairs.</summary>
    public double[] Revenue1 { get; }

    public double[] Employment1 { get; }

    public double[] Exporter1 { get; }

    /// <summary>x1, exports over revenue; empty unless the panel has their values.</summary>
    public double[] Share1 { get; }

    public int Columns => (HasExports ? 9 : 6) + Groups - 1;

    /// <summary>Rows that share an intercept: each step with year effects, and otherwise all.</summary>
    private int Groups { get; }

    private short[] Group { get; }

    /// <summary>X = (1, y0, n0, y0², n0², y0 n0, I0, I0 y0, I0 n0), and a dummy for each step but the first.</summary>
    public void Fill(Strip strip, int start, int count)
    {
        strip.SetOnes(0, count);
        strip.Set(1, Revenue0.AsSpan(start, count));
        strip.Set(2, Employment0.AsSpan(start, count));
        TensorPrimitives.Multiply(strip[1], strip[1], strip[3]);
        TensorPrimitives.Multiply(strip[2], strip[2], strip[4]);
        TensorPrimitives.Multiply(strip[1], strip[2], strip[5]);
        if (HasExports)
        {
            strip.Set(6, Exporter0.AsSpan(start, count));
            TensorPrimitives.Multiply(strip[6], strip[1], strip[7]);
            TensorPrimitives.Multiply(strip[6], strip[2], strip[8]);
        }

        for (int group = 1; group < Groups; group++)
        {
            Span<double> dummy = strip[Columns - group];
            for (int row = 0; row < dummy.Length; row++)
            {
                dummy[row] = row < count && Group[start + row] == group ? 1 : 0;
            }
        }
    }

    /// <summary>A column less its mean in each step.</summary>
    public double[] WithinGroups(ReadOnlySpan<double> column)
    {
        double[] sums = new double[Groups], counts = new double[Groups], within = new double[column.Length];
        for (int row = 0; row < column.Length; row++)
        {
            sums[Group[row]] += column[row];
            counts[Group[row]]++;
        }

        for (int row = 0; row < column.Length; row++)
        {
            within[row] = column[row] - (sums[Group[row]] / counts[Group[row]]);
        }

        return within;
    }

    /// <summary>Turns levels into logs less the mean of the earlier year's, which it returns.</summary>
    private static double Centre(double[] before, double[] after)
    {
        TensorPrimitives.Log<double>(before, before);
        TensorPrimitives.Log<double>(after, after);
        double mean = TensorPrimitives.Sum<double>(before) / before.Length;
        TensorPrimitives.Subtract(before, mean, before);
        TensorPrimitives.Subtract(after, mean, after);
        return mean;
    }

    private bool IsComplete(in PlantYear row) =>
        row.Revenue > 0 && row.Employment > 0 && (row.KnowsExports || !HasExports);

    private Fate FateOf(ReadOnlySpan<PlantYear> history, int index) =>
        !IsComplete(history[index]) ? Fate.NotAtRisk
        : index == history.Length - 1 ? (panel.Has(history[index].Year + 1) ? Fate.Exit : Fate.NotAtRisk)
        : history[index + 1].Year != history[index].Year + 1 ? Fate.NotAtRisk
        : IsComplete(history[index + 1]) ? Fate.Pair
        : Fate.IncompleteSurvivor;

    private void Collect(short[] groupOfYear)
    {
        int[] next = [0, Pairs, AtRisk - Exits];
        for (int plant = 0; plant < panel.Plants; plant++)
        {
            ReadOnlySpan<PlantYear> history = panel.History(plant);
            for (int index = 0; index < history.Length; index++)
            {
                if (FateOf(history, index) is not Fate.NotAtRisk and var fate)
                {
                    int row = next[(int)fate]++;
                    PlantYear before = history[index];
                    (Plant[row], Group[row]) = (plant, groupOfYear[before.Year - panel.FirstYear]);
                    (Revenue0[row], Employment0[row]) = (before.Revenue, before.Employment);
                    Exporter0[row] = before.IsExporter ? 1 : 0;
                    if (fate == Fate.Pair)
                    {
                        CollectLater(row, history[index + 1]);
                    }
                }
            }
        }
    }

    private void CollectLater(int row, in PlantYear after)
    {
        (Revenue1[row], Employment1[row], Exporter1[row]) = (after.Revenue, after.Employment, after.IsExporter ? 1 : 0);
        if (HasShares)
        {
            Share1[row] = after.ExportShare;
        }
    }

    private void CheckSize()
    {
        if (Pairs < FewestPairs)
        {
            throw new PanelException(
                $"The estimator needs at least {FewestPairs} pairs, and the panel has {Pairs}. A pair is a plant in "
                + $"successive years with positive revenue and employment{(HasExports ? " and exports known" : "")}.");
        }

        if (yearEffects && Groups > MostYearEffects)
        {
            throw new PanelException(
                $"--year-effects takes at most {MostYearEffects} pairs of years, and the panel has {Groups}. "
                + "Use fewer years, or deflate revenue instead.");
        }
    }

    private void CheckExports()
    {
        foreach ((double[] status, string year) in new[] { (Exporter0, "earlier"), (Exporter1, "later") })
        {
            if (HasExports && !status.AsSpan(0, Pairs).ContainsAnyExcept(status[0]))
            {
                throw new PanelException(
                    $"{(status[0] > 0 ? "Every" : "No")} plant exports in the {year} year of the pairs, so export "
                    + "status is constant and the premium cannot be estimated. Leave out --exports.");
            }
        }
    }
}
