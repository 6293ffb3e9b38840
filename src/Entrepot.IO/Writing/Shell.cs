namespace Entrepot.IO.Writing;

/// <summary>Commands as a POSIX shell reads them.</summary>
internal static class Shell
{
    /// <summary>The line from which a program receives exactly these words.</summary>
    public static string Line(params IEnumerable<string> words) => string.Join(' ', words.Select(Quoted));

    private static string Quoted(string word) =>
        word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "-_./=:,+".Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
