using System.Text;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels.Stata;

/// <summary>Reads a binary file forwards. It trusts no length until it has seen that the file is that long.</summary>
internal sealed class ByteCursor(Stream stream)
{
    private readonly long length = stream.Length;
    private byte[] buffer = new byte[256];

    public bool IsBigEndian { get; set; }

    public long Position
    {
        get => stream.Position;
        set => stream.Position = value;
    }

    /// <summary>A whole number of up to eight bytes, without a sign.</summary>
    public ulong Unsigned(ReadOnlySpan<byte> bytes)
    {
        ulong value = 0;
        for (int index = 0; index < bytes.Length; index++)
        {
            value = (value << 8) | bytes[IsBigEndian ? index : bytes.Length - 1 - index];
        }

        return value;
    }

    public long ReadNumber(int bytes) => (long)Math.Min(Unsigned(Read(bytes)), long.MaxValue);

    /// <summary>The next bytes, which last until the next call.</summary>
    public ReadOnlySpan<byte> Read(long count)
    {
        Require(count);
        if (count > buffer.Length)
        {
            buffer = count <= Array.MaxLength ? new byte[count] : throw Damaged("a text of over 2 GB");
        }

        stream.ReadExactly(buffer, 0, (int)count);
        return buffer.AsSpan(0, (int)count);
    }

    public void Skip(long count)
    {
        Require(count);
        Position += count;
    }

    /// <summary>Passes a tag if it comes next.</summary>
    public bool Accept(string tag)
    {
        bool isThere = Ascii.Equals(Read(tag.Length), tag);
        Position -= isThere ? 0 : tag.Length;
        return isThere;
    }

    public void Expect(string tag)
    {
        if (!Accept(tag))
        {
            throw Damaged($"no {tag}");
        }
    }

    public void ExpectAtEnd(string tag)
    {
        const int Padding = 16;
        Position = Math.Max(length - tag.Length - Padding, 0);
        if (Read(length - Position).IndexOf(Encoding.ASCII.GetBytes(tag)) < 0)
        {
            throw CutOff($"without the closing {tag}");
        }
    }

    public void RequireRows(long rows, long width)
    {
        if ((length - Position) / width is var whole && whole < rows)
        {
            throw CutOff($"in row {Words.Count(whole + 1)} of {Words.Count(rows)}");
        }
    }

    public PanelException Damaged(string finding) =>
        new($"The Stata file is damaged: it has {finding} near byte {Position}. Save or copy it again.");

    private void Require(long count)
    {
        if (count > length - Position)
        {
            throw CutOff($"inside a part that starts at byte {Position}");
        }
    }

    private PanelException CutOff(string where) =>
        new($"The Stata file is cut off or damaged: it ends at byte {length}, {where}. Save or copy it again.");
}
