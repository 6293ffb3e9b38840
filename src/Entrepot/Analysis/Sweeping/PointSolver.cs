using Entrepot.Modeling;
using Entrepot.Numerics.Probability;
using Entrepot.Scenarios;

namespace Entrepot.Analysis.Sweeping;

/// <summary>Solves any point of a sweep from its index alone.</summary>
/// <remarks>
/// No point starts from a neighbour's solution. That would be faster, but results would then depend on the order of
/// work.
/// </remarks>
internal sealed class PointSolver(Sweep sweep, bool verifies, int threadsEach)
{
    private readonly Func<int, double[]>? sample = sweep.Samples is null ? null : Halton.Scrambled(sweep.Axes.Count);

    /// <summary>Each key's coordinate in a sample. It goes by name, since JSON's keys may come in any order.</summary>
    private readonly int[] coordinates =
        [.. sweep.Axes.Select(axis => sweep.Axes.Count(other => string.CompareOrdinal(other.Name, axis.Name) < 0))];

    public SweepPoint Solve(int index)
    {
        double[] values = sample?.Invoke(index) is { } shares
            ? [.. sweep.Axes.Zip(coordinates, (axis, coordinate) => axis.Drawn(shares[coordinate]))]
            : [.. sweep.Axes.Zip(sweep.Places(index), (axis, place) => axis[place])];
        OrderedDictionary<string, double> inputs =
            new(sweep.Axes.Zip(values, (axis, value) => KeyValuePair.Create(axis.Name, value)));
        try
        {
            Scenario scenario = sweep.At(values);
            Result result = verifies ? Verifier.Run(scenario, threadsEach) : Solver.Run(scenario, threadsEach);
            return new SweepPoint(index, inputs) { Result = result };
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // A bug at one point must not cost the others. Lack of memory is the machine's fault, not the point's.
            return new SweepPoint(index, inputs) { Status = StatusOf(failure), Message = MessageOf(failure) };
        }
    }

    /// <summary>A calibration that finds no fit has only searched, which does not show that there is none.</summary>
    private static PointStatus StatusOf(Exception failure) =>
        failure is NoEquilibriumException
        || (failure as ScenarioException)?.Mistakes.Any(mistake => mistake.RulesOutEquilibrium) == true
            ? PointStatus.NoEquilibrium
            : PointStatus.Failed;

    /// <summary>A mistake's line is left out, since the same sweep may come from several files.</summary>
    private static string MessageOf(Exception failure) => failure switch
    {
        ScenarioException wrong =>
            string.Join(' ', wrong.Mistakes.Select(mistake => mistake.Message).Order(StringComparer.Ordinal)),
        EntrepotException => failure.Message,
        _ => $"Please report this bug: {failure.GetType().Name}: {Words.Printable(failure.Message)}",
    };
}
