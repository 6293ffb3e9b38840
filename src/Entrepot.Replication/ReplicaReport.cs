using Entrepot.IO.Reporting;

namespace Entrepot.Replication;

/// <summary>What the replications say to a reader, on the screen and in a report.</summary>
internal static class ReplicaReport
{
    public const string Method =
        "A number matches if it differs from the printed one by no more than rounding can explain: half of the last "
        + "printed digit, plus the effect of the rounding in the printed parameters.";

    public static Report Of(IReadOnlyList<Replica> replicas) =>
        new("The papers, recomputed", [.. replicas.Select(Verdict)])
        {
            Question = [.. replicas.Select(replica => (replica.Paper.Authors, replica.Paper.Source))],
            Chapters =
            [
                new Chapter("Summary", new Prose(Method), Summary(replicas)),
                .. replicas.Select(replica => new Chapter(replica.Paper.Authors, [.. PartsOf(replica)])),
                Chapter.Rerun(
                    replicas is [var only]
                        ? ["replicate", only.Paper.Model.Name, "--out", "again"]
                        : ["replicate", "--out", "again"],
                    new Prose("The scenario files behind them lie beside this report, in scenarios/.")),
            ],
        };

    /// <summary>Formulas are counted apart: they check our solution, but are no results of the paper.</summary>
    public static string Verdict(Replica replica)
    {
        static string Score(IEnumerable<Cell> cells) => $"{cells.Count(cell => cell.Matches)} of {cells.Count()}";

        ILookup<bool, Cell> byIsFormula = replica.Cells.ToLookup(cell => cell.IsFormula);
        return $"{replica.Paper.Authors}: {Score(byIsFormula[false])} numbers match"
            + (byIsFormula.Contains(true) ? $", and {Score(byIsFormula[true])} values of formulas." : ".");
    }

    public static Table Summary(IReadOnlyList<Replica> replicas) => new(
        "What matches",
        [new("Paper", ColumnKind.Text), new("", ColumnKind.Text), new("cells"), new("match"), new("differ")],
        [
            .. from replica in replicas
               from entry in replica.Exhibits.Where(exhibit => exhibit.Cells.Count > 0).Index()
               let all = entry.Item.Cells.Count
               let matching = entry.Item.Cells.Count(cell => cell.Matches)
               select new[]
               {
                   entry.Index == 0 ? replica.Paper.Authors : "", entry.Item.Name,
                   $"{all}", $"{matching}", $"{all - matching}",
               },
        ]);

    private static IEnumerable<Part> PartsOf(Replica replica)
    {
        foreach (Exhibit exhibit in replica.Exhibits)
        {
            if (exhibit.Charts.Count > 0)
            {
                yield return new Heading($"{exhibit.Name}: {exhibit.Title}");
            }

            foreach (Chart chart in exhibit.Charts)
            {
                yield return chart;
            }

            ExhibitTable cells = new(exhibit);
            if (exhibit.Cells.Count > 0)
            {
                yield return cells.Table with
                {
                    Title = $"{replica.Paper.Authors}, {cells.Table.Title}",
                    Note = string.Join('\n', cells.Notes.Prepend(exhibit.Remark)).Trim(),
                };
            }
            else if (exhibit.Remark is { } remark)
            {
                yield return new Prose(remark);
            }
        }
    }
}
