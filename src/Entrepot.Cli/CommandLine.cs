using System.CommandLine;
using System.CommandLine.Help;
using Entrepot.Cli.Commands;
using Entrepot.IO;
using Entrepot.Modeling;

namespace Entrepot.Cli;

/// <summary>Parses the arguments, runs a command, and turns every failure into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return Dispatch(arguments.Length > 0 ? arguments : ["--help"], terminal);
        }
        catch (Exception failure) when (failure is EntrepotException or UsageException or IOException)
        {
            terminal.Complain(failure.Message);
            return failure is SolverException ? ExitCode.SolverFailed : ExitCode.BadInput;
        }
        catch (Exception failure)
        {
            terminal.Complain(
                $"Entrepot {Product.Version} has a bug: {failure.GetType().Name}: {Words.Printable(failure.Message)}\n"
                + "Please report it, with the command and the scenario.");
            return ExitCode.Bug;
        }
    }

    private static int Dispatch(string[] arguments, Terminal terminal)
    {
        Command root = new("entrepot", "Dynamic trade models with heterogeneous firms.")
        {
            RunCommand.Create(terminal),
            NewCommand.Create(terminal),
            ModelsCommand.Create(terminal),
            new HelpOption(),
            new VersionOption(),
        };

        // Without this, a file whose name starts with @ would be read as more arguments.
        ParseResult parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        UsageException.ThrowIfWrong(parsed);

        using StringWriter help = new();
        int code = parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = help });
        terminal.Write(help.ToString());
        return code;
    }
}
