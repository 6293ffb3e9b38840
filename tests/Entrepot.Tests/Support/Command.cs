using System.Text;
using System.Text.Json.Nodes;
using Entrepot.Cli;
using Entrepot.Modeling;

namespace Entrepot.Tests.Support;

/// <summary>One run of the <c>entrepot</c> command, inside the test's process.</summary>
internal sealed record Command(int ExitCode, string Output, string Error)
{
    public JsonNode Json => ExitCode == 0 ? JsonNode.Parse(Output)! : throw new InvalidOperationException(Error);

    public static Command Run(params string[] arguments) => Run([], arguments);

    /// <summary>Runs a scenario for a model that is not in the catalog.</summary>
    public static Command Solve(Model own, string scenario, params string[] options) =>
        Run([own], Encoding.UTF8.GetBytes(scenario), ["run", "-", .. options]);

    /// <summary>Runs a scenario that arrives on standard input.</summary>
    public static Command Solve(string scenario, params string[] options) =>
        Run(Encoding.UTF8.GetBytes(scenario), ["run", "-", .. options]);

    public static Command Run(byte[] input, params string[] arguments) => Run([], input, arguments);

    public static Command Run(Model[] ownModels, byte[] input, string[] arguments)
    {
        using MemoryStream given = new(input), output = new(), error = new();
        int code = CommandLine.Run(arguments, new Terminal(given, output, error), ownModels);
        return new Command(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    /// <summary>The JSON result without the one block that may differ between runs.</summary>
    public string Repeatable()
    {
        JsonObject result = Json.AsObject();
        result.Remove("run");
        return result.ToJsonString();
    }

    /// <summary>Asserts that the command failed with this code, printed no result, and said all of these.</summary>
    public void AssertFails(int code, params string[] phrases)
    {
        Assert.True(code == ExitCode, $"Exit code {ExitCode}, not {code}: {Error}");
        Assert.Empty(Output);
        Assert.All(phrases, phrase => Assert.Contains(phrase, Error, StringComparison.Ordinal));
    }
}
