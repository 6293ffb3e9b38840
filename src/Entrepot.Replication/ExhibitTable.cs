using System.Globalization;
using Entrepot.IO.Reporting;

namespace Entrepot.Replication;

/// <summary>An exhibit's cells as a table for people. Cells that differ for the same reason share a note.</summary>
internal sealed class ExhibitTable(Exhibit exhibit)
{
    private const int FormulaDigits = 6;

    private readonly Cell[] cells = [.. exhibit.Cells.GroupBy(cell => cell.Row).SelectMany(row => row)];

    private readonly string[] reasons =
        [.. exhibit.Cells.Where(cell => !cell.Matches).Select(cell => cell.Note ?? "").Distinct()];

    public IEnumerable<string> Notes => reasons.Select((reason, index) => $"({index + 1}) {reason}");

    public Table Table => new(
        $"{exhibit.Name}: {exhibit.Title}",
        [
            new("", ColumnKind.Text), new("", ColumnKind.Text), new("printed"), new("ours"), new("tolerance"),
            new("matches", ColumnKind.Text),
        ],
        [.. cells.Select(RowOf)])
    {
        MarkedRows = [.. cells.Index().Where(cell => !cell.Item.Matches).Select(cell => cell.Index)],
    };

    /// <summary>Ours has one digit more than the paper's, so that a reader can judge the rounding.</summary>
    private string[] RowOf(Cell cell, int index) =>
    [
        index > 0 && cells[index - 1].Row == cell.Row ? "" : cell.Row,
        cell.Column,
        Digits(cell.Printed, cell.Decimals),
        Digits(cell.Computed, cell.Decimals + 1),
        Significant(cell.Tolerance, digits: 2),
        cell.Matches ? "yes" : $"no ({Array.IndexOf(reasons, cell.Note ?? "") + 1})",
    ];

    private static string Digits(double value, int? decimals) =>
        decimals is null
            ? Significant(value, FormulaDigits)
            : (Math.Round(value, decimals.Value) + 0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    private static string Significant(double value, int digits) =>
        value == 0 ? "0"
        : Math.Abs(value) < 1e-4
            ? value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture)
            : Digits(value, Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)))));
}
