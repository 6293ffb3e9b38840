using Entrepot.IO.Reporting;
using Entrepot.IO.Writing;
using nietras.SeparatedValues;

namespace Entrepot.Replication;

/// <summary>The files of <c>replicate --out</c>.</summary>
internal static class ReplicaFiles
{
    private const string Cells = "cells.csv";

    public static void Check(string folder) =>
        OutputFolder.Check(folder, [EarlierResult.Json, ReportFiles.Page, ReportFiles.Tables, Cells]);

    public static void Save(IReadOnlyList<Replica> replicas, string folder) => OutputFolder.Replace(
        folder,
        [
            .. ReportFiles.Of(ReplicaReport.Of(replicas)),
            .. from replica in replicas
               from file in replica.Scenarios
               select OutputFile.OfText($"scenarios/{replica.Paper.Model.Name}-{file.Key}", file.Value),
            new(Cells, stream => WriteCells(replicas, stream)),
            new(EarlierResult.Json, stream => JsonText.Send(stream.Write, json => ReplicaJson.Write(json, replicas))),
        ]);

    private static void WriteCells(IReadOnlyList<Replica> replicas, Stream stream)
    {
        using SepWriter writer = ResultCsv.Open(stream, hasText: true);
        foreach ((string model, string table, Cell cell) in replicas.SelectMany(replica => replica.Listing))
        {
            using SepWriter.Row row = writer.NewRow();
            row["model"].Set(model);
            row["table"].SetText(table);
            row["row"].SetText(cell.Row);
            row["column"].SetText(cell.Column);
            row["printed"].Format(cell.Printed);
            row["computed"].Format(cell.Computed);
            row["tolerance"].Format(cell.Tolerance);
            row["matches"].Format(cell.Matches ? 1 : 0);
            row["note"].SetText(cell.Matches ? "" : cell.Note ?? "");
        }
    }
}
