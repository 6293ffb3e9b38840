using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis.Optimizing;

/// <summary>Newton's method on the players' first-order conditions, within the bounds.</summary>
internal sealed class Climb(Payoffs payoffs, Optimization request, IReadOnlyList<Country> players)
{
    private const int MaxSteps = 40;

    /// <summary>
    /// The differences' step. Welfare is flat at its peak, so a smaller one would meet the solver's error.
    /// </summary>
    private readonly double nudge = (request.High - request.Low) / 3600;

    /// <returns>
    /// Choices that no player wants to move a little; null if there is no solution on the way to them.
    /// </returns>
    public Pair? From(Pair choices, double longestStep)
    {
        Pair lastStep = default;
        for (int steps = 0; steps < MaxSteps; steps++)
        {
            if (Step(choices, longestStep) is not { } step)
            {
                return null;
            }

            // A step that turns back has passed the peak, or a kink.
            bool turns = (step.Home * lastStep.Home) + (step.Foreign * lastStep.Foreign) < 0;
            longestStep /= turns ? 2 : 1;
            Pair next = new(Moved(Country.Home), Moved(Country.Foreign));

            // Newton's last step leaves an error of about its square.
            if (Math.Abs(next.Home - choices.Home) + Math.Abs(next.Foreign - choices.Foreign) < nudge / 10)
            {
                return next;
            }

            (choices, lastStep) = (next, step);

            double Moved(Country country) =>
                players.Contains(country)
                    ? Math.Clamp(
                        choices[country] + Math.Clamp(step[country], -longestStep, longestStep),
                        request.Low,
                        request.High)
                    : choices[country];
        }

        return null;
    }

    private Pair? Step(Pair choices, double longestStep)
    {
        // At a bound the differences are taken just inside it.
        Pair centre = players.Aggregate(choices, (at, player) =>
            at.With(player, Math.Clamp(at[player], request.Low + nudge, request.High - nudge)));
        Pair Shifted(int home, int foreign) => new(centre.Home + (home * nudge), centre.Foreign + (foreign * nudge));
        Pair Own(Country player, int side) => player == Country.Home ? Shifted(side, 0) : Shifted(0, side);
        Pair[] around =
        [
            centre,
            .. players.SelectMany(player => new[] { Own(player, -1), Own(player, 1) }),
            .. players.Count > 1 ? [Shifted(1, 1)] : Array.Empty<Pair>(),
        ];
        Dictionary<Pair, Pair> gains = around.Zip(payoffs.At(around)).ToDictionary();
        if (gains.Values.Any(gain => double.IsNaN(gain.Home + gain.Foreign)))
        {
            return null;
        }

        // Each player's best step, as a line in the other's step.
        (double Alone, double Reaction) Reply(Country player)
        {
            if (!players.Contains(player))
            {
                return (0, 0);
            }

            (double low, double middle, double high) = (
                gains[Own(player, -1)][player], gains[centre][player], gains[Own(player, 1)][player]);
            double slope = (high - low) / 2, bend = high - (2 * middle) + low;
            double cross =
                players.Count > 1
                    ? gains[Shifted(1, 1)][player] - high - gains[Own(player.Partner(), 1)][player] + middle
                    : 0;
            double alone =
                bend < 0 ? centre[player] - choices[player] - (nudge * slope / bend) : Math.Sign(slope) * longestStep;
            bool isFree = bend < 0 && choices[player] + alone > request.Low && choices[player] + alone < request.High;
            return isFree
                ? (alone, Math.Clamp(-cross / bend, -0.9, 0.9))
                : (Math.Clamp(choices[player] + alone, request.Low, request.High) - choices[player], 0);
        }

        ((double home, double homeReaction), (double foreign, double foreignReaction)) = (
            Reply(Country.Home), Reply(Country.Foreign));
        double feedback = 1 - (homeReaction * foreignReaction);
        return new Pair((home + (homeReaction * foreign)) / feedback, (foreign + (foreignReaction * home)) / feedback);
    }
}
