using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using Entrepot.Panels;

namespace Entrepot.Tests.Panels;

/// <summary>A panel that is small enough to check by hand, and the means to run commands on files.</summary>
internal static class Toy
{
    public static readonly string[] Names = ["plant", "year", "sales", "workers", "exports"];

    public static readonly string[] Options =
        ["--id", "plant", "--year", "year", "--revenue", "sales", "--employment", "workers", "--exports", "exports"];

    /// <summary>007 stays; 7 exits after 2002; Muñoz enters in 2002; "away" has a gap; "shut" is inactive.</summary>
    public static readonly PanelRow[] Rows =
    [
        new("007", 2001, 100.5, 10, 0),
        new("007", 2002, 1200, 14, 300),
        new("007", 2003, 160, 12, 80),
        new("7", 2001, 2500, 100, 250),
        new("7", 2002, -20, 80, 0),
        new("Muñoz", 2002, 40, 4, 0),
        new("Muñoz", 2003, 50, null, 0),
        new("away", 2001, 60, 20, 0),
        new("away", 2003, 90, 30, null),
        new("shut", 2002, 0, 0, 0),
    ];

    public static string Csv => CsvOf(Rows);

    public static JsonNode Moments => Run("moments", Csv, "--json").Json["moments"]!;

    public static string CsvOf(IEnumerable<PanelRow> rows) => string.Join(',', Names) + "\n" + string.Concat(
        rows.Select(row => string.Create(
            CultureInfo.InvariantCulture, $"{row.Id},{row.Year},{row.Revenue},{row.Employment},{row.Exports}\n")));

    public static object?[][] Cells(IEnumerable<PanelRow> rows) =>
        [.. rows.Select(row => new object?[] { row.Id, (double)row.Year, row.Revenue, row.Employment, row.Exports })];

    public static Command Run(string command, string text, params string[] more) =>
        Run(command, Encoding.UTF8.GetBytes(text), more);

    public static Command Run(string command, byte[] file, params string[] more) =>
        Command.Run(file, [command, "-", .. Options, .. more]);

    /// <summary>Asserts that a file gives, to the last digit, the moments of the plain CSV.</summary>
    public static void AssertSame(byte[] file, params string[] more) =>
        Assert.Equal(Moments.ToJsonString(), Run("moments", file, ["--json", .. more]).Json["moments"]!.ToJsonString());
}
