using System.Text.Json;
using Entrepot.IO.Writing;

namespace Entrepot.Replication;

/// <summary>Replications as JSON. Its keys are a promise to users' scripts.</summary>
internal static class ReplicaJson
{
    public static void Write(Utf8JsonWriter json, IReadOnlyList<Replica> replicas)
    {
        json.WriteNumber("format", 1);
        json.WriteString("command", "replicate");
        json.WriteObjects("papers", replicas, replica =>
        {
            json.WriteString("model", replica.Paper.Model.Name);
            json.WriteString("source", replica.Paper.Source);
            json.WriteNumber("cells", replica.Cells.Count());
            json.WriteNumber("matching", replica.Cells.Count(cell => cell.Matches));
        });
        json.WriteObjects("cells", replicas.SelectMany(replica => replica.Listing), entry =>
        {
            json.WriteString("model", entry.Model);
            json.WriteString("table", entry.Table);
            json.WriteString("row", entry.Cell.Row);
            json.WriteString("column", entry.Cell.Column);
            json.WriteNumber("printed", entry.Cell.Printed);
            json.WriteNumber("computed", entry.Cell.Computed);
            json.WriteNumber("tolerance", entry.Cell.Tolerance);
            json.WriteBoolean("matches", entry.Cell.Matches);
            if (!entry.Cell.Matches)
            {
                json.WriteString("note", entry.Cell.Note);
            }
        });
    }
}
