using System.Text.Json.Nodes;

namespace Entrepot.Tests.Sweeps;

/// <summary>A sweep of 12 points that takes milliseconds.</summary>
internal static class Cheap
{
    public const string Sweep = """
        model = "ghironi-melitz"
        [sweep]
        "reform.iceberg" = { from = 1.1, to = 1.4, count = 4 }
        "parameters.pareto_shape" = [3.2, 3.4, 4]
        """;

    /// <summary>Its result when nothing is saved or shared out.</summary>
    public static string Result { get; } = Command.Solve(Sweep, "--json", "--threads", "1").Repeatable();

    public static Command Run(Scratch folder, params string[] options) =>
        Command.Solve(Sweep, ["--out", folder.Folder, "--json", .. options]);

    public static int Solved(this Command run) => (int)run.Json["run"]!["points_solved"]!;

    /// <summary>The result of a run that may have ended with code 3.</summary>
    public static JsonNode Printed(this Command run) => JsonNode.Parse(run.Output)!;

    public static string[] PointFiles(this Scratch folder) => Directory.GetFiles(folder["points"], "*.points");
}
