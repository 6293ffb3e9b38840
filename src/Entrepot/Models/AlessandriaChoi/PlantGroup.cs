using Entrepot.Numerics.Grids;
using Entrepot.Numerics.Probability;
using Entrepot.Numerics.Solvers;
using MathNet.Numerics.Distributions;
using static System.Numerics.Tensors.TensorPrimitives;

namespace Entrepot.Models.AlessandriaChoi;

/// <summary>The plants of a steady state that make one export decision, measured as in Table 3.</summary>
/// <param name="year">The steady state.</param>
/// <param name="masses">The plants that face the decision, by z.</param>
/// <param name="chance">The chance that each makes it.</param>
/// <param name="payment">The cost that they draw, and each plant's expected outlay; null for stoppers.</param>
internal sealed class PlantGroup(
    CountryYear year, double[] masses, double[] chance, (Lognormal Cost, double[] Outlay)? payment)
{
    /// <summary>Beyond this score the normal tail underflows.</summary>
    private const double LargestScore = 38;

    private readonly double[] deciding = Product(masses, chance);

    public double Survivors => Dot(deciding, year.Process.Survival);

    /// <summary>
    /// The mean and the median of three things, in labor: size, at the z of the decision and with the new status; the
    /// cost paid; and next year's export profit. Null where there is none.
    /// </summary>
    public double?[] InLabor
    {
        get
        {
            if (Survivors < PlantStatistics.Nobody)
            {
                return new double?[6];
            }

            double labor = year.LaborPerSize * (payment is null ? 1 : 1 + year.Reach);
            (double size, double medianSize) = Sizes(Product(deciding, year.Process.Survival));
            if (payment is not var (cost, outlay))
            {
                return [labor * size, labor * medianSize, null, null, null, null];
            }

            (double next, double medianNext) = Sizes(year.Process.Survivors(deciding));
            double profit = year.Profit * year.Reach;
            return
            [
                labor * size, labor * medianSize, Dot(outlay, masses) / Sum(deciding), MedianOf(cost),
                profit * next, profit * medianNext,
            ];
        }
    }

    public static (string Name, PlantGroup Group)[] In(CountryYear year)
    {
        (Plants plants, ExportChoices choices, Policy policy) = (year.Plants, year.Choices, year.Policy);
        return
        [
            ("starters", new(year, plants.NonExporters, choices.Start, (policy.StartupCost, choices.StartOutlay))),
            (
                "continuers",
                new(year, plants.Exporters, choices.Continue, (policy.ContinuationCost, choices.ContinueOutlay))),
            ("stoppers", new(year, plants.Exporters, [.. choices.Continue.Select(stays => 1 - stays)], null)),
        ];
    }

    private static double[] Product(double[] left, double[] right) => [.. left.Zip(right, (x, y) => x * y)];

    /// <summary>The mean and the median of a(z), with each node's plants spread evenly over its cell.</summary>
    private (double Mean, double Median) Sizes(double[] plants)
    {
        double total = Sum(plants), rest = total / 2;
        int node = 0;
        for (; plants[node] < rest; node++)
        {
            rest -= plants[node];
        }

        EvenGrid grid = year.Process.Grid;
        double median = grid[node] + (grid.Step * ((rest / plants[node]) - 0.5));
        return (Dot(plants, year.Process.Size) / total, Math.Exp(year.Economy.Productivity.SizeElasticity * median));
    }

    /// <summary>A plant pays the cheapest draws, so it pays one below a score with chance min(p, Φ(score)).</summary>
    private double? MedianOf(Lognormal cost)
    {
        double payers = Sum(deciding);
        double Excess(double score) => (masses.Zip(chance, Below(Normal.CDF(0, 1, score))).Sum() / payers) - 0.5;
        static Func<double, double, double> Below(double share) => (mass, pays) => mass * Math.Min(pays, share);

        return Crossing.Find(Excess, start: 0, step: 1, -LargestScore, LargestScore) is { } half
            ? cost.At(half.Nearest)
            : null;
    }
}
