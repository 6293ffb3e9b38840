using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Quantities;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Judges whether a grid was wide and fine enough for some steady states, and what to do if not.</summary>
internal sealed class GridReview
{
    private const double MostEdgeMass = 1e-4;
    private const double MostError = 0.01;

    /// <summary>Where exit is this rare, much of it may lie below the usual grid, which is then deepened.</summary>
    private const double RareExit = 3e-3, SdBelowForRareExit = 6;

    /// <summary>Giants of this size, over an entrant's, that hold this share of jobs are pursued no further.</summary>
    private const double GiantSize = 1e9, MostGiantJobs = 0.1;

    /// <summary>How far the program refines and widens a grid by itself.</summary>
    private const int MostCells = 70_000, MostSdBelow = 8, MostSdAbove = 14;

    private static readonly Quantity[] Headlines =
        [Consumption, Firms, MeanSize, ExitRate, JobTurnover, Unemployment, ExporterShare, TradeShare];

    private readonly GridSettings grid;
    private readonly ParameterValues chosen;
    private readonly double bottom, top, largest, largestJobs, exit;
    private readonly (Quantity Quantity, double Error) worst;

    /// <param name="attempts">The steady states.</param>
    /// <param name="grid">Their grid.</param>
    /// <param name="chosen">The settings that the user chose, which are never changed.</param>
    public GridReview(IReadOnlyList<Attempt> attempts, GridSettings grid, ParameterValues chosen)
    {
        (this.grid, this.chosen) = (grid, chosen);
        var edges = attempts.Select(attempt => Edges(attempt.State)).ToArray();
        (bottom, top) = (edges.Max(edge => edge.Bottom), edges.Max(edge => edge.Top));
        (largest, largestJobs) = (edges.Max(edge => edge.Largest), edges.Max(edge => edge.LargestJobs));
        exit = attempts.Min(attempt => attempt.State.Totals.Mean.Exit);
        worst = (from attempt in attempts from quantity in Headlines select (quantity, error: Error(attempt, quantity)))
            .Concat(attempts.Select(attempt => (quantity: Profits, error: Math.Abs(attempt.State.ProfitGap()))))
            .MaxBy(entry => entry.error);
    }

    public double EdgeMass => Math.Max(bottom, Math.Max(top, largest));

    /// <summary>Whether more points would not change the verdict that the grid is too narrow.</summary>
    public bool IsSureToWiden => Wider != grid && (EdgeMass > 10 * MostEdgeMass || exit < RareExit / 2);

    /// <summary>The grid, extended at each end that holds too much and can still move.</summary>
    public GridSettings Wider => (grid with
    {
        SdBelow = bottom > MostEdgeMass ? Math.Min(MostSdBelow, grid.SdBelow + 1)
            : MayMissExit ? SdBelowForRareExit
            : grid.SdBelow,
        SdAbove = top > MostEdgeMass ? Math.Min(MostSdAbove, grid.SdAbove + 2) : grid.SdAbove,
        MaxEmployment = NeedsLargerSizes ? Math.Min(MostSize, 1e3 * grid.MaxEmployment) : grid.MaxEmployment,
        EmploymentPoints = grid.EmploymentPoints + (NeedsLargerSizes ? 30 : 0),
    }).With(chosen);

    /// <summary>The grid to try next; the same one if it is good, or as good as it gets.</summary>
    public GridSettings Better => Wider != grid ? Wider
        : worst.Error > MostError / 2 && MayRefine ? grid.Refined
        : grid;

    public IEnumerable<string> EdgeWarnings => new[]
    {
        EdgeWarning(bottom, "firms have its lowest productivity", NumericSettings.SdBelow, grid.SdBelow),
        EdgeWarning(top, "jobs or exports are at its highest productivity", NumericSettings.SdAbove, grid.SdAbove),
        EdgeWarning(largest, "jobs or exports are at its largest size", Parameters.MaxEmployment, grid.MaxEmployment),
        MayMissExit && bottom <= MostEdgeMass
            ? "The grid ends too early: so few firms close that many may do so below its lowest productivity. Raise "
                + $"sd_below under [numerics] to {Words.Exact(SdBelowForRareExit)}."
            : null,
    }.OfType<string>();

    public IEnumerable<string> Warnings => worst.Error <= MostError ? EdgeWarnings : EdgeWarnings.Append(
        "The grid is too coarse: "
        + (double.IsFinite(worst.Error)
            ? $"{worst.Quantity.Key} may be off by {Words.Percent(worst.Error, digits: 2)} of its value. "
            : "with half the points there is no solution to check this one against. ")
        + "Raise productivity_points and employment_points under [numerics].");

    private static double MostSize => Parameters.MaxEmployment.Range.High;

    /// <summary>If the user fixed the points in one direction, the error may well come from there.</summary>
    private bool MayRefine => grid.Refined.Cells <= MostCells && grid.Refined.With(chosen) == grid.Refined;

    private bool MayMissExit => exit < RareExit && grid.SdBelow < SdBelowForRareExit;

    private bool NeedsLargerSizes =>
        largest > MostEdgeMass && grid.MaxEmployment < MostSize && !chosen.Has(Parameters.MaxEmployment);

    /// <summary>Refuses firms that are too large for any grid that the program would choose.</summary>
    public void RequireRoom()
    {
        bool isOpen = !chosen.Has(Parameters.MaxEmployment);
        if (isOpen && grid.MaxEmployment >= GiantSize && largestJobs > MostGiantJobs)
        {
            throw new NoEquilibriumException(Existence.Outgrown(largestJobs, "jobs", grid.MaxEmployment));
        }

        if (isOpen && grid.MaxEmployment >= MostSize && largest > MostError)
        {
            throw new NoEquilibriumException(Existence.Outgrown(largest, "jobs or exports", grid.MaxEmployment));
        }
    }

    /// <summary>Errors fall with the step squared, so a third of the change from half the points remains.</summary>
    private static double Error(Attempt attempt, Quantity quantity)
    {
        if (attempt.Rough is not { } rough)
        {
            return double.PositiveInfinity;
        }

        // A share below 1% is held to the same absolute error as one of 1%.
        double floor = quantity.Is(QuantityTraits.Share) ? 0.01 : 0;
        return Report.Measure(quantity, attempt.State.Totals) is { } value
            ? Math.Abs(value - (Report.Measure(quantity, rough) ?? 0)) / (3 * Math.Max(floor, Math.Abs(value)))
            : 0;
    }

    private static (double Bottom, double Top, double Largest, double LargestJobs) Edges(SteadyState state)
    {
        // A small economy's exchange rate is set by its exporters, however few they are.
        (StateGrid states, FirmMeans mean) = (state.Grid, state.Totals.Mean);
        double perExport = state.Economy.Openness == Openness.Small
            ? (1 + state.Totals.Market.ExportPremium) / mean.ExporterRevenue
            : 0;
        (double bottom, double top, double largest, double largestJobs) = (0, 0, 0, 0);
        foreach (ref readonly Group group in state.Distribution.Groups)
        {
            double mass = state.Distribution.MassOf(group);
            double weight = mass * Math.Max(group.Size / mean.Size, group.Exporting * group.HomeRevenue * perExport);
            bottom += group.Row == 0 ? mass : 0;
            top += group.Row == states.Rows - 1 ? weight : 0;
            largest += group.Size > states.Sizes[^2] ? weight : 0;
            largestJobs += group.Size > states.Sizes[^2] ? mass * group.Size / mean.Size : 0;
        }

        return (bottom, top, largest, largestJobs);
    }

    private static string? EdgeWarning(double mass, string what, Parameter setting, double value) => mass > MostEdgeMass
        ? $"The grid ends too early: {Words.Percent(mass, digits: 2)} of {what}, so the results may be off. "
            + (value < setting.Range.High ? $"Raise {setting.Key} under [numerics]." : "It can reach no further.")
        : null;
}
