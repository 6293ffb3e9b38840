using System.IO.Compression;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>Checks that a gzip file is whole, which <see cref="GZipStream"/> does not: it just stops.</summary>
/// <remarks>
/// Gzip files can be joined end to end. So a small one is put after the user's, and what it holds comes out last
/// only if all before it ended properly.
/// </remarks>
internal static class Gzip
{
    private static ReadOnlySpan<byte> Seal => "\0the end of the file\0"u8;

    /// <exception cref="PanelException">The file is cut off, damaged, or too large.</exception>
    public static void Check(Stream file)
    {
        using MemoryStream packedSeal = new();
        using (GZipStream packer = new(packedSeal, CompressionLevel.Fastest, leaveOpen: true))
        {
            packer.Write(Seal);
        }

        packedSeal.Position = 0;
        using GZipStream content = new(new Joined(file, packedSeal), CompressionMode.Decompress);
        byte[] buffer = new byte[1 << 16];
        long length = 0;
        try
        {
            // The start of the buffer keeps the last bytes that were read.
            for (int count; (count = content.Read(buffer.AsSpan(Seal.Length))) > 0; length += count)
            {
                PanelSource.CheckSize(length);
                buffer.AsSpan(count, Seal.Length).CopyTo(buffer);
            }
        }
        catch (InvalidDataException)
        {
            Array.Clear(buffer);
        }

        if (!buffer.AsSpan().StartsWith(Seal))
        {
            throw new PanelException(
                $"The gzip file is cut off or damaged at or before byte {file.Position}. Compress or copy it again.");
        }
    }

    private sealed class Joined(Stream first, Stream second) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count) =>
            first.Read(buffer, offset, count) is > 0 and var read ? read : second.Read(buffer, offset, count);

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
