using System.CommandLine;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot new</c>: prints a scenario to start from.</summary>
internal static class NewCommand
{
    public static Command Create(Terminal terminal, IReadOnlyList<Model> models)
    {
        Argument<string> model = new("MODEL") { Description = "A model that `entrepot models` lists." };
        Option<string> preset = new("--preset") { HelpName = "P", Description = "One of the model's calibrations." };
        Option<bool> json = CommonArguments.Json();

        Command command = new("new", "Print a commented scenario to start from.") { model, preset, json };
        command.SetAction(parsed =>
        {
            Scenario scenario = Example(
                CommonArguments.ModelNamed(parsed.GetRequiredValue(model), models), parsed.GetValue(preset));
            terminal.Write(parsed.GetValue(json) ? ScenarioTemplate.Json(scenario) : ScenarioTemplate.Toml(scenario));
            return ExitCode.Done;
        });
        return command;
    }

    private static Scenario Example(Model model, string? preset)
    {
        Origin origin = new("--preset");
        ScenarioDraft draft = new(model) { Preset = preset is null ? null : (preset, origin) };
        (Parameter parameter, double value) =
            model.Presentation.PresetReforms.GetValueOrDefault(preset ?? "", model.Presentation.ExampleReform);
        draft.Add(new Setting(Block.Reform, parameter.Key, value, origin));
        if (model is ITransitionModel)
        {
            draft.Blocks.Add(Block.Transition, origin);
        }

        return ScenarioChecker.Check(draft);
    }
}
