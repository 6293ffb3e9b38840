using System.Buffers.Binary;
using System.Buffers.Text;
using System.Globalization;
using System.Numerics;

namespace Entrepot.IO.Writing;

/// <summary>Writes the shortest decimal that reads back as the same number: .NET's own text, much sooner.</summary>
/// <remarks>
/// A path has tens of thousands of numbers, and .NET takes longer to write them than the solver to find them. For
/// numbers of ordinary size, 128-bit integers give the digits exactly. The rest are left to .NET.
/// </remarks>
internal static class ShortestDigits
{
    /// <summary>The room that writing needs, which is more than the 24 bytes of the longest number.</summary>
    public const int MostBytes = 33;

    private const int FractionBits = 52;
    private const ulong LeadingBit = 1UL << FractionBits;
    private const int Bias = 1023 + FractionBits;
    private const ulong EightPlaces = 100_000_000;
    private const ulong SixteenPlaces = EightPlaces * EightPlaces;
    private const ulong EightZeros = 0x3030_3030_3030_3030;

    private static ReadOnlySpan<ulong> PowersOfFive =>
    [
        1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125, 6103515625,
        30517578125, 152587890625, 762939453125, 3814697265625, 19073486328125,
    ];

    /// <returns>The number of bytes written.</returns>
    public static int Write(double value, Span<byte> text)
    {
        double size = Math.Abs(value);
        ulong bits = BitConverter.DoubleToUInt64Bits(size);
        if (size is not (>= 1e-3 and < 1e15))
        {
            value.TryFormat(text, out int all, provider: CultureInfo.InvariantCulture);
            return all;
        }

        // With this many decimals, neighbouring doubles are between one and ten units of the last place apart.
        int exponent = (int)(bits >> FractionBits) - Bias, decimals = ((-exponent * 78913) >> 18) + 1;
        ulong digits = Scaled((bits % LeadingBit) + LeadingBit, exponent, decimals);
        ulong whole = (ulong)(long)size, fraction = digits - (whole * PowerOfTen(decimals));

        text[0] = (byte)'-';
        int length = value < 0 ? 1 : 0, written = 1;
        text[length] = (byte)('0' + whole);
        if (whole > 9)
        {
            Utf8Formatter.TryFormat(whole, text[length..], out written);
        }

        length += written;
        return fraction == 0 ? length : length + WriteFraction(fraction, decimals, text[length..]);
    }

    private static ulong PowerOfTen(int power) => PowersOfFive[power] << power;

    /// <summary>Writes the point and a fraction of at most 17 digits, without the zeros at its end.</summary>
    private static int WriteFraction(ulong fraction, int decimals, Span<byte> text)
    {
        ".00"u8.CopyTo(text);
        int length = Math.Max(1, decimals - 15);
        if (decimals > 16)
        {
            text[length - 1] = (byte)('0' + (fraction / SixteenPlaces));
        }

        ulong rest = decimals > 16 ? fraction % SixteenPlaces : fraction * PowerOfTen(16 - decimals);
        ulong first = EightDigits(rest / EightPlaces), second = EightDigits(rest % EightPlaces);
        BinaryPrimitives.WriteUInt64LittleEndian(text[length..], first + EightZeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[(length + 8)..], second + EightZeros);
        return length + (second == 0 ? 8 : 16) - (BitOperations.LeadingZeroCount(second == 0 ? first : second) / 8);
    }

    /// <summary>A digit in each byte, the first in the lowest.</summary>
    /// <remarks>The halves are divided by 100 at once, and then the quarters by 10, through multiplication.</remarks>
    private static ulong EightDigits(ulong number)
    {
        ulong halves = (number / 10_000) | ((number % 10_000) << 32);
        ulong hundreds = ((halves * 10_486) >> 20) & 0x0000_007F_0000_007F;
        ulong quarters = hundreds | ((halves - (100 * hundreds)) << 16);
        ulong tens = ((quarters * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((quarters - (10 * tens)) << 8);
    }

    /// <summary>The whole number that stands for mantissa · 2^exponent · 10^decimals.</summary>
    /// <remarks>
    /// Of those that read back rightly, at most one ends in zero, and it is the shortest. Failing that, it is the
    /// nearest. A power of two has a nearer neighbour below, but in this range its own digits are few enough.
    /// </remarks>
    private static ulong Scaled(ulong mantissa, int exponent, int decimals)
    {
        ulong halfGap = PowersOfFive[decimals];
        int shift = 1 - exponent - decimals;
        ulong high = Math.BigMul(2 * mantissa, halfGap, out ulong low);
        ulong floor = (high << (64 - shift)) | (low >> shift);
        long rest = (long)(low & ((1UL << shift) - 1)), half = 1L << (shift - 1);

        ulong below = floor + (ulong)((rest - (long)halfGap) >> shift);
        ulong round = (floor + (ulong)((rest + (long)halfGap) >> shift)) / 10 * 10;
        return round > below ? round : floor + (rest + (long)(floor & 1) > half ? 1UL : 0);
    }
}
