using System.CommandLine;
using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Commands;

/// <summary>What every command that solves a scenario takes.</summary>
internal sealed class ScenarioArguments(Terminal terminal, IReadOnlyList<Model> models)
{
    private const string StandardInput = "<stdin>";

    public Argument<string> File { get; } =
        new("SCENARIO") { Description = "A TOML or JSON file, or - for standard input." };

    public Option<string[]> Overrides { get; } = new("--set")
    {
        HelpName = "KEY=VALUE",
        Description = "Override the file, as in reform.tariff=0.25. Repeatable.",
    };

    public Option<int?> Threads { get; } = CommonArguments.Threads();

    public Option<bool> Verify { get; } = new("--verify")
    {
        Description = "Solve again on finer grids and longer horizons, and report each number's error.",
    };

    public Result Solve(Scenario scenario, ParseResult parsed) => parsed.GetValue(Verify)
        ? Verifier.Run(scenario, parsed.GetValue(Threads))
        : Solver.Run(scenario, parsed.GetValue(Threads));

    public Scenario Read(ParseResult parsed) => Read(parsed.GetRequiredValue(File), parsed);

    public Scenario Read(string file, ParseResult parsed) =>
        ReadWithAnySweep(file, parsed) is { HasSweep: false } single ? single : throw new ScenarioException(new Mistake(
            new Origin(file == "-" ? StandardInput : file),
            $"{parsed.CommandResult.Command.Name} takes single scenarios. Remove [sweep], or use `entrepot run`."));

    public Scenario ReadWithAnySweep(string file, ParseResult parsed)
    {
        string[] overrides = parsed.GetValue(Overrides) ?? [];
        return file == "-"
            ? ScenarioFile.Read(terminal.Input, StandardInput, folder: "", models, overrides)
            : ScenarioFile.Read(file, models, overrides);
    }
}
