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
                page.Table(cells.Table);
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
            : ResultView.WhereFilesAre(folder));
        return page;
    }
}
