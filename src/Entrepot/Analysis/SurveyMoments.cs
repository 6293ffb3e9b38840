using Entrepot.Modeling;
using static Entrepot.Modeling.Survey;

namespace Entrepot.Analysis;

/// <summary>What a panel's moments tend to as its plants grow many, computed from a model without simulation.</summary>
/// <remarks>
/// As in a panel, a plant that shrinks out of sight has exited only if it does not come back in time.
/// </remarks>
internal sealed class SurveyMoments
{
    private readonly IReadOnlyList<PlantState> states;
    private readonly IReadOnlyList<(int State, double Chance)>[] moves;
    private readonly double[] workers;

    /// <summary>The share of each state's plants that is seen.</summary>
    private readonly double[] seen;

    private SurveyMoments(PlantChain plants, ParameterValues settings)
    {
        double scale = WorkersPerUnit(plants, settings), least = settings[MinEmployment];
        states = plants.States;
        moves = plants.LiveMoves();
        workers = [.. states.Select(state => scale * state.Employment)];
        seen = Array.ConvertAll(workers, size => plants.ShareFrom(least, size));
    }

    public static QuantityValues Of(PlantChain plants, ParameterValues settings)
    {
        Dictionary<Quantity, double> values = new SurveyMoments(plants, settings).Measure((int)settings[Years]);
        return new QuantityValues(Survey.Section.Quantities, (quantity, _) =>
            double.IsFinite(values[quantity]) ? values[quantity] : null);
    }

    private Dictionary<Quantity, double> Measure(int years)
    {
        double plants = Total(_ => 1), jobs = Total(at => workers[at]), exporters = Total(Exports);
        double[] gone = NeverAgain(years), stays = Next(Exports), leaves = Next(at => 1 - Exports(at));
        double Premium(Func<int, double> size) =>
            Total(at => Exports(at) * size(at))
            / exporters
            / (Total(at => (1 - Exports(at)) * size(at)) / Total(at => 1 - Exports(at)));

        // Over a window as many plants enter as exit. The jobs that entrants bring need the chain run the other way.
        double destroyed = Total(at => gone[at] * workers[at]), created = EntrantJobs(years);
        double moved = Total(at => Sum(at, to => Math.Abs(workers[to] - workers[at])));
        double counted = (destroyed + created + Total(at => Sum(at, to => workers[to] + workers[at]))) / 2;
        return new()
        {
            [Coverage] = plants / states.Sum(state => state.Mass),
            [MeanEmployment] = jobs / plants,
            [SdLogEmployment] = SdOfLog(at => workers[at]),
            [SdLogRevenue] = SdOfLog(at => states[at].Revenue),
            [EntryRate] = Total(at => gone[at]) / plants,
            [ExitRate] = Total(at => gone[at]) / plants,
            [EntrantLaborShare] = created / jobs,
            [ExitLaborShare] = destroyed / jobs,
            [JobTurnover] = (destroyed + created + moved) / counted,
            [JobTurnoverContinuing] = moved / counted,
            [ExporterShare] = exporters / plants,
            [StarterRate] =
                Total(at => (1 - Exports(at)) * stays[at]) / Total(at => (1 - Exports(at)) * (stays[at] + leaves[at])),
            [StopperRate] = Total(at => Exports(at) * leaves[at]) / Total(at => Exports(at) * (stays[at] + leaves[at])),
            [ExporterSizePremium] = Premium(at => workers[at]),
            [ExporterRevenuePremium] = Premium(at => states[at].Revenue),
            [ExportIntensity] = Total(at => states[at].Exports / states[at].Revenue) / exporters,
            [ExportRevenueShare] = Total(at => states[at].Exports) / Total(at => states[at].Revenue),
        };
    }

    private double Exports(int state) => states[state].Exports > 0 ? 1 : 0;

    /// <summary>A sum over the plants that are seen.</summary>
    private double Total(Func<int, double> value) =>
        Enumerable
            .Range(0, seen.Length)
            .Sum(at => states[at].Mass * seen[at] is > 0 and var mass ? mass * value(at) : 0);

    /// <summary>A value's expectation a year later, counted only if the plant is seen then.</summary>
    private double Sum(int from, Func<int, double> value)
    {
        double sum = 0;
        foreach ((int to, double chance) in moves[from])
        {
            sum += chance * seen[to] * value(to);
        }

        return sum;
    }

    private double[] Next(Func<int, double> value) =>
        [.. Enumerable.Range(0, seen.Length).Select(from => Sum(from, value))];

    private double SdOfLog(Func<int, double> size)
    {
        double plants = Total(_ => 1), mean = Total(at => Math.Log(size(at))) / plants;
        return Math.Sqrt(Total(at => Math.Pow(Math.Log(size(at)) - mean, 2)) / plants);
    }

    /// <summary>The chance of not being seen in the years that are left, averaged over a panel's years.</summary>
    private double[] NeverAgain(int years)
    {
        double[] again = new double[seen.Length], never = new double[seen.Length];
        for (int left = 1; left < years; left++)
        {
            double[] later = again;
            again =
            [
                .. moves.Select(row =>
                    row.Sum(move => move.Chance * double.Lerp(later[move.State], 1, seen[move.State]))),
            ];
            for (int at = 0; at < never.Length; at++)
            {
                never[at] += (1 - again[at]) / (years - 1);
            }
        }

        return never;
    }

    /// <summary>The jobs in plants that are seen for the first time, averaged over a panel's years.</summary>
    private double EntrantJobs(int years)
    {
        double[] known = new double[seen.Length];
        double jobs = 0;
        for (int year = 1; year < years; year++)
        {
            double[] next = new double[seen.Length];
            for (int from = 0; from < seen.Length; from++)
            {
                double mass = double.Lerp(known[from], states[from].Mass, seen[from]);
                foreach ((int to, double chance) in moves[from])
                {
                    next[to] += chance * mass;
                }
            }

            known = next;
            jobs += Total(at => (1 - (next[at] / states[at].Mass)) * workers[at]) / (years - 1);
        }

        return jobs;
    }
}
