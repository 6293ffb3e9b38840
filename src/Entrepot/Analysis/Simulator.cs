using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis;

/// <summary>One plant in one year of a simulated panel.</summary>
/// <param name="Id">The plant, from 1.</param>
/// <param name="Year">The year, from 1.</param>
/// <param name="Revenue">Its revenue, exports included, in a worker's annual wages.</param>
/// <param name="Employment">Its production workers.</param>
/// <param name="Exports">Its revenue from abroad.</param>
public readonly record struct SimulatedPlant(int Id, int Year, double Revenue, double Employment, double Exports);

/// <summary>Draws plant panels from a model's baseline.</summary>
public static class Simulator
{
    /// <summary>The most plants times years in a panel.</summary>
    internal const long MostRows = 100_000_000;

    /// <summary>Follows home's plants through the baseline's steady state, year by year, as they are read.</summary>
    /// <param name="scenario">
    /// The economy. It is calibrated first if it asks for that, and its <c>[survey]</c> applies.
    /// </param>
    /// <param name="plants">
    /// The plants in each year, before any are left out as too small. Entrants replace those that exit.
    /// </param>
    /// <param name="years">The years.</param>
    /// <param name="seed">The same seed gives the same panel.</param>
    /// <exception cref="NotSupportedException">The model has no plants to follow.</exception>
    public static IEnumerable<SimulatedPlant> Run(Scenario scenario, int plants, int years, int seed) =>
        Run(scenario, plants, years, seed, threads: null).Rows;

    internal static (IEnumerable<SimulatedPlant> Rows, IReadOnlyList<string> Warnings) Run(
        Scenario scenario, int plants, int years, int seed, int? threads)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(plants);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(years);
        ArgumentOutOfRangeException.ThrowIfNegative(seed);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)plants * years, MostRows);
        IPlantModel model =
            scenario.Model as IPlantModel
            ?? throw new NotSupportedException($"{scenario.Model} has no plants to follow.");

        Result baseline = Solver.Run(scenario.OnlyFor(scenario.Calibration?.Targets ?? []), threads);
        PlantChain chain = model.Plants(baseline.Ends);
        return (
            Draw(chain, scenario.Experiment.Blocks.GetValueOrDefault(Survey.Block), plants, years, seed),
            baseline.Warnings);
    }

    private static IEnumerable<SimulatedPlant> Draw(
        PlantChain chain, ParameterValues? survey, int plants, int years, int seed)
    {
        // With a seed, .NET's generator keeps its sequence from release to release.
        Random random = new(seed);
        double scale = Survey.WorkersPerUnit(chain, survey), least = survey?[Survey.MinEmployment] ?? 0;
        double[] incumbents = Cumulative(chain.States.Select(state => state.Mass)),
            entrants = Cumulative(chain.Entrants());
        IReadOnlyList<(int State, double Chance)>?[] moves = new IReadOnlyList<(int, double)>?[incumbents.Length];
        int[] ids = [.. Enumerable.Range(1, plants)], states = Array.ConvertAll(ids, _ => Pick(incumbents, random));
        for (int year = 1, newest = plants; year <= years; year++)
        {
            for (int slot = 0; slot < plants; slot++)
            {
                if (year > 1)
                {
                    int? next = Follow(moves[states[slot]] ??= chain.Moves(states[slot]), random.NextDouble());
                    (ids[slot], states[slot]) = next is { } kept
                        ? (ids[slot], kept)
                        : (++newest, Pick(entrants, random));
                }

                PlantState state = chain.States[states[slot]];
                double size = scale * Math.Exp(chain.CellWidth * (random.NextDouble() - 0.5));
                if (size * state.Employment >= least)
                {
                    yield return new SimulatedPlant(
                        ids[slot], year, size * state.Revenue, size * state.Employment, size * state.Exports);
                }
            }
        }
    }

    private static double[] Cumulative(IEnumerable<double> masses)
    {
        double sum = 0;
        return [.. masses.Select(mass => sum += mass)];
    }

    private static int Pick(double[] cumulative, Random random)
    {
        double draw = random.NextDouble() * cumulative[^1];
        int low = 0;
        for (int high = cumulative.Length - 1; low < high;)
        {
            int middle = (low + high) / 2;
            (low, high) = cumulative[middle] > draw ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <returns>Null if the plant exits.</returns>
    private static int? Follow(IReadOnlyList<(int State, double Chance)> moves, double draw)
    {
        for (int index = 0; index < moves.Count; index++)
        {
            if ((draw -= moves[index].Chance) < 0)
            {
                return moves[index].State;
            }
        }

        return null;
    }
}
