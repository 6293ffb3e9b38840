using Entrepot.Modeling;

namespace Entrepot.IO.Reporting.Results;

/// <summary>A quantity's change in percent, in each period and in the end.</summary>
internal sealed record PathRow(Quantity Quantity, string Name, Func<int, double?> ChangeIn, double? Final);

/// <summary>One country's paths, after a reform or a shock.</summary>
internal sealed record PathSet(string Heading, Calendar Calendar, int Periods, IReadOnlyList<PathRow> Rows)
{
    /// <summary>Why the columns of <see cref="ToTable"/> are not means; empty if a period is a year.</summary>
    public string Note =>
        Calendar.PeriodsPerYear > 1 ? $"The columns show the first {Calendar.PeriodName} of each year." : "";

    /// <summary>A few dates, and the long run.</summary>
    public Table ToTable(string title)
    {
        int FirstPeriod(int year) => ((year - 1) * Calendar.PeriodsPerYear) + 1;
        int[] years = [.. Calendar.ShownYears.Where(year => FirstPeriod(year) <= Periods)];
        int finals = Rows.Any(row => row.Final is not null) ? 1 : 0;
        return new Table(
            title,
            [
                new(Heading, ColumnKind.Key),
                .. years.Select((year, index) => new Column(index == 0 ? $"year {year}" : $"{year}")),
                .. Enumerable.Repeat(new Column("final"), finals),
            ],
            [
                .. Rows.Select(row => (string[])
                [
                    row.Name,
                    .. years.Select(year => Figures.Change(row.ChangeIn(FirstPeriod(year)))),
                    .. Enumerable.Repeat(Figures.Change(row.Final), finals),
                ]),
            ])
        {
            Note = Note,
        };
    }
}
