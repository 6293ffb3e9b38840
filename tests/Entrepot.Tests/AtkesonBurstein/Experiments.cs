using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Models.AtkesonBurstein;

namespace Entrepot.Tests.AtkesonBurstein;

/// <summary>Scenarios written as on the command line.</summary>
internal static class Experiments
{
    public const string Baseline = "model = \"atkeson-burstein\"\n";

    public static Result Steady(params string[] settings) => Solver.Run(ScenarioFile.Parse(Baseline, settings));

    public static Result Path(int periods, params string[] settings) =>
        Steady([$"transition.periods={periods}", .. settings]);

    /// <summary>A path with blocks written as in a file.</summary>
    public static Result Policy(int periods, string blocks, params string[] settings) =>
        Solver.Run(ScenarioFile.Parse(Baseline + blocks, [$"transition.periods={periods}", .. settings]));

    public static Command Run(params string[] settings) =>
        Command.Solve(Baseline, [.. settings.SelectMany(setting => new[] { "--set", setting })]);

    /// <summary>A preset, and a reform that multiplies its iceberg cost.</summary>
    public static string[] Cut(string preset, double ratio) =>
    [
        $"preset={preset}",
        Set("reform.iceberg", ratio * Presets.All.Single(known => known.Name == preset).Values[Parameters.Iceberg]),
    ];

    public static double In(this Result result, string section, string key) => result.Sections[section].ByKey[key];
}
