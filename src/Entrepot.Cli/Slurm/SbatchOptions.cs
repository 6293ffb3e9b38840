using System.Text.RegularExpressions;
using Entrepot.Modeling;

namespace Entrepot.Cli.Slurm;

/// <summary>The options that go to sbatch.</summary>
internal static partial class SbatchOptions
{
    /// <summary>With these, the jobs would not be the ones that the sweep needs.</summary>
    private static readonly string[] Reserved = ["--array", "-a", "--wait", "-W", "--wrap", "--quiet", "-Q"];

    /// <summary>Splits a user's text into words as a shell would: at spaces, unless they are in quotes.</summary>
    /// <exception cref="UsageException">It is no list of options, or has one that Entrepot sets.</exception>
    public static IEnumerable<string> Parse(string text)
    {
        if (!string.IsNullOrWhiteSpace(Word().Replace(text, "")))
        {
            throw new UsageException($"--sbatch has a quote that is not closed, in {Words.Quote(text)}.");
        }

        string[] words = [.. Word().Matches(text).Select(word => InQuotes().Replace(word.Value, "$1$2"))];
        foreach ((string word, string before) in words.Zip(words.Prepend("")))
        {
            if (!word.StartsWith('-') && !NameAlone().IsMatch(before))
            {
                throw new UsageException(
                    $"--sbatch takes sbatch's options, as in --sbatch \"--time=30 --comment='my sweep'\", not "
                    + $"{Words.Quote(word)}.");
            }

            if (Reserved.FirstOrDefault(option => Names(word, option)) is { } reserved)
            {
                throw new UsageException($"Entrepot decides on sbatch's {reserved}. Remove it.");
            }
        }

        return words;
    }

    /// <summary>The tasks of an array, with neighbours joined: <c>--array=0-3,7</c>.</summary>
    public static string Array(IEnumerable<int> tasks) => "--array=" + string.Join(',', Words.EachRun(tasks));

    /// <summary>Where a job's output goes.</summary>
    /// <param name="folder">The full path of the folder.</param>
    /// <param name="name">The start of the file's name.</param>
    /// <param name="pattern">The rest of it, in sbatch's replacement symbols.</param>
    /// <remarks>
    /// Slurm reads % as a symbol all along the path. If the path has a backslash it reads none, and drops a backslash
    /// that is not doubled; all tasks then share one file.
    /// </remarks>
    public static string[] Output(string folder, string name, string pattern) =>
    [
        folder.Contains('\\', StringComparison.Ordinal)
            ? $"--output={folder.Replace(@"\", @"\\", StringComparison.Ordinal)}/{name}.log"
            : $"--output={folder.Replace("%", "%%", StringComparison.Ordinal)}/{name}-{pattern}.log",
        "--open-mode=append",
    ];

    /// <summary>A long option may be cut short, and a short one may run into its value.</summary>
    private static bool Names(string word, string option) => word is ['-', '-', not '=', ..]
        ? option.StartsWith(word.Split('=')[0], StringComparison.Ordinal)
        : word.StartsWith(option, StringComparison.Ordinal);

    [GeneratedRegex("""(?:[^\s'"]|'[^']*'|"[^"]*")+""")]
    private static partial Regex Word();

    [GeneratedRegex("""(?:'([^']*)'|"([^"]*)")""")]
    private static partial Regex InQuotes();

    /// <summary>An option whose value may be the next word.</summary>
    [GeneratedRegex("^(?:--[^=]+|-.)$")]
    private static partial Regex NameAlone();
}
