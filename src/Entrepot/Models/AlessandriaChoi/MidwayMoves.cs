using System.Numerics.Tensors;
using Entrepot.Numerics;
using Entrepot.Numerics.Grids;
using Entrepot.Numerics.Linear;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>S on a fine grid, as two thin matrices, so that its cost is linear in the grid's points.</summary>
/// <remarks>
/// A normal shock is the sum of two with half its variance, so S' = B A: A takes survivors to a point midway, and B
/// from there to z'. The integral over that point is of a normal density with sd σ/2, which the trapezoid rule gives to
/// rounding error on a coarse grid. Every entry is positive, so the tails keep their relative accuracy.
/// </remarks>
internal sealed class MidwayMoves : PlantMoves
{
    /// <summary>The midway grid's step, over σ. The rule's relative error is 2 exp(-π² / (2 step²)) = 1e-15.</summary>
    private const double Spacing = 0.375;

    /// <summary>How far the midway grid reaches beyond the midpoints of all moves, over σ.</summary>
    private const double Margin = 4;

    /// <summary>Each half of a move is cut off at this many σ, where its density is below 1e-31.</summary>
    private const double Reach = 8.5;

    private readonly int length, stops;

    /// <summary>B', row by row: the rows are the midway points.</summary>
    private readonly double[][] onward;

    private readonly BandMatrix toMidway, fromMidway, expectAtMidway, expectFromMidway;

    public MidwayMoves(EvenGrid grid, Productivity productivity, double[] survival)
    {
        EvenGrid midway = MidwayGrid(grid, productivity);
        (length, stops) = (survival.Length, Lanes.Padded(midway.Points));
        double sd = productivity.ShockSd, tilt = productivity.SizeElasticity * sd / 2;
        double[][] Half(Func<double, double, double> shock) => [.. Enumerable.Range(0, stops).Select(stop =>
        {
            double[] row = new double[length];
            for (int node = 0; node < grid.Points && stop < midway.Points; node++)
            {
                // Sales grow with z, so the upper tail matters further out.
                double score = shock(midway[stop], grid[node]) / sd;
                row[node] = score < -Reach || score > Reach + tilt ? 0 : Math.Exp(-score * score);
            }

            return row;
        })];

        onward = Half((point, next) => next - point);
        double[][] outward = Half((point, z) => point - (productivity.Persistence * z));
        double[] totals = new double[length];
        for (int stop = 0; stop < stops; stop++)
        {
            TensorPrimitives.MultiplyAdd(outward[stop], TensorPrimitives.Sum(onward[stop]), totals, totals);
        }

        double[] scale = [.. survival.Zip(totals, (share, total) => share > 0 ? share / total : 0)];
        toMidway = new BandMatrix(stops, length, (stop, from) => scale[from] * outward[stop][from]);
        fromMidway = new BandMatrix(length, stops, (to, stop) => onward[stop][to]);
        expectAtMidway = new BandMatrix(stops, length, (stop, to) => onward[stop][to]);
        expectFromMidway = new BandMatrix(length, stops, (from, stop) => scale[from] * outward[stop][from]);
    }

    /// <summary>Whether a product takes clearly fewer multiplications this way than with one matrix.</summary>
    public static bool Pay(EvenGrid grid, Productivity productivity)
    {
        if (productivity.IsPermanent || productivity.Persistence * grid.First < grid.First
            || productivity.Persistence * grid.Last > grid.Last)
        {
            return false;
        }

        double direct = Math.Min(grid.Points, 2 * Math.Sqrt(2) * Reach * productivity.ShockSd / grid.Step);
        return direct > 1.25 * 2 * Math.Min(MidwayGrid(grid, productivity).Points, 2 * Reach / Spacing);
    }

    public override void Expect(double[] left, double[] right, double[] leftProduct, double[] rightProduct)
    {
        Span<double> lefts = stackalloc double[stops], rights = stackalloc double[stops];
        expectAtMidway.Multiply(left, right, lefts, rights);
        expectFromMidway.Multiply(lefts, rights, leftProduct, rightProduct);
    }

    public override void Move(double[] left, double[] right, double[] leftProduct, double[] rightProduct)
    {
        Span<double> lefts = stackalloc double[stops], rights = stackalloc double[stops];
        toMidway.Multiply(left, right, lefts, rights);
        fromMidway.Multiply(lefts, rights, leftProduct, rightProduct);
    }

    public override IFactors Factor(double[] staying, double discount, bool isKept = false)
    {
        double[] weights = new double[length], left = new double[length], right = new double[length];
        TensorPrimitives.Multiply(staying, discount, weights);

        // (I - A D B)', two rows at a time.
        double[] rows = new double[stops * stops];
        for (int stop = 0; stop < stops; stop += 2)
        {
            TensorPrimitives.Multiply(onward[stop], weights, left);
            TensorPrimitives.Multiply(onward[stop + 1], weights, right);
            toMidway.Multiply(left, right, rows.AsSpan(stop * stops, stops), rows.AsSpan((stop + 1) * stops, stops));
        }

        TensorPrimitives.Negate(rows, rows);
        for (int stop = 0; stop < stops; stop++)
        {
            rows[(stop * stops) + stop] += 1;
        }

        return new Woodbury(this, weights, new DominantLu(rows, stops));
    }

    private static EvenGrid MidwayGrid(EvenGrid grid, Productivity productivity)
    {
        double shrink = (1 + productivity.Persistence) / 2, sd = productivity.ShockSd;
        double first = (shrink * grid.First) - (Margin * sd), last = (shrink * grid.Last) + (Margin * sd);
        return new EvenGrid(first, Spacing * sd, (int)Math.Min(1e9, Math.Ceiling((last - first) / sd / Spacing) + 1));
    }

    /// <summary>(I - B A D)⁻¹ = I + B (I - A D B)⁻¹ A D, which needs the factors of a small matrix only.</summary>
    private sealed class Woodbury(MidwayMoves moves, double[] weights, DominantLu transposed) : IFactors
    {
        public void Solve(Span<double> vector)
        {
            double[] wide = new double[moves.length], narrow = new double[moves.stops];
            TensorPrimitives.Multiply(vector, weights, wide);
            moves.toMidway.Multiply(wide, wide, narrow, narrow);
            transposed.SolveTransposed(narrow);
            moves.fromMidway.Multiply(narrow, narrow, wide, wide);
            TensorPrimitives.Add(vector, wide, vector);
        }

        public void SolveTransposed(Span<double> vector)
        {
            double[] wide = new double[moves.length], narrow = new double[moves.stops];
            moves.expectAtMidway.Multiply(vector, vector, narrow, narrow);
            transposed.Solve(narrow);
            moves.expectFromMidway.Multiply(narrow, narrow, wide, wide);
            TensorPrimitives.MultiplyAdd(wide, weights, vector, vector);
        }
    }
}
