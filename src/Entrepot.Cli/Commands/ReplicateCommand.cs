using System.CommandLine;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Replication;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot replicate</c>: recomputes the papers, and sets each printed number beside ours.</summary>
internal static class ReplicateCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string?> name = new("MODEL")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "Only this model's paper, with every number shown.",
        };
        Option<bool> json = CommonArguments.Json();
        Option<int?> threads = CommonArguments.Threads();

        Command command = new("replicate", "Recompute the papers' tables and figures.") { name, json, threads };
        command.SetAction(parsed =>
        {
            IReadOnlyList<Paper> papers = parsed.GetValue(name) is { } given ? [PaperOf(given)] : Papers.All;
            int allowed = parsed.GetValue(threads) ?? Environment.ProcessorCount;
            Replica[] replicas =
            [
                .. papers.Select(paper =>
                    terminal.WithProgress($"Replicating {paper.Model}", () => Replica.Of(paper, allowed))),
            ];
            JsonText.Send(terminal.Write, writer => ReplicaJson.Write(writer, replicas));
            return ExitCode.Done;
        });
        return command;
    }

    private static Paper PaperOf(string name)
    {
        Model model = CommonArguments.ModelNamed(name, [.. Papers.All.Select(paper => paper.Model)]);
        return Papers.All.Single(paper => paper.Model == model);
    }
}
