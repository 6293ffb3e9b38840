using Entrepot.Numerics.Grids;
using static System.Numerics.Tensors.TensorPrimitives;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>Statistics over one year's tradable plants. Null where there is nothing to average over.</summary>
/// <remarks>
/// Size is sales, or equally production labor: a(z) for a non-exporter and (1 + r) a(z) for an exporter.
/// </remarks>
internal readonly struct PlantStatistics(CountryYear year)
{
    /// <summary>A mass below this has lost its digits to underflow, and counts as nobody.</summary>
    public const double Nobody = 1e-200;

    /// <summary>A threshold exists if all but this share of the cost draws have theirs on the grid.</summary>
    private const double OffGrid = 1e-4;

    public double Exporters => Sum(Exporting);

    public double ExporterShare => Exporters / (Exporters + Sum(Local));

    public double MeanProductivity =>
        Math.Exp((Dot(LogProductivity, Local) + Dot(LogProductivity, Exporting)) / year.Tradables.Firms);

    /// <summary>Equation (32): next year's starter rate.</summary>
    public double? StarterRate => IfChosen(Surviving(Local, year.Choices.Start, pays: true).Mass, Dot(Survival, Local));

    /// <summary>Equation (33): next year's stopper rate.</summary>
    public double? StopperRate =>
        IfChosen(Surviving(Exporting, year.Choices.Continue, pays: false).Mass, Dot(Survival, Exporting));

    public double? StarterThreshold => Threshold(year.Choices.Start);

    public double? StopperThreshold => Threshold(year.Choices.Continue);

    public double EntrantLaborShare =>
        year.TradableEntry.Entrants
        * Dot(year.Process.Entrants, Size)
        * (year.Policy.IsExportingFree ? 1 + year.Reach : 1)
        / TotalSize;

    public double ExitLaborShare =>
        1 - ((Surviving(Local).Size + ((1 + year.Reach) * Surviving(Exporting).Size)) / TotalSize);

    public double? SizePremium => (1 + year.Reach) * Mean(Size, Exporting) / Mean(Size, Local);

    public double? ProductivityPremium => Mean(LogProductivity, Exporting) - Mean(LogProductivity, Local);

    /// <summary>
    /// As in Table 3, switchers are measured at the z of the year they decide, with their new status.
    /// </summary>
    public double? StarterRelativeSize =>
        (1 + year.Reach) * RelativeSize(Surviving(Local, year.Choices.Start, pays: true));

    public double? StopperRelativeSize => RelativeSize(Surviving(Exporting, year.Choices.Continue, pays: false));

    public double? StartupCostShare => IfChosen(Dot(year.Choices.StartOutlay, Local), ExportProfit);

    public double? ContinuationCostShare => IfChosen(Dot(year.Choices.ContinueOutlay, Exporting), ExportProfit);

    public double? MeanStartupCost => IfChosen(Dot(year.Choices.StartOutlay, Local), Dot(year.Choices.Start, Local));

    public double? MeanContinuationCost =>
        IfChosen(Dot(year.Choices.ContinueOutlay, Exporting), Dot(year.Choices.Continue, Exporting));

    private double[] Local => year.Plants.NonExporters;

    private double[] Exporting => year.Plants.Exporters;

    private double[] Size => year.Process.Size;

    private double[] Survival => year.Process.Survival;

    private double[] LogProductivity => year.Process.LogProductivity;

    private double TotalSize => year.Tradables.Size + (year.Reach * year.Tradables.ExporterSize);

    private double ExportProfit => year.Spending.Exports / year.Economy.Elasticity;

    public double ExitWithin(int years)
    {
        double[] cohort = year.Process.Entrants;
        for (int age = 0; age < years; age++)
        {
            cohort = year.Process.Survivors(cohort);
        }

        return 1 - Sum(cohort);
    }

    /// <summary>
    /// The largest share of plants, sales or exports within a quarter of a standard deviation of a grid end.
    /// </summary>
    public (double Bottom, double Top) EdgeMass()
    {
        int points = year.Process.Grid.Points;
        int edge = (int)Math.Clamp(year.Economy.Productivity.Sd / 4 / year.Process.Grid.Step, 1, points);
        Range bottom = ..edge, top = (points - edge)..points;
        double exports = Dot(Size.AsSpan(top), Exporting.AsSpan(top)),
            others = Dot(Size.AsSpan(top), Local.AsSpan(top));
        return (
            (Sum(Local.AsSpan(bottom)) + Sum(Exporting.AsSpan(bottom))) / year.Tradables.Firms,
            Math.Max((exports + others) / year.Tradables.Size, Ratio(exports, year.Tradables.ExporterSize) ?? 0));
    }

    private static double? Ratio(double top, double bottom) => bottom < Nobody ? null : top / bottom;

    /// <summary>Without export costs there is no choice to describe.</summary>
    private double? IfChosen(double top, double bottom) => year.Policy.IsExportingFree ? null : Ratio(top, bottom);

    /// <summary>
    /// Exp of the z_m(v) of (25), averaged over v. The chance of paying is its distribution function, so its mean is
    /// the top of the grid less the area under that chance.
    /// </summary>
    private double? Threshold(double[] chance)
    {
        EvenGrid grid = year.Process.Grid;
        ReadOnlySpan<double> pays = chance.AsSpan(0, grid.Points);
        return pays[0] + (1 - pays[^1]) < OffGrid ? Math.Exp(grid.Last - (grid.Step * (Sum(pays) - 0.5))) : null;
    }

    private double? Mean(double[] values, double[] masses) => IfChosen(Dot(values, masses), Sum(masses));

    private double? RelativeSize((double Mass, double Size) group) =>
        IfChosen(group.Size, group.Mass) / (TotalSize / year.Tradables.Firms);

    /// <summary>The mass and the sum of a(z) of the plants that survive: all, or those that do or do not pay.</summary>
    private (double Mass, double Size) Surviving(double[] masses, double[]? chance = null, bool pays = true)
    {
        double[] survival = Survival, size = Size;
        double mass = 0, totalSize = 0;
        for (int z = 0; z < masses.Length; z++)
        {
            double share = chance is null ? 1 : pays ? chance[z] : 1 - chance[z];
            mass += survival[z] * share * masses[z];
            totalSize += survival[z] * share * masses[z] * size[z];
        }

        return (mass, totalSize);
    }
}
