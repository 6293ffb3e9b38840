using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>A file's content, which can be read from its start any number of times.</summary>
internal sealed class PanelSource(Func<Stream> open)
{
    public static PanelSource Of(Stream stream) => stream.CanSeek
        ? new PanelSource(() =>
        {
            stream.Position = 0;
            return stream;
        })
        : throw new PanelException("The panel must be a file.");

    public void ReadInto(RowIntake intake)
    {
        byte[] start = new byte[4];
        open().ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        DelimitedReader.Read(open, PanelText.Guess(start), intake);
    }
}
