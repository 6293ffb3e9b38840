using Entrepot.Numerics.Grids;
using Entrepot.Numerics.Linear;

namespace Entrepot.Models.CosarGunerTybout;

/// <summary>
/// The states of a firm: a row for each productivity and a column for each size. Both grids are finest where most firms
/// are, which is also where they decide to close.
/// </summary>
internal sealed class StateGrid
{
    /// <summary>In standard deviations of log productivity.</summary>
    private const double ProductivityCentre = -0.5, ProductivityWidth = 1.5;

    /// <summary>In log size.</summary>
    private const double SizeWidth = 2;

    private readonly Economy economy;
    private readonly StretchedGrid productivity;

    public StateGrid(Economy economy, GridSettings settings)
    {
        this.economy = economy;
        (Rows, Columns) = (settings.ProductivityPoints, settings.EmploymentPoints);
        Stride = PackedMatrix.PaddedWidth(Columns);
        double sd = economy.ProductivitySd;
        productivity = new StretchedGrid(
            -settings.SdBelow * sd, settings.SdAbove * sd, Rows, ProductivityCentre * sd, ProductivityWidth * sd);
        StretchedGrid logSizes = new(0, Math.Log(settings.MaxEmployment), Columns, centre: 0, SizeWidth);
        Knots = new Knots(Array.ConvertAll(logSizes.Points, logSize => economy.EntrantSize * Math.Exp(logSize)));
        EffectiveLabor = Array.ConvertAll(Sizes, size => Math.Pow(size, economy.LaborElasticity));
        Entrants = productivity.NormalWeights(0, sd);
        double[][] chances = Array.ConvertAll(LogProductivity, ChancesAfter);
        Backward = new PackedMatrix(Rows, Rows, (from, to) => chances[from][to]);
        Forward = new PackedMatrix(Rows, Rows, (to, from) => chances[from][to]);
    }

    public int Rows { get; }

    public int Columns { get; }

    /// <summary>The distance between rows in an array of cells, which pads each for matrix products.</summary>
    public int Stride { get; }

    public int Cells => Rows * Stride;

    public double[] LogProductivity => productivity.Points;

    public Knots Knots { get; }

    public double[] Sizes => Knots.Points;

    /// <summary>l^θ for each size.</summary>
    public double[] EffectiveLabor { get; }

    /// <summary>The share of entrants in each row.</summary>
    public double[] Entrants { get; }

    /// <summary>Takes next year's values to their expectations.</summary>
    public PackedMatrix Backward { get; }

    /// <summary>Takes this year's masses to next year's.</summary>
    public PackedMatrix Forward { get; }

    public int Cell(int row, int column) => (row * Stride) + column;

    /// <summary>The chance of each row next year, after any productivity this year.</summary>
    public double[] ChancesAfter(double logProductivity) =>
        productivity.NormalWeights(economy.Persistence * logProductivity, economy.ShockSd);

    /// <summary>A lottery between two neighbouring sizes that has the given mean.</summary>
    public (int Column, double UpperShare) Lottery(double size)
    {
        int column = Knots.PieceOf(size);
        return (column, (size - Sizes[column]) * Knots.InverseWidths[column]);
    }

    /// <summary>The rows on either side. At an end of the grid a row is its own neighbour.</summary>
    public (int Below, int Above) Around(int row) => (Math.Max(row - 1, 0), Math.Min(row + 1, Rows - 1));

    /// <summary>The part of a row's cell in which a score, linear between rows, is positive.</summary>
    public static double PositiveShare(double below, double here, double above)
    {
        static double OfHalf(double centre, double edge) => centre > 0 == edge > 0
            ? (centre > 0 ? 1 : 0)
            : Math.Max(centre, edge) / Math.Abs(centre - edge);

        return (OfHalf(here, (here + below) / 2) + OfHalf(here, (here + above) / 2)) / 2;
    }
}
