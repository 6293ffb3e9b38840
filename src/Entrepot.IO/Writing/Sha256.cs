using System.Buffers.Binary;
using static System.Numerics.BitOperations;

namespace Entrepot.IO.Writing;

/// <summary>SHA-256 (FIPS 180-4), as a fingerprint of a short text.</summary>
/// <remarks>
/// .NET's own loads OpenSSL on Linux. That takes longer than most solves, and the native program would not run where
/// the library is missing.
/// </remarks>
internal static class Sha256
{
    private const int BlockBytes = 64;
    private const int Rounds = 64;

    public static string HexOf(ReadOnlySpan<byte> message)
    {
        // The constants are the first 32 bits of the fractions of primes' square and cube roots.
        uint[] squareRoots = new uint[Rounds], constants = new uint[Rounds];
        for (int candidate = 2, found = 0; found < Rounds; candidate++)
        {
            if (IsPrime(candidate))
            {
                squareRoots[found] = Fraction(Math.Sqrt(candidate));
                constants[found++] = Fraction(Math.Cbrt(candidate));
            }
        }

        uint[] hash = squareRoots[..8];
        byte[] padded = new byte[(((message.Length + 8) / BlockBytes) + 1) * BlockBytes];
        message.CopyTo(padded);
        padded[message.Length] = 0x80;
        BinaryPrimitives.WriteInt64BigEndian(padded.AsSpan(^8), 8L * message.Length);
        for (int start = 0; start < padded.Length; start += BlockBytes)
        {
            Compress(hash, padded.AsSpan(start, BlockBytes), constants);
        }

        return string.Concat(hash.Select(word => $"{word:x8}"));
    }

    private static uint Fraction(double root) => (uint)Math.ScaleB(root % 1, 32);

    private static bool IsPrime(int number)
    {
        int divisor = 2;
        while (number % divisor != 0)
        {
            divisor++;
        }

        return divisor == number;
    }

    private static void Compress(uint[] hash, ReadOnlySpan<byte> block, uint[] constants)
    {
        Span<uint> words = stackalloc uint[Rounds];
        (uint a, uint b, uint c, uint d) = (hash[0], hash[1], hash[2], hash[3]);
        (uint e, uint f, uint g, uint h) = (hash[4], hash[5], hash[6], hash[7]);
        for (int round = 0; round < Rounds; round++)
        {
            words[round] =
                round < 16
                    ? BinaryPrimitives.ReadUInt32BigEndian(block[(4 * round)..])
                    : words[round - 16]
                        + Stir(words[round - 15], 7, 18, 3)
                        + words[round - 7]
                        + Stir(words[round - 2], 17, 19, 10);
            uint first = h + Spin(e, 6, 11, 25) + ((e & f) ^ (~e & g)) + constants[round] + words[round];
            uint second = Spin(a, 2, 13, 22) + ((a & b) ^ (a & c) ^ (b & c));
            (h, g, f, e, d, c, b, a) = (g, f, e, d + first, c, b, a, first + second);
        }

        ReadOnlySpan<uint> mixed = [a, b, c, d, e, f, g, h];
        for (int index = 0; index < hash.Length; index++)
        {
            hash[index] += mixed[index];
        }
    }

    private static uint Stir(uint word, int first, int second, int shift) =>
        RotateRight(word, first) ^ RotateRight(word, second) ^ (word >> shift);

    private static uint Spin(uint word, int first, int second, int third) =>
        RotateRight(word, first) ^ RotateRight(word, second) ^ RotateRight(word, third);
}
