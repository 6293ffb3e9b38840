using System.Text;

namespace Entrepot.Tests.Panels;

/// <summary>Writes the toy panel as a .dta file: a text id, then a column of each numeric type but long.</summary>
internal sealed class StataFile(int release, bool isBigEndian, bool hasLongIds = false)
{
    private const int IdWidth = 12;

    private readonly List<byte> bytes = [];
    private readonly bool isTagged = release >= 117;
    private readonly Encoding encoding = release >= 118 ? Encoding.UTF8 : Encoding.Latin1;

    public (string Format, Func<int, int> Stored) Years { get; init; } = ("%ty", year => year);

    public byte[] Write()
    {
        int count = Toy.Names.Length, nameWidth = release >= 118 ? 129 : 33;
        WriteHeader(count);
        int[] types = isTagged
            ? [hasLongIds ? 32768 : IdWidth, 65529, 65526, 65530, 65527]
            : [IdWidth, 252, 255, 251, 254];
        Part("variable_types", () => Array.ForEach(types, type => Number(type, isTagged ? 2 : 1)));
        Part("varnames", () => Array.ForEach(Toy.Names, name => Text(name, nameWidth)));
        Part("sortlist", () => Text("", (count + 1) * (release == 119 ? 4 : 2)));
        Part("formats", () => Array.ForEach(
            ["%9s", Years.Format, "%9.0g", "%9.0g", "%9.0g"],
            format => Text(format, release switch { 113 => 12, >= 118 => 57, _ => 49 })));
        Part("value_label_names", () => Text("", count * nameWidth));
        Part("variable_labels", () => Text("", count * (release >= 118 ? 321 : 81)));
        Part("characteristics", WriteNote);
        Part("data", WriteRows);
        Part("strls", WriteLongIds);
        Tag("<value_labels></value_labels></stata_dta>");
        return [.. bytes];
    }

    private void WriteHeader(int count)
    {
        Tag($"<stata_dta><header><release>{release}</release><byteorder>{(isBigEndian ? "MSF" : "LSF")}</byteorder>");
        bytes.AddRange(isTagged ? [] : [(byte)release, (byte)(isBigEndian ? 1 : 2), 1, 0]);
        Part("K", () => Number(count, release == 119 ? 4 : 2));
        Part("N", () => Number(Toy.Rows.Length, release >= 118 ? 8 : 4));
        Part("label", () => Text("", release switch { < 117 => 81, 117 => 1, _ => 2 }));
        Part("timestamp", () => Text("", isTagged ? 1 : 18));
        Tag("</header>");
        Part("map", () => Text("", isTagged ? 14 * 8 : 0));
    }

    private void WriteNote()
    {
        bytes.AddRange(isTagged ? [] : [1]);
        Part("ch", () =>
        {
            Number(300, 4);
            Text("_dta", 300);
        });
        Text("", isTagged ? 0 : 5);
    }

    private void WriteRows()
    {
        int split = release switch { 117 => 4, 118 => 2, _ => 3 };
        foreach ((int index, var row) in Toy.Rows.Index())
        {
            if (hasLongIds)
            {
                Number(1, split);
                Number(Array.FindIndex(Toy.Rows, first => first.Id == row.Id) + 1, 8 - split);
            }
            else
            {
                Text($"{row.Id}\0junk{index}", IdWidth);
            }

            // The missing values are .z for a byte and . for a float.
            Number(Years.Stored(row.Year), 2);
            Number(BitConverter.DoubleToInt64Bits(row.Revenue!.Value), 8);
            Number((long)(row.Employment ?? 127), 1);
            Number(row.Exports is { } exports ? BitConverter.SingleToInt32Bits((float)exports) : 0x7F000000, 4);
        }
    }

    private void WriteLongIds()
    {
        foreach ((int index, var row) in Toy.Rows.Index().DistinctBy(entry => entry.Item.Id).Where(_ => hasLongIds))
        {
            Tag("GSO");
            Number(1, 4);
            Number(index + 1, release == 117 ? 4 : 8);
            Number(130, 1);
            Number(encoding.GetByteCount(row.Id) + 1, 4);
            Text(row.Id, encoding.GetByteCount(row.Id) + 1);
        }
    }

    private void Part(string name, Action write)
    {
        Tag($"<{name}>");
        write();
        Tag($"</{name}>");
    }

    private void Tag(string tag) => bytes.AddRange(isTagged ? Encoding.ASCII.GetBytes(tag) : []);

    private void Text(string text, int width) =>
        bytes.AddRange(encoding.GetBytes(text).Concat(new byte[width]).Take(width));

    private void Number(long value, int width) => bytes.AddRange(
        Enumerable.Range(0, width).Select(index => (byte)(value >> (8 * (isBigEndian ? width - 1 - index : index)))));
}
