using System.CommandLine;
using Entrepot.Analysis;
using Entrepot.Cli.Views;
using Entrepot.IO;
using Entrepot.IO.Sweeps;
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
        SweepArguments sweeping = new(command);
        command.SetAction(parsed =>
        {
            Scenario scenario = input.ReadWithAnySweep(parsed.GetRequiredValue(input.File), parsed);
            (string? folder, int? threads) = (parsed.GetValue(output), parsed.GetValue(input.Threads));
            if (scenario.HasSweep)
            {
                SweepPlan plan = sweeping.Read(parsed, hasFolder: folder is not null, threads);
                SweepJob job = new(scenario, parsed.GetValue(input.Verify), threads ?? Environment.ProcessorCount);
                SweepCommand sweep = new(job, parsed.GetValue(json), terminal);
                return folder is null ? sweep.Run() : sweep.Run(folder, plan);
            }

            sweeping.Refuse(parsed);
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
        terminal.Warn(result.Warnings);
    }
}
