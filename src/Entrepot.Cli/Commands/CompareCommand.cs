using System.CommandLine;
using Entrepot.Analysis;
using Entrepot.Cli.Views;
using Entrepot.IO.Reporting;
using Entrepot.IO.Reporting.Results;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot compare</c>: solves scenarios of any models, and sets them side by side.</summary>
internal static class CompareCommand
{
    private const int MostScenarios = 100;

    public static Command Create(Terminal terminal, IReadOnlyList<Model> models)
    {
        ScenarioArguments input = new(terminal, models);
        Argument<string[]> files = new("SCENARIO")
        {
            Arity = ArgumentArity.OneOrMore,
            Description = "TOML or JSON files.",
        };
        Option<bool> json = CommonArguments.Json();
        Option<string> output = new("--out")
        {
            HelpName = "DIR",
            Description = "Write a report, figures and tables there.",
        };

        Command command = new("compare", "Set scenarios of any models side by side.")
        {
            files,
            json,
            output,
            input.Overrides,
            input.Verify,
            input.Threads,
        };
        command.SetAction(parsed =>
        {
            string[] names = parsed.GetRequiredValue(files);
            Scenario[] scenarios = ReadAll(names, name => input.Read(name, parsed));
            string? folder = parsed.GetValue(output);
            if (folder is not null)
            {
                OutputFolder.Check(folder, [EarlierResult.Json, ReportFiles.Page, ReportFiles.Tables]);
            }

            Comparison comparison = terminal.WithProgress("Solving", () =>
                new Comparison([
                    .. names.Zip(scenarios, (name, scenario) =>
                        (name, Named(name, () => input.Solve(scenario, parsed)))),
                ]));
            if (folder is not null)
            {
                ComparisonFiles.Save(comparison, folder);
            }

            if (parsed.GetValue(json))
            {
                JsonText.Send(terminal.Write, writer => ComparisonFiles.Write(writer, comparison));
                terminal.Warn(ComparisonTables.Warnings(comparison));
            }
            else
            {
                terminal.Write(ComparisonView.Of(comparison, folder).Render(terminal.UsesColor));
            }

            return ExitCode.Done;
        });
        return command;
    }

    /// <summary>The mistakes of all files come in one run.</summary>
    private static Scenario[] ReadAll(string[] names, Func<string, Scenario> read)
    {
        if (names.Length > MostScenarios)
        {
            throw new UsageException($"At most {MostScenarios} scenarios can be compared at once.");
        }

        List<Scenario> scenarios = [];
        List<Mistake> mistakes = [];
        foreach (string name in names)
        {
            try
            {
                scenarios.Add(read(name));
            }
            catch (ScenarioException failure)
            {
                mistakes.AddRange(failure.Mistakes);
            }
        }

        return mistakes.Count == 0 ? [.. scenarios] : throw new ScenarioException(mistakes);
    }

    /// <summary>A failure says which of the scenarios it is about.</summary>
    private static Result Named(string name, Func<Result> solve)
    {
        try
        {
            return solve();
        }
        catch (EntrepotException failure)
        {
            string message = $"{Words.Printable(name)}: {failure.Message}";
            throw failure is SolverException ? new SolverException(message) : new NoEquilibriumException(message);
        }
    }
}
