using Entrepot.Numerics;

namespace Entrepot.Tests.Numerics;

public class PositiveLogTests
{
    [Theory]
    [InlineData(1e-6)]
    [InlineData(1)]
    [InlineData(700)]
    public void It_agrees_with_the_scalar_logarithm(double widest)
    {
        double[] numbers = [.. Enumerable.Range(-2048, 4096).Select(step => Math.Exp(widest * step / 2048))];
        double[] logs = new double[numbers.Length];

        PositiveLog.Apply(numbers, logs);

        Assert.All(numbers.Select(number => Math.Log(number)).Zip(logs), log =>
            Near.Absolute(log.First, log.Second, Math.Max(1e-15, 3e-16 * Math.Abs(log.First))));
    }

    [Fact]
    public void Zero_gives_a_finite_number_below_every_other()
    {
        double[] logs = new double[Lanes.Padded(1)];

        PositiveLog.Apply(new double[logs.Length], logs);

        Assert.InRange(logs[0], -710, -709);
    }
}
