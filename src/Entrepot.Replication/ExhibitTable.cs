using System.Globalization;
using Entrepot.IO.Reporting;

namespace Entrepot.Replication;

/// <summary>An exhibit's cells as a table for people. Cells that differ for the same reason share a note.</summary>
internal sealed class ExhibitTable(Exhibit exhibit)
{
    private const int FormulaDigits = 6;
    private const string Yes = "yes";

    private readonly string[] reasons =
        [.. exhibit.Cells.Where(cell => !cell.Matches).Select(cell => cell.Note ?? "").Distinct()];

    public IEnumerable<string> Notes => reasons.Select((reason, index) => $"({index + 1}) {reason}");

    /// <summary>The name of one of the paper's rows stands above its cells, unless it has only one.</summary>
    public Table Table
    {
        get
        {
            string[][] rows = [.. exhibit.Cells.GroupBy(cell => cell.Row).SelectMany(row => row.Count() == 1
                ? [RowOf($"{row.Key}: {row.First().Column}", row.First())]
                : row.Select(cell => RowOf($"  {cell.Column}", cell)).Prepend([row.Key, "", "", "", ""]))];
            return new Table(
                $"{exhibit.Name}: {exhibit.Title}",
                [
                    new("", ColumnKind.Text), new(exhibit.Cells[0].IsFormula ? "formula" : "printed"), new("ours"),
                    new("tolerance"), new("matches", ColumnKind.Key),
                ],
                rows)
            {
                MarkedRows = [.. rows.Index().Where(row => row.Item[^1] is not ("" or Yes)).Select(row => row.Index)],
            };
        }
    }

    /// <summary>Ours has one digit more than the paper's, so that a reader can judge the rounding.</summary>
    private string[] RowOf(string name, Cell cell) =>
    [
        name,
        Digits(cell.Printed, cell.Decimals),
        Digits(cell.Computed, cell.Decimals + 1),
        Significant(cell.Tolerance, digits: 2),
        cell.Matches ? Yes : $"no ({Array.IndexOf(reasons, cell.Note ?? "") + 1})",
    ];

    private static string Digits(double value, int? decimals) =>
        decimals is null
            ? Significant(value, FormulaDigits)
            : (Math.Round(value, decimals.Value) + 0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    private static string Significant(double value, int digits) =>
        value == 0 ? "0"
        : Math.Abs(value) < 1e-4
            ? value.ToString(Math.Abs(value) < 1e-7 || digits < 3 ? "0.#e0" : "0.###e0", CultureInfo.InvariantCulture)
            : Digits(value, Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)))));
}
