using System.Text.RegularExpressions;

namespace Entrepot.Tests.Support;

/// <summary>A line that a page tells its reader to type, and the last whole scenario shown above it.</summary>
internal sealed record ShownCommand(string Line, string? Scenario);

/// <summary>Finds the commands and the code in the README and the docs.</summary>
internal static partial class Manual
{
    public static IEnumerable<string> Pages => ["README.md", .. Repository.Files("docs", "*.md")];

    /// <summary>The lines of shell blocks, and the indented lines that start with a program's name.</summary>
    public static IEnumerable<ShownCommand> Commands(string page)
    {
        string? scenario = null;
        foreach (Match block in CodeBlock().Matches(Repository.Read(page)))
        {
            (Group language, string code) = (block.Groups["language"], block.Groups["code"].Value);
            scenario = language.Value == "toml" && code.StartsWith("model", StringComparison.Ordinal) ? code : scenario;
            IEnumerable<string> lines = code.Replace("\\\n", " ", StringComparison.Ordinal)
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Where(line => language.Success ? language.Value is "sh" or "bash" : Program().IsMatch(line))
                .Where(line => line[0] != '#');
            foreach (string line in lines)
            {
                yield return new ShownCommand(Remark().Replace(line, ""), scenario);
            }
        }
    }

    public static IEnumerable<string> Code(string page, string language) =>
        from block in CodeBlock().Matches(Repository.Read(page))
        where block.Groups["language"].Value == language
        select block.Groups["code"].Value;

    [GeneratedRegex(
        @"^```(?<language>\w*)\n(?<code>.*?)^```$|(?<=\n\n)(?<code>(?: {4}[^\n]*\n)+)",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"^(\w+=\S+ )*(entrepot|dotnet|python3|git|cd|tar|export|qsub|sbatch|[\w.]+/[\w/-]+)( |$)")]
    private static partial Regex Program();

    /// <summary>A comment, or words in a second column.</summary>
    [GeneratedRegex(@" +#.*| {2,}[a-z].*")]
    private static partial Regex Remark();
}
