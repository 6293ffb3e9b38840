using System.Numerics.Tensors;
using Entrepot.Numerics.Grids;
using Entrepot.Numerics.Linear;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>S as one matrix.</summary>
internal sealed class DirectMoves : PlantMoves
{
    private readonly int length;

    /// <summary>S', row by row: the rows are destinations.</summary>
    private readonly double[] arrivals;

    private readonly double[] workspace;
    private readonly BandMatrix expectation, motion;

    public DirectMoves(EvenGrid grid, Productivity productivity, double[] survival)
    {
        length = survival.Length;
        (arrivals, workspace) = (new double[length * length], new double[length * length]);
        double[] next = new double[length];
        for (int node = 0; node < grid.Points; node++)
        {
            if (survival[node] > 0)
            {
                productivity.ChancesAfter(grid, node, next);
                for (int destination = 0; destination < grid.Points; destination++)
                {
                    arrivals[(destination * length) + node] = survival[node] * next[destination];
                }
            }
        }

        expectation = new BandMatrix(length, length, (from, to) => arrivals[(to * length) + from]);
        motion = new BandMatrix(length, length, (to, from) => arrivals[(to * length) + from]);
    }

    public override void Expect(double[] left, double[] right, double[] leftProduct, double[] rightProduct) =>
        expectation.Multiply(left, right, leftProduct, rightProduct);

    public override void Move(double[] left, double[] right, double[] leftProduct, double[] rightProduct) =>
        motion.Multiply(left, right, leftProduct, rightProduct);

    public override IFactors Factor(double[] staying, double discount, bool isKept = false)
    {
        double[] rows = isKept ? new double[arrivals.Length] : workspace, weights = new double[length];
        TensorPrimitives.Multiply(staying, -discount, weights);
        for (int row = 0; row < length; row++)
        {
            TensorPrimitives.Multiply(
                arrivals.AsSpan(row * length, length), weights, rows.AsSpan(row * length, length));
            rows[(row * length) + row] += 1;
        }

        return new DominantLu(rows, length);
    }
}
