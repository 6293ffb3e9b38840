using System.CommandLine;
using Entrepot.IO.Writing;
using Entrepot.Modeling;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot schema</c>: prints the JSON Schema of scenarios.</summary>
internal static class SchemaCommand
{
    public static Command Create(Terminal terminal, IReadOnlyList<Model> models)
    {
        // It prints JSON either way, but every command takes the option.
        Command command = new("schema", "Print the JSON Schema of scenarios, for editors.") { CommonArguments.Json() };
        command.SetAction(_ =>
        {
            terminal.Write(ScenarioSchema.Write(models));
            return ExitCode.Done;
        });
        return command;
    }
}
