using System.CommandLine;
using Entrepot.Cli.Views;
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
            Description = "Only this model's paper.",
        };
        Option<bool> json = CommonArguments.Json();
        Option<string> output = new("--out")
        {
            HelpName = "DIR",
            Description = "Write a report, figures, LaTeX tables, JSON and CSV there.",
        };
        Option<int?> threads = CommonArguments.Threads();

        Command command = new("replicate", "Recompute the papers' tables and figures.")
        {
            name,
            json,
            output,
            threads,
        };
        command.SetAction(parsed =>
        {
            IReadOnlyList<Paper> papers = parsed.GetValue(name) is { } given ? [PaperOf(given)] : Papers.All;
            string? folder = parsed.GetValue(output);
            if (folder is not null)
            {
                ReplicaFiles.Check(folder);
            }

            int allowed = parsed.GetValue(threads) ?? Environment.ProcessorCount;
            Replica[] replicas =
            [
                .. papers.Select(paper =>
                    terminal.WithProgress($"Replicating {paper.Model}", () => Replica.Of(paper, allowed))),
            ];
            if (folder is not null)
            {
                ReplicaFiles.Save(replicas, folder);
            }

            if (parsed.GetValue(json))
            {
                JsonText.Send(terminal.Write, writer => ReplicaJson.Write(writer, replicas));
            }
            else
            {
                terminal.Write(ReplicaView.Of(replicas, folder).Render(terminal.UsesColor));
            }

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
