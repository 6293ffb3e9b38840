using Entrepot.Analysis;
using Entrepot.IO;
using Entrepot.Models.AlessandriaChoi;
using Entrepot.Scenarios;

namespace Entrepot.Tests.AlessandriaChoi;

/// <summary>Scenarios written as on the command line.</summary>
internal static class Experiments
{
    public const string Baseline = "model = \"alessandria-choi\"\n";
    public const string FreeTrade = Baseline + "[reform]\ntariff = 0.0\n[transition]\n";

    public static Result Steady(params string[] settings) => Solver.Run(ScenarioFile.Parse(Baseline, settings));

    public static Result Path(params string[] settings) => Solver.Run(WithPath(settings));

    public static WorldPath Unsolved(int periods, params string[] settings)
    {
        (WorldSteadyState before, WorldSteadyState after) = SteadyStatePair.Solve(WithPath(settings).Experiment);
        WorldPath path = new(WorldOrigin.In(before), new([after.Economy.Values]), after, periods);
        path.Disturb(1);
        return path;
    }

    private static Scenario WithPath(string[] settings) => ScenarioFile.Parse(Baseline + "[transition]", settings);
}
