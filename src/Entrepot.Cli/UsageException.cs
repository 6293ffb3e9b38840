using System.CommandLine;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli;

/// <summary>The command line is wrong.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    public static void ThrowIfWrong(ParseResult parsed)
    {
        if (parsed.Errors.Count == 0)
        {
            return;
        }

        Command command = parsed.CommandResult.Command;
        bool isRoot = parsed.CommandResult == parsed.RootCommandResult;
        string help = $"entrepot {(isRoot ? "" : command.Name + " ")}--help";

        // A mistyped option may have been taken for the command's argument, which pushes the real one out.
        string? stray = parsed.CommandResult.Tokens.Select(token => token.Value)
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal));
        string problem =
            isRoot && parsed.UnmatchedTokens is [var word, ..]
                ? $"Unknown command {Words.Quote(word)}. "
                    + $"{Spelling.Advice(word, command.Subcommands.Select(known => known.Name), help)}"
            : stray is not null
                ? $"Unknown option {Words.Quote(stray)}. "
                    + $"{Spelling.Advice(stray, command.Options.Select(known => known.Name), help)}"
            : string.Join('\n', parsed.Errors.Select(error => Words.Printable(error.Message)));
        throw new UsageException(
            problem.Contains(help, StringComparison.Ordinal) ? problem : $"{problem}\nSee `{help}`.");
    }
}
