using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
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
        Argument<string> file = new("SCENARIO") { Description = "A TOML or JSON file, or - for standard input." };
        Option<bool> json = CommonArguments.Json();
        Option<string> output = new("--out")
        {
            HelpName = "DIR",
            Description = "Write result.json, scenario.toml and CSV files there.",
        };
        Option<string[]> overrides = new("--set")
        {
            HelpName = "KEY=VALUE",
            Description = "Override the file, as in reform.tariff=0.25. Repeatable.",
        };
        Option<int?> threads = new("--threads")
        {
            HelpName = "N",
            Description = "Use at most N threads. Results never depend on it.",
            CustomParser = ParseThreads,
        };

        Command command = new("run", "Solve a scenario.") { file, json, output, overrides, threads };
        command.SetAction(parsed =>
        {
            Scenario scenario = Read(parsed.GetRequiredValue(file), parsed.GetValue(overrides) ?? [], models, terminal);
            string? folder = parsed.GetValue(output);
            if (folder is not null)
            {
                ResultFiles.CheckFolder(folder);
            }

            Result result = terminal.WithProgress("Solving", () => Solver.Run(scenario, parsed.GetValue(threads)));
            if (folder is not null)
            {
                ResultFiles.Write(result, folder);
            }

            Show(result, parsed.GetValue(json), folder, terminal);
            return ExitCode.Done;
        });
        return command;
    }

    private static Scenario Read(string file, string[] overrides, IReadOnlyList<Model> models, Terminal terminal) =>
        file == "-"
            ? ScenarioFile.Read(terminal.Input, "<stdin>", models, overrides)
            : ScenarioFile.Read(file, models, overrides);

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

    private static int? ParseThreads(ArgumentResult argument)
    {
        string text = argument.Tokens[0].Value;
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count >= 1)
        {
            return count;
        }

        argument.AddError($"--threads must be a whole number of at least 1, not {Words.Quote(text)}.");
        return null;
    }
}
