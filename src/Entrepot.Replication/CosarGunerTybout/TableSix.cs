using Entrepot.Analysis;
using Entrepot.Modeling;
using static System.FormattableString;
using static Entrepot.Models.CosarGunerTybout.Quantities;

namespace Entrepot.Replication.CosarGunerTybout;

/// <summary>What the fall in the iceberg cost from 1.813 to 1.65 does to the labor market, and to welfare.</summary>
internal static class TableSix
{
    private const string Levels = "The printed parameters do not give the draft's steady state: see Table 5.";

    private const string ExchangeRateSlip = "The draft converts foreign demand at the exchange rate e, where its "
        + "revenue function implies e^σ.";

    public static Exhibit Of(Experiments experiments)
    {
        Cell Change(string row, decimal printed, Func<Result, double> measure, string reason) =>
            experiments.Compare(row, "Difference", printed, measure) with
            {
                Note = $"{reason} With parameters that meet the data it is "
                    + Invariant($"{measure(experiments.Refitted):0.###}."),
            };

        Cell[] Row(string row, Quantity quantity, decimal[] printed, string reason)
        {
            double unit = quantity == LogWageGap ? 1 : 100;
            double Before(Result result) => unit * result.Baseline[quantity];
            double After(Result result) => unit * result.Reform![quantity];

            return
            [
                experiments.Compare(row, "τ = 1.813", printed[0], Before) with { Note = Levels },
                experiments.Compare(row, "τ = 1.65", printed[1], After) with { Note = Levels },
                Change(row, printed[2], result => After(result) - Before(result), reason),
            ];
        }

        return new Exhibit("Table 6", "The effects of trade reform")
        {
            Remark = "With the printed parameters. Welfare is from the text below the table, and compares steady "
                + "states. The draft's own baseline differs between Tables 5 and 6, in exporters and unemployment. "
                + Experiments.Tolerances,
            Cells =
            [
                .. Row(
                    "Firms that export (%)",
                    ExporterShare,
                    [12.2m, 21.2m, 10m],
                    $"{ExchangeRateSlip} That would account for its large response. Its own levels differ by 9."),
                .. Row(
                    "Job turnover (%)",
                    JobTurnover,
                    [18.16m, 20.07m, 1.91m],
                    "Turnover responds far less than the draft reports, and we do not know why."),
                .. Row(
                    "Unemployment (%)",
                    Unemployment,
                    [9.21m, 9.34m, 0.13m],
                    "Unemployment hardly moves, as in the draft, but it falls; we do not know why the signs differ."),
                .. Row(
                    "90-10 wage inequality",
                    LogWageGap,
                    [1.97m, 2.11m, 0.14m],
                    "Ours is the log of the ratio of the two wages, and the draft's may be the ratio itself. Either "
                    + "hardly moves, and we do not know why the draft's does."),
                Change(
                    "Welfare (%)",
                    1.5m,
                    result => result.Welfare!.SteadyStatePercent,
                    $"{ExchangeRateSlip} That would account for a part of its larger gain."),
            ],
        };
    }
}
