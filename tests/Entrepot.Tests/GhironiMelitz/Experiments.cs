using Entrepot.Analysis;
using Entrepot.IO;

namespace Entrepot.Tests.GhironiMelitz;

/// <summary>Scenarios written as on the command line.</summary>
internal static class Experiments
{
    public const string Baseline = "model = \"ghironi-melitz\"\n";

    public static Result Steady(params string[] settings) => With("", settings);

    public static Result Path(params string[] settings) => With("[transition]", settings);

    public static Result With(string blocks, params string[] settings) =>
        Solver.Run(ScenarioFile.Parse(Baseline + blocks, settings));
}
