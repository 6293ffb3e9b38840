using Entrepot.Analysis.Sweeping;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>What is known of a sweep once its points have passed by in order. It does not grow with them.</summary>
internal sealed class SweepSummary
{
    /// <summary>A sample's first points fill its box as evenly as all do.</summary>
    public const int FirstKept = 600;

    private const int MostFailures = 20, MostWarnings = 5, MostAnswers = 5;
    private const double EndShare = 0.1;

    private readonly Measure[] answers;
    private readonly HashSet<string> shownPaths;
    private readonly HashSet<int> charted;
    private readonly (double Low, double High)[] ends;

    /// <summary>For each key and answer, the points at the key's low and high end.</summary>
    private readonly Dictionary<(int Key, bool IsHigh, string Path), Spread> effects = [];

    public SweepSummary(Scenario scenario)
    {
        (Scenario, Sweep) = (scenario, scenario.Sweep!);
        answers = [.. Measure.Answers(scenario)];
        shownPaths = [.. answers.Concat(Measure.OfBaseline(scenario.Model))
            .SelectMany(measure => new[] { measure.Path, ErrorPath(measure.Path) })];
        Slices = Sweep.Samples is null ? new GridSlices(Sweep) : null;
        charted = [.. Slices?.Points ?? []];
        ends =
        [
            .. from axis in Sweep.Axes
               let inset = axis.Count is null ? EndShare * (axis.Highest - axis.Lowest) : 0
               select (axis.Lowest + inset, axis.Highest - inset),
        ];
    }

    public Scenario Scenario { get; }

    public Sweep Sweep { get; }

    /// <summary>Null for a sample.</summary>
    public GridSlices? Slices { get; }

    /// <summary>The number of points with each <see cref="PointStatus"/>.</summary>
    public int[] Counts { get; } = new int[PointRecord.StatusWords.Length];

    public int Count => Counts.Sum();

    public int Solved => Counts[(int)PointStatus.Ok];

    /// <summary>Every number that any point has, in the order in which they first came.</summary>
    public OrderedDictionary<string, Spread> Spreads { get; } = [];

    /// <summary>The first points and those in charts, by their index.</summary>
    public OrderedDictionary<int, KeptPoint> Kept { get; } = [];

    /// <summary>Of the points without a result, the first to give each reason.</summary>
    public List<PointRecord> Failures { get; } = [];

    /// <summary>The first few warnings, with the first point that has each and the number of those that do.</summary>
    public OrderedDictionary<string, (int First, int Count)> Warnings { get; } = [];

    /// <summary>The number of points with a warning that is not among those.</summary>
    public int OtherwiseWarned { get; private set; }

    /// <summary>The few measures to show.</summary>
    public Measure[] Answers => [.. answers.Where(Tells).Take(MostAnswers)];

    public static string ErrorPath(string path) => $"accuracy.{path}";

    /// <summary>Whether some point has this measure, and it is not just home's again.</summary>
    public bool Tells(Measure measure) => Spreads.GetValueOrDefault(measure.Path) is { } own
        && !(Spreads.GetValueOrDefault(measure.Twin ?? "") is { } twin
            && AreClose(own.Lowest, twin.Lowest) && AreClose(own.Highest, twin.Highest)
            && AreClose(own.Mean!.Value, twin.Mean!.Value) && !Sweep.SetsCountriesApart);

    /// <summary>A measure's mean over the points at a key's outer value, or a sampled range's outer tenth.</summary>
    public double? MeanAtEnd(int key, bool isHigh, Measure measure) =>
        effects.GetValueOrDefault((key, isHigh, measure.Path))?.Mean;

    public void Add(PointRecord point)
    {
        Counts[(int)point.Status]++;
        if (point.Status != PointStatus.Ok && Failures.Count < MostFailures
            && !Failures.Exists(earlier => earlier.Message == point.Message))
        {
            Failures.Add(point);
        }

        if (point.Index < FirstKept || charted.Contains(point.Index))
        {
            IEnumerable<(string, double)> shown = point.Numbers.Where(number => shownPaths.Contains(number.Path));
            Kept[point.Index] = new KeptPoint(point.Inputs, point.Status, shown.ToDictionary());
        }

        AddNumbers(point);
        AddWarnings(point);
    }

    private static bool AreClose(double first, double second) =>
        Math.Abs(first - second) <= 1e-6 * (1 + Math.Abs(first));

    private void AddNumbers(PointRecord point)
    {
        foreach ((string path, double value) in point.Numbers)
        {
            (Spreads.GetValueOrDefault(path) ?? (Spreads[path] = new Spread())).Add(value);
            for (int key = 0; key < ends.Length && shownPaths.Contains(path); key++)
            {
                bool isHigh = point.Inputs[key] >= ends[key].High;
                if (isHigh || point.Inputs[key] <= ends[key].Low)
                {
                    (int, bool, string) end = (key, isHigh, path);
                    (effects.GetValueOrDefault(end) ?? (effects[end] = new Spread())).Add(value);
                }
            }
        }
    }

    private void AddWarnings(PointRecord point)
    {
        bool hasOthers = false;
        foreach (string warning in point.Warnings.Distinct())
        {
            if (Warnings.TryGetValue(warning, out (int First, int Count) seen) || Warnings.Count < MostWarnings)
            {
                Warnings[warning] = (seen.Count > 0 ? seen.First : point.Index, seen.Count + 1);
            }
            else
            {
                hasOthers |= warning != Doubts.Idle;
            }
        }

        OtherwiseWarned += hasOthers ? 1 : 0;
    }
}

/// <summary>A point with only the numbers that tables and charts may show.</summary>
internal sealed record KeptPoint(double[] Inputs, PointStatus Status, Dictionary<string, double> Numbers)
{
    public double? this[string path] => Numbers.TryGetValue(path, out double value) ? value : null;
}
