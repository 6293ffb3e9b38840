using System.Text;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels.Stata;

/// <summary>
/// All that precedes the rows of a .dta file. Formats 113 to 115 have their parts back to back; 117 to 119 have the
/// same parts between tags. The map of offsets in those is not used, since some programs write it wrongly.
/// </summary>
internal sealed class StataLayout
{
    private const int MostVariables = 120_000;
    private const int MapBytes = 14 * 8;

    private readonly ByteCursor file;

    /// <summary>Reads up to the first row.</summary>
    /// <exception cref="PanelException">The file is damaged, or in another format.</exception>
    public StataLayout(ByteCursor file)
    {
        this.file = file;
        IsTagged = file.Accept("<stata_dta>");
        Release = ReadRelease();
        Encoding = Release >= 118 ? PanelText.Utf8OrWindows1252 : PanelText.Windows1252;
        (int count, Rows) = IsTagged ? ReadTaggedHeader() : ReadBinaryHeader();

        int nameBytes = Release >= 118 ? 129 : 33;
        int formatBytes = Release switch { 113 => 12, >= 118 => 57, _ => 49 };
        (StataType Type, int Width)[] types = ReadList("variable_types", count, ReadType);
        string[] names = ReadList("varnames", count, () => Decode(file.Read(nameBytes)));
        SkipPart("sortlist", (count + 1) * (Release == 119 ? 4 : 2));
        string[] formats = ReadList("formats", count, () => Decode(file.Read(formatBytes)));
        SkipPart("value_label_names", count * nameBytes);
        SkipPart("variable_labels", count * (Release >= 118 ? 321 : 81));
        SkipNotes();
        Tag("<data>");

        Variables = new StataVariable[count];
        foreach ((int index, (StataType type, int width)) in types.Index())
        {
            Variables[index] = new StataVariable(names[index], type, RowBytes, width, formats[index]);
            RowBytes += width;
        }

        file.RequireRows(Rows, RowBytes);
    }

    public int Release { get; }

    public bool IsTagged { get; }

    public long Rows { get; }

    public int RowBytes { get; }

    public StataVariable[] Variables { get; }

    public Encoding Encoding { get; }

    /// <summary>Whether a file starts like a .dta of any format: with a tag, or a format, a byte order and 1.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> start) =>
        start.StartsWith("<stata_dta>"u8) || start is [>= 102 and <= 116, <= 2, 1, ..];

    /// <summary>Bytes after a text's NUL are junk.</summary>
    public static ReadOnlySpan<byte> BeforeNul(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf((byte)0) is >= 0 and var end ? bytes[..end] : bytes;

    public string Decode(ReadOnlySpan<byte> bytes) => Encoding.GetString(BeforeNul(bytes));

    private int ReadRelease()
    {
        Tag("<header><release>");
        string release = IsTagged ? Encoding.Latin1.GetString(file.Read(3)) : $"{file.ReadNumber(1)}";
        return (IsTagged, release) is (false, "113" or "114" or "115") or (true, "117" or "118" or "119")
            ? int.Parse(release, System.Globalization.CultureInfo.InvariantCulture)
            : throw new PanelException(
                $"This is a Stata file of format {Words.Printable(release)}, and Entrepot reads formats 113 to 119. "
                + "In Stata, save it with `saveold FILE, version(13)`, or export it as CSV.");
    }

    private (int Variables, long Rows) ReadBinaryHeader()
    {
        const int LabelAndTime = 81 + 18;
        file.IsBigEndian = file.Read(3)[0] == 1;
        (int, long) size = (Checked(file.ReadNumber(2)), file.ReadNumber(4));
        file.Skip(LabelAndTime);
        return size;
    }

    private (int Variables, long Rows) ReadTaggedHeader()
    {
        file.Expect("</release><byteorder>");
        file.IsBigEndian = file.Accept("MSF");
        file.Expect($"{(file.IsBigEndian ? "" : "LSF")}</byteorder><K>");
        int variables = Checked(file.ReadNumber(Release == 119 ? 4 : 2));
        file.Expect("</K><N>");
        long rows = file.ReadNumber(Release == 117 ? 4 : 8);
        file.Expect("</N><label>");
        file.Skip(file.ReadNumber(Release == 117 ? 1 : 2));
        file.Expect("</label><timestamp>");
        file.Skip(file.ReadNumber(1));
        file.Expect("</timestamp></header>");
        SkipPart("map", MapBytes);
        return (variables, rows);
    }

    private int Checked(long variables) =>
        variables is > 0 and <= MostVariables ? (int)variables : throw file.Damaged($"{variables} variables");

    private (StataType, int) ReadType() => (IsTagged, file.ReadNumber(IsTagged ? 2 : 1)) switch
    {
        (false, 251) or (true, 65530) => (StataType.Byte, 1),
        (false, 252) or (true, 65529) => (StataType.Int, 2),
        (false, 253) or (true, 65528) => (StataType.Long, 4),
        (false, 254) or (true, 65527) => (StataType.Float, 4),
        (false, 255) or (true, 65526) => (StataType.Double, 8),
        (true, 32768) => (StataType.LongText, 8),
        (false, >= 1 and <= 244 and var width) => (StataType.Text, (int)width),
        (true, >= 1 and <= 2045 and var width) => (StataType.Text, (int)width),
        (_, var code) => throw file.Damaged($"the unknown type {code}"),
    };

    private void SkipNotes()
    {
        Tag("<characteristics>");
        while (IsTagged ? file.Accept("<ch>") : file.ReadNumber(1) != 0)
        {
            file.Skip(file.ReadNumber(4));
            Tag("</ch>");
        }

        Tag("</characteristics>");
        if (!IsTagged && file.ReadNumber(4) != 0)
        {
            throw file.Damaged("no end to its notes");
        }
    }

    private T[] ReadList<T>(string part, int count, Func<T> read)
    {
        Tag($"<{part}>");
        T[] items = [.. Enumerable.Range(0, count).Select(_ => read())];
        Tag($"</{part}>");
        return items;
    }

    private void SkipPart(string part, int bytes)
    {
        Tag($"<{part}>");
        file.Skip(bytes);
        Tag($"</{part}>");
    }

    private void Tag(string tag) => file.Expect(IsTagged ? tag : "");
}
