using System.CommandLine;
using Entrepot.Cli.Views;
using Entrepot.IO.Writing;
using Entrepot.Modeling;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot models</c>: lists the models, or describes one.</summary>
internal static class ModelsCommand
{
    public static Command Create(Terminal terminal, IReadOnlyList<Model> models)
    {
        Argument<string?> name = new("MODEL")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "Show this model's parameters and results.",
        };
        Option<bool> json = CommonArguments.Json();

        Command command = new("models", "List the models, or describe one.") { name, json };
        command.SetAction(parsed =>
        {
            Model? model = parsed.GetValue(name) is { } given ? CommonArguments.ModelNamed(given, models) : null;
            if (parsed.GetValue(json))
            {
                terminal.Write(model is null ? ModelJson.WriteList(models) : ModelJson.Write(model));
            }
            else
            {
                terminal.Write(
                    (model is null ? ModelView.OfAll(models) : ModelView.Of(model)).Render(terminal.UsesColor));
            }

            return ExitCode.Done;
        });
        return command;
    }
}
