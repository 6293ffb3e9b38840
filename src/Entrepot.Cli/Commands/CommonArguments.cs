using System.CommandLine;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Commands;

/// <summary>The arguments and options that several commands take.</summary>
internal static class CommonArguments
{
    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object and nothing else." };

    public static Model ModelNamed(string name, IReadOnlyList<Model> models) =>
        models.FirstOrDefault(model => model.Name == name) ?? throw new UsageException(
            $"Unknown model {Words.Quote(name)}. {Spelling.Advice(name, models.Select(model => model.Name))}");
}
