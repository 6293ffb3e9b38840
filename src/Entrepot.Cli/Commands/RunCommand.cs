using System.CommandLine;
using Entrepot.Analysis;
using Entrepot.Cli.Views;
using Entrepot.IO;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot run</c>: solves a scenario.</summary>
internal static class RunCommand
{
    public static Command Create(Terminal terminal, IReadOnlyList<Model> models)
    {
        ScenarioArguments input = new(terminal, models);
        Option<bool> json = CommonArguments.Json();
        Option<string> output = new("--out")
        {
            HelpName = "DIR",
            Description = "Write the result, its tables and figures, and a report there.",
        };

        Command command = new("run", "Solve a scenario.")
        {
            input.File, json, output, input.Overrides, input.Verify, input.Threads,
        };
        command.SetAction(parsed =>
        {
            Scenario scenario = input.Read(parsed);
            string? folder = parsed.GetValue(output);
            if (folder is not null)
            {
                ResultFiles.CheckFolder(folder);
            }

            Result result = terminal.WithProgress("Solving", () => input.Solve(scenario, parsed));
            if (folder is not null)
            {
                ResultFiles.Write(result, folder);
            }

            Show(result, parsed.GetValue(json), folder, terminal);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Show(Result result, bool asJson, string? folder, Terminal terminal)
    {
        if (!asJson)
        {
            terminal.Write(ResultView.Of(result, folder).Render(terminal.UsesColor));
            return;
        }

        ResultJson.Send(result, terminal.Write);
        foreach (string warning in result.Warnings)
        {
            terminal.Complain($"Warning: {warning}");
        }
    }
}
