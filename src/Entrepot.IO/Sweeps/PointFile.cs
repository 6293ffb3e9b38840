using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Entrepot.IO.Sweeps;

/// <summary>A file of points: on each line the CRC-32C of a point's JSON in hex, a space, and the JSON.</summary>
/// <remarks>
/// Only the process that made a file ever writes to it. That needs no locks and no shared appends, neither of which
/// can be trusted on a cluster's network file system.
/// </remarks>
internal sealed class PointFile(string path) : IDisposable
{
    private const int SumDigits = 8;

    private readonly FileStream stream = new(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
    private readonly Lock turn = new();

    /// <summary>Is told of a whole and undamaged point, and of where its JSON starts in the file.</summary>
    public delegate void Visitor(ReadOnlySpan<byte> json, long offset);

    public static SafeFileHandle OpenToRead(string path) =>
        File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);

    /// <summary>Goes through the lines from an offset on, and passes over those that are damaged.</summary>
    /// <returns>The offset after the last whole line, from which to go on once the file has grown.</returns>
    public static long Scan(string path, long offset, Visitor visit)
    {
        using SafeFileHandle file = OpenToRead(path);
        byte[] buffer = new byte[1 << 16];
        while (true)
        {
            Span<byte> unread = buffer.AsSpan(0, RandomAccess.Read(file, buffer, offset));
            if (!unread.Contains((byte)'\n'))
            {
                if (unread.Length < buffer.Length)
                {
                    return offset;
                }

                buffer = new byte[2 * buffer.Length];
            }

            for (int end; (end = unread.IndexOf((byte)'\n')) >= 0; offset += end + 1, unread = unread[(end + 1)..])
            {
                if (end > SumDigits + 1
                    && uint.TryParse(unread[..SumDigits], NumberStyles.AllowHexSpecifier, null, out uint sum)
                    && sum == Checksum(unread[(SumDigits + 1)..end]))
                {
                    visit(unread[(SumDigits + 1)..end], offset + SumDigits + 1);
                }
            }
        }
    }

    /// <summary>Hands a point to the system at once, so that it outlives a kill. Any thread may call it.</summary>
    public void Append(ReadOnlySpan<byte> json)
    {
        byte[] line = [.. Encoding.ASCII.GetBytes($"{Checksum(json):x8} "), .. json, (byte)'\n'];
        lock (turn)
        {
            stream.Write(line);
        }
    }

    /// <summary>A network file system may report a full disk only now.</summary>
    public void Flush() => stream.Flush(flushToDisk: true);

    public void Dispose() => stream.Dispose();

    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint sum = uint.MaxValue;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            sum = BitOperations.Crc32C(sum, word);
        }

        foreach (byte last in bytes[^(bytes.Length % sizeof(ulong))..])
        {
            sum = BitOperations.Crc32C(sum, last);
        }

        return ~sum;
    }
}
