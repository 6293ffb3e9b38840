using System.IO.Compression;
using Entrepot.IO.Panels.Stata;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>A file's content, unpacked, which can be read from its start any number of times.</summary>
/// <remarks>Nothing is unpacked to disk, because panels are often confidential.</remarks>
internal sealed class PanelSource
{
    private const long MostUnpackedBytes = 32_000_000_000;
    private const int MostBytesInMemory = 2_000_000_000;
    private const int MostWrappings = 3;

    private readonly Func<Stream> open;
    private readonly byte[] start = new byte[16];

    private PanelSource(Func<Stream> open)
    {
        this.open = open;
        open().ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
    }

    /// <summary>What the first bytes mark as a format that Entrepot does not read.</summary>
    private string? OtherFormat => start switch
    {
        [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => "compressed with bzip2",
        [0xFD, (byte)'7', (byte)'z', ..] => "compressed with xz",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "compressed with Zstandard",
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "compressed with 7-Zip",
        [(byte)'$', (byte)'F', (byte)'L', (byte)'2' or (byte)'3', ..] => "in the format of SPSS",
        [(byte)'X', (byte)'\n', 0, ..] or [(byte)'R', (byte)'D', (byte)'X', _, (byte)'\n', ..] => "in the format of R",
        _ => null,
    };

    public static PanelSource Of(Stream stream)
    {
        PanelSource source = Rewinding(Seekable(stream));
        for (int count = 0; count < MostWrappings; count++)
        {
            source = source.Unpacked() ?? source;
        }

        return source;
    }

    public static void CheckSize(long unpackedBytes)
    {
        if (unpackedBytes > MostUnpackedBytes)
        {
            throw new PanelException("The file unpacks to more than 32 GB, which is the limit. Drop unused columns.");
        }
    }

    public void ReadInto(RowIntake intake)
    {
        if (start is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            ExcelReader.Read(Seekable(open()), intake);
        }
        else if (intake.Plan.Given.Sheet is not null)
        {
            throw new PanelException("This is not an Excel workbook, so it has no sheets. Leave out --sheet.");
        }
        else if (start is [(byte)'P', (byte)'A', (byte)'R', (byte)'1', 0x15 or < 9, ..])
        {
            ParquetPanelReader.Read(Seekable(open()), intake);
        }
        else if (StataLayout.Recognizes(start))
        {
            StataReader.Read(Seekable(open()), intake);
        }
        else if (OtherFormat is { } other)
        {
            throw new PanelException($"The file is {other}. Save it as CSV, Excel, Parquet or Stata, or gzip that.");
        }
        else
        {
            DelimitedReader.Read(open, PanelText.Guess(start), intake);
        }
    }

    private static PanelSource Rewinding(Stream stream) => new(() =>
    {
        stream.Position = 0;
        return stream;
    });

    /// <summary>The stream itself if it can seek, and otherwise a copy in memory.</summary>
    private static Stream Seekable(Stream stream)
    {
        if (stream.CanSeek)
        {
            return stream;
        }

        MemoryStream copy = new();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            copy.Write(buffer, 0, copy.Length <= MostBytesInMemory ? count : throw new PanelException(
                "A panel that is piped or packed is read in memory, up to 2 GB. Save it as a file of its own."));
        }

        copy.Position = 0;
        return copy;
    }

    /// <summary>The one file in an archive; null if it is a workbook, which is an archive too.</summary>
    private static PanelSource? Unzipped(Stream stream)
    {
        using ZipArchive archive = new(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        // Archives made on a Mac have a hidden twin of each file.
        ZipArchiveEntry[] files = [.. archive.Entries.Where(entry => entry.Name is [not '.', ..])];
        if (files is not [var only])
        {
            throw new PanelException(archive.GetEntry("content.xml") is null
                ? $"The zip archive holds {Words.Count(files.Length)} files. Unpack it, and name the panel's."
                : "This is an OpenDocument file. Save it as .xlsx or CSV.");
        }

        using Stream content = only.Open();
        Stream copy = Seekable(content);
        return copy.Length == only.Length ? Rewinding(copy) : throw new InvalidDataException("Its content is short");
    }

    private PanelSource? Unpacked()
    {
        switch (start)
        {
            case [0x1F, 0x8B, ..]:
                PanelSource packed = Rewinding(Seekable(open()));
                Gzip.Check(packed.open());
                return new(() => new GZipStream(packed.open(), CompressionMode.Decompress, leaveOpen: true));
            case [(byte)'P', (byte)'K', 3, 4, ..]:
                Stream stream = Seekable(open());
                return Foreign.Call("Excel or zip", stream, () => Unzipped(stream));
            default:
                return null;
        }
    }
}
