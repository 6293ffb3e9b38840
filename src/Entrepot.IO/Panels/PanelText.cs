using System.Text;

namespace Entrepot.IO.Panels;

/// <summary>The characters of a text file in UTF-8, UTF-16 or Windows-1252.</summary>
internal sealed class PanelText(Stream stream, Encoding encoding) : TextReader
{
    private readonly StreamReader reader = new(
        stream, encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16, leaveOpen: true);

    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>UTF-8, in which a byte that is not valid is read as Windows-1252. It reads a mix too.</summary>
    public static Encoding Utf8OrWindows1252 =>
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new LegacyFallback());

    /// <summary>Whether the text read so far stops at the end of a line.</summary>
    public bool EndsLine { get; private set; }

    /// <summary>The encoding of a file that starts so, unless a byte-order mark says otherwise.</summary>
    public static Encoding Guess(ReadOnlySpan<byte> start) => start switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8OrWindows1252,
    };

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int count = reader.ReadBlock(buffer);

        // Old DOS programs end a file with Ctrl-Z.
        count = buffer[..count].TrimEnd('\u001A').Length;
        EndsLine = count > 0 ? buffer[count - 1] is '\n' or '\r' : EndsLine;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        reader.Dispose();
        base.Dispose(disposing);
    }

    private sealed class LegacyFallback : DecoderFallback
    {
        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new LegacyLetters();
    }

    private sealed class LegacyLetters : DecoderFallbackBuffer
    {
        private readonly Encoding legacy = Windows1252;
        private string letters = "";
        private int next;

        public override int Remaining => letters.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (letters, next) = (legacy.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => next < letters.Length ? letters[next++] : '\0';

        public override bool MovePrevious() => next > 0 && --next >= 0;
    }
}
