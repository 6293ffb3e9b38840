using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis.Optimizing;

/// <summary>The search for gains that jump like a saw's teeth. It compares gains, and takes no slopes.</summary>
internal sealed class FineScan(Payoffs payoffs, Optimization request)
{
    private const int Steps = 120;

    /// <summary>The scan meets each tooth at another height, so its best point need not be on the best tooth.</summary>
    private const int Teeth = 3;

    private const int Halvings = 12;

    /// <summary>Countries take turns at their best replies, until neither wants to move.</summary>
    public Pair From(Pair baseline)
    {
        Pair choices = BestReply(Country.Home, baseline);
        if (request.Game != Game.Nash)
        {
            return choices;
        }

        Country player = Country.Foreign;
        for (int turn = 0; turn < 2 * Optimizer.MaxRounds; turn++, player = player.Partner())
        {
            Pair reply = BestReply(player, choices);
            Pair[] gains = payoffs.At([choices, reply]);
            if (turn > 0 && gains[1][player] <= gains[0][player] + Optimizer.Tie)
            {
                return choices;
            }

            choices = reply;
        }

        throw Optimizer.NoEquilibrium(request);
    }

    private Pair BestReply(Country player, Pair choices)
    {
        Pair At(double step) => choices.With(player, ValueAt(step));
        double[] Gains(params double[] steps) => Array.ConvertAll(
            payoffs.At(Array.ConvertAll(steps, At)),
            gain => double.IsNaN(gain[player]) ? double.NegativeInfinity : gain[player]);

        double Climb(double step)
        {
            for (int halving = 1; halving <= Halvings; halving++)
            {
                double[] near = [step, step - Math.ScaleB(1, -halving), step + Math.ScaleB(1, -halving)];
                step = near.Zip(Gains(near)).MaxBy(point => point.Second).First;
            }

            return step;
        }

        double[] scan = Gains([.. Enumerable.Range(0, Steps + 1).Select(step => (double)step)]);
        double[] peaks =
        [
            .. Enumerable.Range(0, Steps + 1)
                .Where(step => scan[step] >= Math.Max(scan[Math.Max(0, step - 1)], scan[Math.Min(Steps, step + 1)]))
                .OrderByDescending(step => scan[step])
                .Take(Teeth)
                .Select(step => Climb(step)),
        ];
        double best = peaks.MaxBy(peak => Gains(peak)[0]);

        // Gains that rise until the economy has no solution have no peak.
        double[] beside = [best - Math.ScaleB(1, -Halvings), best + Math.ScaleB(1, -Halvings)];
        int unsolved = Array.IndexOf(Gains(beside), double.NegativeInfinity);
        return unsolved < 0 ? At(best)
            : throw (scan.Any(double.IsFinite) ? Unbounded(player, At(beside[unsolved])) : payoffs.Failure!);
    }

    /// <summary>Cutoffs move with the log of a cost, so the scan is even in logs if it can be.</summary>
    private double ValueAt(double step) =>
        step <= 0 ? request.Low
        : step >= Steps ? request.High
        : request.Low > 0 ? request.Low * Math.Pow(request.High / request.Low, step / Steps)
        : request.Low + ((request.High - request.Low) * step / Steps);

    private EntrepotException Unbounded(Country player, Pair edge)
    {
        EntrepotException failure = payoffs.FailureAt(edge)!;
        string message = $"There is no best {request.Instrument} for {player.Name()}: its gain keeps rising toward "
            + $"{Words.Rounded(edge[player])}, where the solutions end. Narrow bounds under [optimize].\n"
            + $"Beyond it: {failure.Message}";
        return failure is NoEquilibriumException ? new NoEquilibriumException(message) : new SolverException(message);
    }
}
