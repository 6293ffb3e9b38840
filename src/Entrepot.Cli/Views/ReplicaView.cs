using Entrepot.Modeling;
using Entrepot.Replication;

namespace Entrepot.Cli.Views;

/// <summary>Every printed number beside ours. The summary comes last, where the screen stops.</summary>
internal static class ReplicaView
{
    public static Page Of(IReadOnlyList<Replica> replicas, string? folder)
    {
        Page page = new();
        foreach (Replica replica in replicas)
        {
            page.Heading(replica.Paper.Source);
            foreach (Exhibit exhibit in replica.Exhibits.Where(exhibit => exhibit.Cells.Count > 0))
            {
                ExhibitTable cells = new(exhibit);
                page.Heading(cells.Table.Title);
                page.Table("wrrrl", ["", .. cells.Table.Columns.Skip(2).Select(column => column.Title)], Narrow(cells));
                foreach (string note in cells.Notes)
                {
                    page.Paragraph(note);
                }
            }
        }

        page.Table(ReplicaReport.Summary(replicas));
        page.Heading(string.Join('\n', replicas.Select(ReplicaReport.Verdict)));
        page.Paragraph(ReplicaReport.Method);
        page.Paragraph(folder is null
            ? "Add --out DIR for the figures, and for how each table was computed."
            : $"The files are in {Words.Printable(folder)}");
        return page;
    }

    /// <summary>The screen has room for one column of words, so a row's name stands above its cells.</summary>
    private static IEnumerable<string[]> Narrow(ExhibitTable cells) => cells.Table.Rows.SelectMany(row =>
        row[0].Length > 0 ? new string[][] { [row[0]], ["  " + row[1], .. row[2..]] } : [["  " + row[1], .. row[2..]]]);
}
