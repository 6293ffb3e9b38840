using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Entrepot.Cli.Commands;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Models;

namespace Entrepot.Cli;

/// <summary>Parses the arguments, runs a command, and turns every failure into a message and an exit code.</summary>
public static class CommandLine
{
    private const string Name = "entrepot";

    /// <summary>Runs the <c>entrepot</c> command on this process's standard streams.</summary>
    /// <param name="arguments">The arguments, such as <c>run scenario.toml</c>.</param>
    /// <param name="ownModels">Models of your own, which it then knows beside those of the catalog.</param>
    /// <returns>The exit code.</returns>
    public static int Run(string[] arguments, params IEnumerable<Model> ownModels) =>
        Run(arguments, Terminal.OfProcess(), ownModels);

    internal static int Run(string[] arguments, Terminal terminal, params IEnumerable<Model> ownModels)
    {
        foreach (Model own in ownModels)
        {
            own.CheckDeclarations();
            if (ownModels.Concat(Catalog.All).Count(model => model.Name == own.Name) > 1)
            {
                throw new ArgumentException($"There is already a model called {own.Name}.", nameof(ownModels));
            }
        }

        try
        {
            return Dispatch(arguments.Length > 0 ? arguments : ["--help"], terminal, [.. ownModels, .. Catalog.All]);
        }
        catch (Exception failure)
            when (failure is EntrepotException or UsageException or IOException or UnauthorizedAccessException)
        {
            terminal.Complain(failure.Message);
            return failure is SolverException ? ExitCode.SolverFailed : ExitCode.BadInput;
        }
        catch (Exception failure) when (!ownModels.Any())
        {
            // The author of a new model is better served by the stack trace.
            terminal.Complain(
                $"Entrepot {Product.Version} has a bug: {failure.GetType().Name}: {Words.Printable(failure.Message)}\n"
                + "Please report it, with the command and the scenario.");
            return ExitCode.Bug;
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal, IReadOnlyList<Model> models)
    {
        ParseResult parsed = ParseAsRun(arguments, terminal, models) ?? Parse(AllCommands(terminal, models), arguments);
        UsageException.ThrowIfWrong(parsed);

        using StringWriter help = new();
        int code = parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = help });
        terminal.Write(help.ToString());
        return code;
    }

    /// <summary>A sound <c>run</c>, read without the help and the other commands, which are slow to set up.</summary>
    /// <returns>Null for anything else, and if some value might be a call for help, such as -h or /?.</returns>
    private static ParseResult? ParseAsRun(string[] arguments, Terminal terminal, IReadOnlyList<Model> models) =>
        arguments[0] == "run"
        && Parse(new Command(Name) { RunCommand.Create(terminal, models) }, arguments) is { Errors.Count: 0 } parsed
        && !parsed.Tokens.Any(token => token is { Type: TokenType.Argument, Value: ['-', _, ..] or ['/', _] })
            ? parsed
            : null;

    private static Command AllCommands(Terminal terminal, IReadOnlyList<Model> models) =>
        new(Name, "Dynamic trade models with heterogeneous firms.")
        {
            RunCommand.Create(terminal, models),
            NewCommand.Create(terminal, models),
            ModelsCommand.Create(terminal, models),
            CompareCommand.Create(terminal, models),
            SimulateCommand.Create(terminal, models),
            MomentsCommand.Create(terminal),
            EstimateCommand.Create(terminal),
            ReplicateCommand.Create(terminal),
            SchemaCommand.Create(terminal, models),
            new HelpOption(),
            new VersionOption(),
        };

    // Without the replacer, a file whose name starts with @ is not read as more arguments.
    private static ParseResult Parse(Command root, string[] arguments) =>
        root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
}
