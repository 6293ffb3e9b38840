using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Modeling;
using Entrepot.Models.CosarGunerTybout;

namespace Entrepot.Tests.CosarGunerTybout;

/// <summary>Short ways to solve the model.</summary>
internal static class Solve
{
    /// <summary>For properties that hold on any grid.</summary>
    public const string SmallGrid = "[numerics]\nproductivity_points = 41\nemployment_points = 41\n";

    private static readonly Lazy<SteadyState> Default = new(() => RecalibratedWith(employmentPoints: 101));

    /// <summary>The inside of the default preset's steady state.</summary>
    public static SteadyState Recalibrated => Default.Value;

    public static SteadyState RecalibratedWith(int employmentPoints)
    {
        ParameterValues values = Presets.ColombiaRecalibrated.Values;
        ParameterValues numerics = ParameterValues.Of(
            (NumericSettings.Tolerance, 1e-9), (NumericSettings.MaxIterations, 50),
            (Parameters.EmploymentPoints, employmentPoints));
        GridSettings grid = GridSettings.Of(new Experiment(values, null, numerics));
        return new Search(values, numerics, "in a test").On(grid, workers: 1).State;
    }

    public static string Text(string preset, string blocks = "") =>
        $"model = \"cosar-guner-tybout\"\npreset = \"{preset}\"\n{blocks}";

    public static Result Run(string preset, string blocks = "", params string[] overrides) =>
        Solver.Run(ScenarioFile.Parse(Text(preset, blocks), overrides), threads: 1);

    public static QuantityValues Small(string preset, params string[] parameters) =>
        Run(preset, SmallGrid, [.. parameters.Select(setting => "parameters." + setting)]).Baseline;
}
