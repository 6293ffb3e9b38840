using System.Text;
using System.Text.Unicode;
using Entrepot.Scenarios;

namespace Entrepot.IO.Reading;

/// <summary>Turns a file's bytes into text, however an editor saved them.</summary>
internal static class TextDecoder
{
    private const int Windows1252 = 1252;

    public static string Decode(byte[] bytes, string source)
    {
        using StreamReader reader = new(
            new MemoryStream(bytes), GuessWithoutMark(bytes), detectEncodingFromByteOrderMarks: true);
        string text = reader.ReadToEnd().TrimEnd('\0');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new ScenarioException(
                new Mistake(new Origin(source), "this is not a text file. Save the scenario as plain text."))
            : text;
    }

    /// <summary>Drops what editors leave at either end, and makes every line end in a line feed.</summary>
    /// <remarks>A no-break space, pasted from a web page or a PDF, looks like a space and is meant as one.</remarks>
    public static string Normalize(string text) => text.TrimStart('\uFEFF').TrimEnd('\u001A')
        .Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Replace('\u00A0', ' ');

    /// <summary>A wrong guess among code pages garbles only a comment, or a name that is then not found.</summary>
    private static Encoding GuessWithoutMark(byte[] bytes) => bytes switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(Windows1252)!,
    };
}
