using Entrepot.Modeling;
using static Entrepot.Models.CosarGunerTybout.Quantities;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>Judges whether a grid was wide and fine enough for some steady states, and what to do if not.</summary>
internal sealed class GridReview
{
    private const double MostEdgeMass = 1e-4;
    private const double MostError = 0.01;

    /// <summary>The program refines a grid by itself up to this many cells.</summary>
    private const int MostRefinedCells = 100_000;

    private static readonly Quantity[] Headlines =
        [Consumption, Firms, MeanSize, ExitRate, JobTurnover, Unemployment, ExporterShare, TradeShare];

    private readonly double bottom, top, largest;
    private readonly (Quantity Quantity, double Error) worst;

    public GridReview(IReadOnlyList<Attempt> solutions)
    {
        (double Bottom, double Top, double Largest)[] edges = [.. solutions.Select(found => Edges(found.State))];
        (bottom, top) = (edges.Max(edge => edge.Bottom), edges.Max(edge => edge.Top));
        largest = edges.Max(edge => edge.Largest);
        worst = (from found in solutions from quantity in Headlines select (quantity, error: Error(found, quantity)))
            .MaxBy(entry => entry.error);
    }

    public double EdgeMass => Math.Max(bottom, Math.Max(top, largest));

    public IEnumerable<string> Warnings => new[]
    {
        EdgeWarning(bottom, "firms have its lowest productivity", NumericSettings.SdBelow),
        EdgeWarning(top, "jobs or exports are at its highest productivity", NumericSettings.SdAbove),
        EdgeWarning(largest, "jobs or exports are at its largest size", Parameters.MaxEmployment),
        worst.Error <= MostError ? null
            : "The grid is too coarse: "
                + (double.IsFinite(worst.Error)
                    ? $"{worst.Quantity.Key} may be off by {Words.Percent(worst.Error, digits: 2)} of its value. "
                    : "with half the points there is no solution to check this one against. ")
                + "Raise productivity_points and employment_points under [numerics].",
    }.OfType<string>();

    /// <summary>A better grid, which differs only in what the user left open; or the same one.</summary>
    public GridSettings Improve(GridSettings grid, ParameterValues chosen)
    {
        double mostJobs = Parameters.MaxEmployment.Range.High;
        GridSettings wider = (grid with
        {
            SdBelow = bottom > MostEdgeMass ? Math.Min(8, grid.SdBelow + 1) : grid.SdBelow,
            SdAbove = top > MostEdgeMass ? Math.Min(14, grid.SdAbove + 2) : grid.SdAbove,
            MaxEmployment = largest > MostEdgeMass ? Math.Min(mostJobs, 1e3 * grid.MaxEmployment) : grid.MaxEmployment,
        }).With(chosen);
        GridSettings finer = grid.Refined.With(chosen);
        return wider != grid ? wider : worst.Error > MostError / 2 && finer.Cells <= MostRefinedCells ? finer : grid;
    }

    /// <exception cref="NoEquilibriumException">Firms outgrow the widest grid that the program chooses.</exception>
    public void RequireRange(ParameterValues chosen)
    {
        if (largest > MostError && !chosen.Has(Parameters.MaxEmployment))
        {
            throw new NoEquilibriumException(
                "No steady state within the model's limits: the best firms would grow beyond "
                + $"{Words.Exact(Parameters.MaxEmployment.Range.High)} times entrant_size, and hold many of the jobs. "
                + "Lower returns_to_labor, elasticity, shock_sd or persistence.");
        }
    }

    /// <summary>Errors fall with the square of the step, so a third of the change from half the points remains.</summary>
    private static double Error(Attempt found, Quantity quantity)
    {
        // A share below 1% is held to the same absolute error as one of 1%.
        double floor = quantity.Is(QuantityTraits.Share) ? 0.01 : 0;
        return found.Rough is not { } rough ? double.PositiveInfinity
            : Report.Measure(quantity, found.State.Totals) is { } value && Report.Measure(quantity, rough) is { } other
                ? Math.Abs(value - other) / (3 * Math.Max(floor, Math.Abs(value)))
                : 0;
    }

    private static (double Bottom, double Top, double Largest) Edges(SteadyState state)
    {
        (StateGrid grid, FirmMeans mean) = (state.Grid, state.Totals.Mean);
        double exporters = mean.ExporterRevenue / (1 + state.Totals.Market.ExportPremium);
        (double bottom, double top, double largest) = (0, 0, 0);
        foreach (ref readonly Group group in state.Distribution.Groups)
        {
            double mass = state.Distribution.MassOf(group);
            double exports = exporters > 0 ? group.Exporting * group.HomeRevenue / exporters : 0;
            double weight = mass * Math.Max(group.Size / mean.Size, state.Economy.Openness == Openness.Small ? exports : 0);
            bottom += group.Row == 0 ? mass : 0;
            top += group.Row == grid.Rows - 1 ? weight : 0;
            largest += group.Size > grid.Sizes[^2] ? weight : 0;
        }

        return (bottom, top, largest);
    }

    private static string? EdgeWarning(double mass, string what, Parameter setting) => mass > MostEdgeMass
        ? $"The grid ends too early: {Words.Percent(mass, digits: 2)} of {what}, so the results may be off. "
            + $"Raise {setting.Key} under [numerics]."
        : null;
}
