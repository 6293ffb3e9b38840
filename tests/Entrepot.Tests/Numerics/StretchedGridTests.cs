using Entrepot.Numerics.Grids;

namespace Entrepot.Tests.Numerics;

public class StretchedGridTests
{
    private readonly StretchedGrid grid = new(-8, 10, 121, centre: -1, width: 2);

    [Fact]
    public void It_spans_the_range_and_is_finest_at_the_centre()
    {
        Assert.Equal((-8, 10), (grid.Points[0], grid.Points[^1]));
        Near.Absolute(-1, grid.Points[Array.IndexOf(grid.Steps, grid.Steps.Min())], grid.Steps.Min());
    }

    [Fact]
    public void Normal_weights_give_the_lognormal_mean()
    {
        double mean = grid.NormalWeights(0.7, 0.6).Zip(grid.Points, (weight, x) => weight * Math.Exp(2 * x)).Sum();
        Near.Relative(Math.Exp((2 * 0.7) + (2 * 0.36)), mean, 1e-12);
    }

    [Fact]
    public void A_distribution_far_off_the_grid_lands_on_its_end() => Assert.Equal(1, grid.NormalWeights(99, 0.1)[^1]);
}
