using System.CommandLine;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Commands;

/// <summary>What every command that solves a scenario takes.</summary>
internal sealed class ScenarioArguments(Terminal terminal, IReadOnlyList<Model> models)
{
    public Argument<string> File { get; } =
        new("SCENARIO") { Description = "A TOML or JSON file, or - for standard input." };

    public Option<string[]> Overrides { get; } = new("--set")
    {
        HelpName = "KEY=VALUE",
        Description = "Override the file, as in reform.tariff=0.25. Repeatable.",
    };

    public Option<int?> Threads { get; } = CommonArguments.Threads();

    public Scenario Read(ParseResult parsed) => Read(parsed.GetRequiredValue(File), parsed);

    public Scenario Read(string file, ParseResult parsed)
    {
        string[] overrides = parsed.GetValue(Overrides) ?? [];
        return file == "-"
            ? ScenarioFile.Read(terminal.Input, "<stdin>", folder: "", models, overrides)
            : ScenarioFile.Read(file, models, overrides);
    }
}
