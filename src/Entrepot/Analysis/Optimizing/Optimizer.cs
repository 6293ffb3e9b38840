using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.Analysis.Optimizing;

/// <summary>Finds a country's best policy, or a Nash equilibrium, in any model, and solves it as a reform.</summary>
/// <remarks>
/// Each choice is checked against a scan of the whole range, so a local peak does not pass for the best.
/// </remarks>
internal sealed class Optimizer
{
    public const int MaxRounds = 6;

    /// <summary>Gains, in percent, that differ by less than this are a tie.</summary>
    public const double Tie = 1e-6;

    private const int ScanSteps = 18;

    /// <summary>Scans only rank points, so they use this fraction of the horizon.</summary>
    private const int ScanShortening = 3;

    private readonly Optimization request;
    private readonly Payoffs exact;
    private readonly Payoffs rough;
    private readonly double[] scan;

    private Optimizer(Scenario search, Optimization request, int threads)
    {
        this.request = request;
        exact = new Payoffs(search, request, threads);
        rough = search.Periods is { } periods
            ? new Payoffs(search.Settled(search.Experiment.Numerics, periods / ScanShortening), request, threads)
            : exact;
        scan =
        [
            .. Enumerable
                .Range(0, ScanSteps + 1)
                .Select(step => step == ScanSteps ? request.High : request.Low + (step * Spacing)),
        ];
    }

    private double Spacing => (request.High - request.Low) / ScanSteps;

    public static Result Run(Scenario scenario, Optimization request, int threads)
    {
        // The grid and the search's horizon follow from the baseline alone, so a written scenario repeats the search.
        Parameter instrument = request.Instrument;
        Pair baseline = new(scenario.Baseline[instrument], scenario.Baseline[instrument, Country.Foreign]);
        ParameterValues numerics = scenario
            .Model.SolveSteadyStates(scenario.Experiment with { Reform = null }, threads)
            .Numerics;
        Scenario search = new(
            scenario,
            scenario.Experiment with
            {
                Numerics = numerics,
                IsTrial = true,
                Blocks = new Dictionary<Block, ParameterValues>(),
            })
        {
            Periods = null,
            HasTransition = request.Objective == Objective.Transition,
            Optimization = null,
        };
        if (search.HasTransition)
        {
            Pair probe = baseline with { Home = instrument.Range.Moved(baseline.Home, 0.05) };
            search = search.Settled(
                numerics, Solver.RunAsGiven(Payoffs.WithChoices(search, instrument, probe), threads).Scenario.Periods);
        }

        Optimizer optimizer = new(search, request, threads);
        Pair best = scenario.Model.HasJumps ? new FineScan(optimizer.exact, request).From(baseline)
            : request.Game == Game.Nash ? optimizer.Equilibrium(baseline, areEqual: !scenario.HasUnequalBaseline)
            : optimizer.BestReply(Country.Home, baseline);
        Scenario chosen = Payoffs.WithChoices(scenario.Settled(numerics, scenario.Periods), instrument, best);
        Result result = Solver.RunAsGiven(chosen, threads);
        result.Optimum = new OrderedDictionary<string, double>(
            CountryNames.Both.Select(country =>
                KeyValuePair.Create(CountryNames.InputKey(instrument.Key, country), best[country])));
        result.Notes = [.. optimizer.Notes(chosen, best), .. result.Notes];
        result.Warnings = [.. optimizer.Warnings(), .. result.Warnings];
        return result;
    }

    public static SolverException NoEquilibrium(Optimization request) => new(
        $"No Nash equilibrium was found: a country's best {request.Instrument} keeps jumping from one peak to another. "
        + "There may be none without mixing. Narrow bounds under [optimize].");

    private Pair BestReply(Country player, Pair choices)
    {
        // A lesser peak that cannot be climbed is a plateau, and its point of the scan stands for it.
        Pair[] peaks = [.. Peaks(player, choices).Select((peak, rank) =>
            new Climb(exact, request, [player]).From(peak, Spacing) ?? (rank > 0 ? peak : throw Blocked(peak)))];
        return peaks.Zip(exact.At(peaks)).MaxBy(peak => peak.Second[player]).First;
    }

    private Pair Equilibrium(Pair baseline, bool areEqual)
    {
        Pair start = new(Peaks(Country.Home, baseline)[0].Home, Peaks(Country.Foreign, baseline)[0].Foreign);
        for (int round = 0; round < MaxRounds; round++)
        {
            Pair found = new Climb(exact, request, CountryNames.Both).From(start, Spacing) ?? throw Blocked(start);
            found = areEqual ? new Pair(found.Home, found.Home) : found;
            start = new Pair(Deviation(Country.Home, found), Deviation(Country.Foreign, found));
            if (start == found)
            {
                return found;
            }
        }

        throw NoEquilibrium(request);
    }

    /// <summary>A player's better choice on another peak, or its present one if there is none.</summary>
    private double Deviation(Country player, Pair choices)
    {
        Pair[] rivals =
        [
            choices,
            .. from peak in Peaks(player, choices)
               where Math.Abs(peak[player] - choices[player]) > Spacing
               select new Climb(exact, request, [player]).From(peak, Spacing) ?? peak,
        ];
        Pair[] gains = exact.At(rivals);
        (Pair choice, Pair gain) = rivals.Zip(gains).MaxBy(rival => rival.Second[player]);
        return gain[player] > gains[0][player] + Tie ? choice[player] : choices[player];
    }

    /// <summary>The scan's best point, and then any other local peak.</summary>
    private Pair[] Peaks(Country player, Pair choices)
    {
        Pair[] points = [.. scan.Select(value => choices.With(player, value))];
        double[] gains =
        [
            double.NegativeInfinity,
            .. rough.At(points).Select(gain => double.IsNaN(gain[player]) ? double.NegativeInfinity : gain[player]),
            double.NegativeInfinity,
        ];
        double best = gains.Max(), spread = best - gains.Where(double.IsFinite).DefaultIfEmpty(0).Min();
        if (!double.IsFinite(best))
        {
            throw rough.Failure ?? Blocked(choices);
        }

        // A peak in the lower half of the range of gains cannot hide a better choice between two points of the scan.
        return
        [
            .. from index in Enumerable.Range(1, points.Length)
            where
                gains[index] == best
                || (
                    gains[index] > gains[index - 1] + Tie && gains[index] >= gains[index + 1] - Tie
                    && gains[index] > best - (spread / 2))
            orderby gains[index] descending
            select points[index - 1],
        ];
    }

    private SolverException Blocked(Pair near) =>
        new(
            $"No best {request.Instrument} was found near {Words.Rounded(near.Home)} at home and "
            + $"{Words.Rounded(near.Foreign)} abroad. Narrow bounds under [optimize]."
            + (exact.Failure is { } failure ? $"\nClose by: {failure.Message}" : ""));

    private IEnumerable<string> Notes(Scenario chosen, Pair best)
    {
        yield return $"The {request.Instrument} is chosen once and for all, without warning, between "
            + $"{request.Instrument.InUnits(request.Low)} and {request.Instrument.InUnits(request.High)}.";
        IEnumerable<Country> players = request.Game == Game.Nash ? CountryNames.Both : [Country.Home];
        if (players.Any(player => best[player] == request.Low || best[player] == request.High))
        {
            yield return "The optimum is at an end of that range, so it depends on bounds.";
        }

        if (chosen.Model.RemarkOnOptimum(request.Instrument, chosen.Reform!) is { } remark)
        {
            yield return remark;
        }
    }

    private IEnumerable<string> Warnings() => rough.Unsolved.Take(1).Select(first =>
        $"The solver failed at {rough.Unsolved.Count()} of the scan's points, first at {Words.Rounded(first.Home)} and "
        + $"{Words.Rounded(first.Foreign)}, so a better {request.Instrument} there cannot be ruled out.");
}
