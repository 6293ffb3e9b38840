using System.Runtime.CompilerServices;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>
/// The best choices of firms that plan to stay for another year, or of those that plan to close after this one.
/// </summary>
/// <remarks>
/// Revenue has a convex kink at the size where exports start, so there can be a peak on each side of it. Each side is
/// searched apart, and a cell in which the two tie is shared between them: no choice jumps as the parameters move.
/// </remarks>
internal sealed class Plan(StateGrid grid, Payoffs[] payoffs, bool stays)
{
    private readonly Choice[] atHome = new Choice[grid.Cells], exporting = new Choice[grid.Cells];
    private HiringCost hiring;

    /// <summary>Searches one row.</summary>
    /// <param name="row">The row.</param>
    /// <param name="smallest">The smallest size at which the plan is credible; null if there is none.</param>
    /// <param name="cost">The cost of growing.</param>
    /// <param name="search">The calling thread's own.</param>
    public void Solve(int row, double? smallest, HiringCost cost, SizeSearch search)
    {
        hiring = cost;
        double largest = grid.Sizes[^1];
        Span<Choice> home = Row(row, exports: false), abroad = Row(row, exports: true);
        if (smallest is not { } least)
        {
            Choice none = new(largest, -HiringCost.Prohibitive, 0);
            if (home[^1] != none)
            {
                home.Fill(none);
                abroad.Fill(none);
            }

            return;
        }

        double threshold = Math.Clamp(payoffs[row].ExportThreshold, Math.Min(least, largest), largest);
        search.Run(payoffs[row].For(stays, exports: false), (least, threshold), cost, home);
        search.Run(payoffs[row].For(stays, exports: true), (threshold, largest), cost, abroad);
    }

    public Span<Choice> Row(int row, bool exports) =>
        (exports ? exporting : atHome).AsSpan(grid.Cell(row, 0), grid.Columns);

    public ref readonly Choice Of(int row, int column, bool exports) =>
        ref (exports ? exporting : atHome)[grid.Cell(row, column)];

    public double Value(int row, int column) =>
        double.MaxNative(atHome[grid.Cell(row, column)].Value, exporting[grid.Cell(row, column)].Value);

    /// <summary>The share of a cell's firms that take the size above the export threshold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double UpperShare(int row, int column)
    {
        // A choice that only presses against the threshold is no peak, and nobody takes it.
        double threshold = payoffs[row].ExportThreshold;
        return !(exporting[grid.Cell(row, column)].Size > threshold) ? 0
            : !(atHome[grid.Cell(row, column)].Size < threshold) ? 1
            : ContestedShare(row, column);
    }

    /// <summary>The share of a cell's firms that export.</summary>
    public double ExporterShare(int row, int column)
    {
        (int below, int above) = grid.Around(row);
        int side = Side(row, column);
        return side != 0 && side == Side(below, column) && side == Side(above, column)
            ? Math.Max(0, side)
            : StateGrid.PositiveShare(Score(below, column), Score(row, column), Score(above, column));
    }

    /// <summary>Nearly ln(larger / smaller) if that is small and positive, and finite for any threshold.</summary>
    private static double Distance(double smaller, double larger) =>
        smaller < larger ? 2 * (1 - (smaller / larger)) / (1 + (smaller / larger)) : 0;

    /// <summary>1 if the only peak lies above the export threshold, -1 if it lies below, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Side(int row, int column)
    {
        (int cell, double threshold) = (grid.Cell(row, column), payoffs[row].ExportThreshold);
        return (exporting[cell].Size > threshold ? 1 : 0) - (atHome[cell].Size < threshold ? 1 : 0);
    }

    /// <summary>The weaker peak's share fades as the peak does, and is gone when that reaches the threshold.</summary>
    private double ContestedShare(int row, int column)
    {
        double lead = Lead(row, column);
        return Math.Max(0, lead) + ((1 - Math.Abs(lead)) * ExporterShare(row, column));
    }

    /// <summary>Positive where firms export, and close to linear in productivity whether or not sizes jump.</summary>
    private double Score(int row, int column)
    {
        double threshold = payoffs[row].ExportThreshold;
        double under = Distance(Of(row, column, false).Size, threshold);
        double over = Distance(threshold, Of(row, column, true).Size);
        return under > 0 && over > 0 ? (under + over) * Lead(row, column) : over - under;
    }

    /// <summary>Compares the heights of two peaks above the threshold: from -1 to 1, and 0 if they tie.</summary>
    private double Lead(int row, int column)
    {
        double threshold = payoffs[row].ExportThreshold, cost = hiring.Of((threshold / grid.Sizes[column]) - 1);
        double Root(bool exports) => Math.Sqrt(
            Math.Max(0, Of(row, column, exports).Value + cost - payoffs[row].At(threshold, stays, exports).Payoff));

        (double upper, double lower) = (Root(exports: true), Root(exports: false));
        return upper == lower ? 0 : (upper - lower) / (upper + lower);
    }
}
