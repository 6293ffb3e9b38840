using System.Text.RegularExpressions;
using Entrepot.Modeling;

namespace Entrepot.Cli.Slurm;

/// <summary>The options that go to sbatch.</summary>
internal static partial class SbatchOptions
{
    /// <summary>With these, the jobs would not be the ones that the sweep needs.</summary>
    private static readonly string[] Reserved = ["--array", "-a", "--wait", "-W", "--wrap", "--quiet", "-Q"];

    /// <summary>Splits a user's text before each dash that starts a word, so a value may have spaces.</summary>
    /// <exception cref="UsageException">It is no list of options, or has one that Entrepot sets.</exception>
    public static IEnumerable<string> Parse(string text) => Boundary().Split(text.Trim()).SelectMany(option =>
    {
        Match parts = Option().Match(option);
        string name = parts.Groups["name"].Value;
        return !parts.Success
                ? throw new UsageException(
                    $"--sbatch takes sbatch's options, as in --sbatch \"--time=30\", not {Words.Quote(option)}.")
            : Reserved.Contains(name) ? throw new UsageException($"Entrepot decides on sbatch's {name}. Remove it.")
            : parts.Groups["apart"].Success ? [name, parts.Groups["apart"].Value]
            : new[] { option };
    });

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

    [GeneratedRegex(@"\s+(?=--?[A-Za-z])")]
    private static partial Regex Boundary();

    [GeneratedRegex(@"^(?<name>--[A-Za-z][\w-]*|-[A-Za-z])(\s+(?<apart>.+))?", RegexOptions.Singleline)]
    private static partial Regex Option();
}
