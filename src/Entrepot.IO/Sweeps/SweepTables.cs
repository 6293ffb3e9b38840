using Entrepot.Analysis.Sweeping;
using Entrepot.IO.Reporting;
using Entrepot.Modeling;
using Entrepot.Scenarios;

namespace Entrepot.IO.Sweeps;

/// <summary>A sweep's tables, for the screen and the report. One that does not apply is null.</summary>
internal sealed class SweepTables(SweepResult result)
{
    private readonly SweepSummary summary = result.Summary;
    private readonly Sweep sweep = result.Summary.Sweep;
    private readonly Measure[] answers = result.Summary.Answers;

    /// <summary>The keys that have a low and a high end.</summary>
    private IEnumerable<(int Index, SweepAxis Item)> Scales => sweep.Axes.Index()
        .Where(key => key.Item.Lowest < key.Item.Highest && key.Item.Key.Parameter.Choices.Count == 0);

    /// <summary>A row for each point, if there are few.</summary>
    public Table? Points(int most) => summary.Count > most || answers.Length == 0 ? null : new Table(
        "Every point",
        [
            .. sweep.Axes.Select(axis => new Column(SweepWords.Header(axis, sweep))),
            .. answers.Select(measure => new Column(measure.Header)),
        ],
        [
            .. summary.Kept.Values.Select(point => (string[])
            [
                .. sweep.Axes.Zip(point.Inputs, (axis, value) => axis.InWords(value, digits: 4)),
                .. answers.Select(measure =>
                    measure.InWords(point[measure.Path], point[SweepSummary.ErrorPath(measure.Path)])),
            ]),
        ])
    {
        Note = string.Join(' ', answers.Select(measure => $"{Lettering.Label(measure.Header)}: the {measure.Title}.")),
        MarkedRows = [.. from entry in summary.Kept where entry.Value.Status != PointStatus.Ok select entry.Key],
    };

    public Table? Ranges()
    {
        Spread? ErrorsOf(Measure measure) => summary.Spreads.GetValueOrDefault(SweepSummary.ErrorPath(measure.Path));
        Column[] columns = [new("Result", ColumnKind.Text), new("lowest"), new("mean"), new("highest"), new("error")];
        int count = result.Job.Verifies ? 5 : 4;
        return answers.Length == 0 ? null : new Table(
            "The range of results",
            columns[..count],
            [
                .. from measure in answers
                   let spread = summary.Spreads[measure.Path]
                   select new[]
                   {
                       Lettering.Capital(measure.Title), measure.InWords(spread.Lowest), measure.InWords(spread.Mean),
                       measure.InWords(spread.Highest),
                       ErrorsOf(measure) is { } errors ? Words.Rounded(measure.Scale * errors.Highest, digits: 2) : "-",
                   }[..count],
            ])
        {
            Note = result.Job.Verifies ? "The error is the largest numerical error estimated at any point." : "",
        };
    }

    /// <summary>Which keys matter for the first answer.</summary>
    public Table? Effects() => answers is not [var lead, ..] || Scales.Count() < 2 ? null : new Table(
        $"The {lead.Title} at each end of each key",
        [new($"Mean {lead.Title}", ColumnKind.Text), new("at the low end"), new("at the high end")],
        [
            .. from key in Scales
               select new[]
               {
                   key.Item.Name,
                   lead.InWords(summary.MeanAtEnd(key.Index, isHigh: false, lead)),
                   lead.InWords(summary.MeanAtEnd(key.Index, isHigh: true, lead)),
               },
        ])
    {
        Note = "Each mean is over all values of the other keys."
            + (sweep.Samples is null ? "" : " The end of a range is its outer tenth."),
    };

    public Table? Drifts() => result.Drifts.All(drift => drift.IsSlight) ? null : new Table(
        "How far the baseline moves",
        [new("Baseline", ColumnKind.Key), new("without the sweep"), new("lowest"), new("highest")],
        [
            .. result.Drifts.Where(drift => !drift.IsSlight || drift.Measure.IsFraction).Select(drift => new[]
            {
                drift.Measure.Header, drift.Measure.InWords(drift.Unswept), drift.Measure.InWords(drift.Spread.Lowest),
                drift.Measure.InWords(drift.Spread.Highest),
            }),
        ]);

    public Table? Failures(int most) => summary.Failures.Count == 0 ? null : new Table(
        "The first point for each reason",
        [new("Point"), new("what went wrong", ColumnKind.Text)],
        [
            .. summary.Failures.Take(most).Select(point => new[]
            {
                $"{point.Index}",
                $"{(point.Status == PointStatus.Failed ? "Failed" : "No equilibrium")} at "
                + string.Join(", ", sweep.Axes.Zip(point.Inputs, (axis, value) => $"{axis.Name} {axis.InWords(value)}"))
                + $". {point.Message?.ReplaceLineEndings(" ")}",
            }),
        ])
    {
        Note = summary.Count - summary.Solved - Math.Min(most, summary.Failures.Count) is > 0 and var others
            ? $"The JSON and the CSV have {Words.Count(others)} more."
            : "",
        IsForPaper = false,
    };
}
