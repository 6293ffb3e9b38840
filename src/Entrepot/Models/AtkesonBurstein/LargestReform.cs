using System.Globalization;
using Entrepot.Modeling;

namespace Entrepot.Models.AtkesonBurstein;

/// <summary>Explains why a steady state does not exist, and how much of the reform would leave one.</summary>
internal static class LargestReform
{
    private const string Reason =
        "large firms would innovate so much that they grow faster than they die, and so without limit.";

    private const int MostHalvings = 50;
    private const int Digits = 5;
    private const double Precision = 1e-6;

    public static NoEquilibriumException OfBaseline(Experiment asked) => new(
        $"No steady state {asked.AtBaseline}: {Reason}\n"
        + "Raise log_innovation_cost, or leave it out to have it fitted to tail_slope.");

    public static NoEquilibriumException OfReform(Experiment asked, LatticeRange range, WorldSteadyState baseline) =>
        new($"No steady state after the reform: {Reason}"
            + (asked.IsTrial ? "" : $"\n{Find(asked.Baseline, asked.Reform!, range, baseline)}"));

    private static string Find(
        ParameterValues before, ParameterValues after, LatticeRange range, WorldSteadyState baseline)
    {
        BlockKey[] changed = [.. after.Spell(Parameters.All, before).Select(change => change.Key)];
        double Old(BlockKey key) => before.At(key)!.Value;
        double New(BlockKey key) => after.At(key)!.Value;
        double Partly(BlockKey key, double share) => Old(key) + (share * (New(key) - Old(key)));

        double solved = 0;
        for (int halving = 1; halving <= MostHalvings && Math.ScaleB(1, -halving) > Precision * solved; halving++)
        {
            double share = solved + Math.ScaleB(1, -halving);
            ParameterValues values = changed.Aggregate(
                before, (sofar, key) => sofar.With(key.Parameter, Partly(key, share), key.Country));
            solved = new WorldSolver(values, range, baseline).Solve() is null ? solved : share;
        }

        string Limit(BlockKey key) => Words.Exact(RoundToward(Old(key), Partly(key, solved)));
        return changed is [var only]
            ? $"It exists for {only.Name} {(New(only) < Old(only) ? ">=" : "<=")} {Limit(only)}."
            : $"It exists for up to {Words.Percent(RoundToward(0, solved), Digits)} of the reform: "
                + $"{Words.List(changed.Select(key => $"{key.Name} = {Limit(key)}"), "and")}.";
    }

    /// <summary>Rounds to the safe side, so that the number in the message has a steady state.</summary>
    private static double RoundToward(double safe, double value)
    {
        if (value == 0)
        {
            return 0;
        }

        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) + 1 - Digits);
        double units = safe > value ? Math.Ceiling(value / unit) : Math.Floor(value / unit);
        double rounded = double.Parse(Words.Rounded(units * unit, Digits), CultureInfo.InvariantCulture);
        return Math.Clamp(rounded, Math.Min(safe, value), Math.Max(safe, value));
    }
}
