using System.Globalization;
using System.Text;
using Entrepot.IO.Writing;

namespace Entrepot.Tests.Output;

public class ShortestDigitsTests
{
    [Fact]
    public void Numbers_of_every_size_are_written_as_dotnet_writes_them()
    {
        Random random = new(1);
        for (int draw = 0; draw < 100_000; draw++)
        {
            double any = Math.ScaleB(1 + random.NextDouble(), random.Next(-12, 52));
            Check(any);
            Check(-Math.Round(any, random.Next(16)));

            // Few binary places put a number exactly halfway between two decimals.
            Check(Math.ScaleB(random.NextInt64(1L << 53) >> random.Next(53), -random.Next(64)));
        }
    }

    [Fact]
    public void Powers_of_two_and_ten_and_their_neighbours_are_too()
    {
        IEnumerable<double> powers = Enumerable.Range(-20, 80)
            .SelectMany(power => new[] { Math.ScaleB(1, power), Math.Pow(10, power) });
        foreach (double edge in powers.Concat([0, 1e-300, -2.2250738585072014E-308]))
        {
            Check(Math.BitDecrement(edge));
            Check(edge);
            Check(Math.BitIncrement(edge));
        }
    }

    private static void Check(double value)
    {
        Span<byte> text = stackalloc byte[ShortestDigits.MostBytes];
        Assert.Equal(
            value.ToString(CultureInfo.InvariantCulture),
            Encoding.ASCII.GetString(text[..ShortestDigits.Write(value, text)]));
    }
}
