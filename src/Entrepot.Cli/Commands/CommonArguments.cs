using System.CommandLine;
using Entrepot.Modeling;
using Entrepot.Models;
using Entrepot.Scenarios;

namespace Entrepot.Cli.Commands;

/// <summary>The arguments and options that several commands take.</summary>
internal static class CommonArguments
{
    public static Option<bool> Json() => new("--json") { Description = "Print one JSON object and nothing else." };

    public static Model ModelNamed(string name) => Catalog.Find(name)
        ?? throw new UsageException($"Unknown model {Words.Quote(name)}. {Spelling.Advice(name, Catalog.Names)}");
}
