using System.Buffers;

namespace Entrepot.IO.Writing;

/// <summary>Passes bytes on through one small buffer, so that a long result takes no memory of its own size.</summary>
internal sealed class StreamBuffer(Action<ReadOnlySpan<byte>> send) : IBufferWriter<byte>
{
    private byte[] buffer = new byte[1 << 16];

    public void Advance(int count) => send(buffer.AsSpan(0, count));

    public Memory<byte> GetMemory(int sizeHint = 0) => buffer = sizeHint > buffer.Length ? new byte[sizeHint] : buffer;

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
}
