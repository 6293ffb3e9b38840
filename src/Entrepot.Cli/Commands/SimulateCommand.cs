using System.CommandLine;
using Entrepot.Analysis;
using Entrepot.Cli.Views;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Commands;

/// <summary><c>entrepot simulate</c>: draws a plant panel from a scenario's baseline.</summary>
internal static class SimulateCommand
{
    public static Command Create(Terminal terminal, IReadOnlyList<Model> models)
    {
        ScenarioArguments input = new(terminal, models);
        Option<int?> plants = CommonArguments.Whole("--plants", "N", "Plants in each year. Default: 10000.", least: 1);
        Option<int?> years = CommonArguments.Whole("--years", "Y", "Years to follow them. Default: 10.", least: 1);
        Option<int?> seed = CommonArguments.Whole(
            "--seed", "S", "The same seed gives the same panel. Default: 1.", least: 0);
        Option<string> output = new("--out")
        {
            HelpName = "PANEL.csv",
            Description = "The file to write.",
            Required = true,
        };
        Option<bool> json = CommonArguments.Json();

        Command command = new("simulate", "Draw a plant panel from a scenario's baseline.")
        {
            input.File, plants, years, seed, output, json, input.Overrides, input.Threads,
        };
        command.SetAction(parsed =>
        {
            Scenario scenario = input.Read(parsed);
            (int count, int length) = (parsed.GetValue(plants) ?? 10_000, parsed.GetValue(years) ?? 10);
            string path = parsed.GetRequiredValue(output);
            Check(scenario.Model, models, (long)count * length);
            SimulatedCsv.Check(path);

            (long rows, IReadOnlyList<string> warnings) = terminal.WithProgress("Simulating", () =>
            {
                (IEnumerable<SimulatedPlant> panel, IReadOnlyList<string> doubts) =
                    Simulator.Run(scenario, count, length, parsed.GetValue(seed) ?? 1, parsed.GetValue(input.Threads));
                long saved = SimulatedCsv.Save(panel, path);
                return (saved, saved > 0 ? doubts : [.. doubts, "The panel is empty. Lower min_employment."]);
            });
            if (parsed.GetValue(json))
            {
                terminal.Write(Json(scenario, path, rows, warnings));
                terminal.Warn(warnings);
            }
            else
            {
                terminal.Write(Screen(path, rows, warnings).Render(terminal.UsesColor));
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static void Check(Model model, IReadOnlyList<Model> models, long rows)
    {
        if (model is not IPlantModel)
        {
            string others = Words.List(models.Where(other => other is IPlantModel).Select(other => other.Name), "or");
            throw new UsageException($"{model} has no plants whose size changes, so it gives no panel. Use {others}.");
        }

        if (rows > Simulator.MostRows)
        {
            throw new UsageException(
                $"--plants times --years must be at most {Words.Count(Simulator.MostRows)}. Lower one of them.");
        }
    }

    private static string Json(Scenario scenario, string path, long rows, IReadOnlyList<string> warnings) =>
        JsonText.Object(json =>
        {
            json.WriteNumber("format", 1);
            json.WriteString("model", scenario.Model.Name);
            json.WriteString("file", path);
            json.WriteNumber("rows", rows);
            json.WriteStrings("warnings", warnings);
        });

    private static Page Screen(string path, long rows, IReadOnlyList<string> warnings)
    {
        Page page = new();
        page.Heading($"Wrote {Words.Count(rows)} plant-years to {Words.Printable(path)}");
        foreach (string warning in warnings)
        {
            page.Warning(warning);
        }

        page.Paragraph("To measure it, give `entrepot moments` the file and these options:\n"
            + "--id id --year year --revenue revenue --employment employment --exports exports");
        return page;
    }
}
