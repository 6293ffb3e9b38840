using System.Numerics;
using System.Runtime.InteropServices;

namespace Entrepot.IO.Writing;

/// <summary>
/// The list, kept in an output folder, of the files that Entrepot wrote there. Each has a fingerprint, so a file that
/// the user has since changed is the user's own.
/// </summary>
internal static class WrittenFiles
{
    public const string List = ".written-by-entrepot";

    /// <summary>
    /// The fingerprint of <c>result.json</c>. It holds the time taken, which would make the list differ between runs.
    /// </summary>
    private const string Any = "-";

    /// <summary>The list's line for a file.</summary>
    public static string EntryOf(string folder, string name) =>
        $"{(name == EarlierResult.Json ? Any : Fingerprint(Path.Combine(folder, name)))} {name}";

    /// <summary>The files that are still as they were written; null if the folder has no list.</summary>
    public static string[]? UnchangedIn(string folder) => !File.Exists(Path.Combine(folder, List)) ? null :
    [
        .. from entry in File.ReadLines(Path.Combine(folder, List))
           let name = entry[(entry.IndexOf(' ') + 1)..]
           where IsInside(name) && File.Exists(Path.Combine(folder, name)) && EntryOf(folder, name) == entry
           select name,
    ];

    private static bool IsInside(string name) => name.Split('/').All(part =>
        part is [not '.', ..] && part.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.'));

    /// <summary>The length and the CRC-32C, which tell an edit and cost little even for a sweep's table.</summary>
    private static string Fingerprint(string path)
    {
        using FileStream stream = File.OpenRead(path);
        byte[] buffer = new byte[1 << 16];
        uint sum = uint.MaxValue;
        for (int count; (count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)) > 0;)
        {
            buffer.AsSpan(count).Clear();
            foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(buffer)[..((count + 7) / 8)])
            {
                sum = BitOperations.Crc32C(sum, word);
            }
        }

        return $"{stream.Length}-{sum:x8}";
    }
}
