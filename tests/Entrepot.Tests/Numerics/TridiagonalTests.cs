using Entrepot.Numerics.Linear;

namespace Entrepot.Tests.Numerics;

public class TridiagonalTests
{
    [Theory]
    [InlineData(1, double.NegativeInfinity)]
    [InlineData(30, double.NegativeInfinity)]
    [InlineData(30, 0)]
    public void Elimination_finds_what_iteration_converges_to(int length, double floor)
    {
        static (double Source, double Below, double Above) Row(int row) => (row - 9.5, 0.5, 0.3 + (0.005 * row));
        Tridiagonal system = new(length);
        double[] iterated = new double[length], solved = new double[length];
        for (int visit = 0; visit < 3000 * length; visit++)
        {
            int row = visit % length;
            (double source, double below, double above) = Row(row);
            system.Set(row, source, below, above);
            double neighbours =
                (below * iterated.ElementAtOrDefault(row - 1)) + (above * iterated.ElementAtOrDefault(row + 1));
            iterated[row] = Math.Max(floor, source + neighbours);
        }

        system.Solve(solved, floor);

        Near.All(iterated, solved, 1e-11);
        Assert.Equal(floor == 0, solved[0] == 0);
    }
}
