using System.Globalization;
using System.IO.Compression;
using System.Text;

namespace Entrepot.Tests.Panels;

/// <summary>Writes the least that makes an .xlsx file.</summary>
internal static class Workbook
{
    private const string Schemas = "http://schemas.openxmlformats.org/";
    private const string Links = $"{Schemas}officeDocument/2006/relationships";
    private const string Main = $"xmlns='{Schemas}spreadsheetml/2006/main'";

    public static byte[] Of(params (string Name, object?[][] Rows)[] sheets)
    {
        string Each(Func<string, int, string> write) =>
            string.Concat(sheets.Select((sheet, index) => write(sheet.Name, index + 1)));

        return Zip(
        [
            ("xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Links}'><sheets>"
                + Each((name, id) => $"<sheet name='{name}' sheetId='{id}' r:id='r{id}'/>") + "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='{Schemas}package/2006/relationships'>"
                + Each((_, id) => $"<Relationship Id='r{id}' Type='{Links}/worksheet' Target='worksheets/{id}.xml'/>")
                + $"<Relationship Id='styles' Type='{Links}/styles' Target='styles.xml'/>"
                + "</Relationships>"),
            ("xl/styles.xml",
                $"<styleSheet {Main}><cellXfs><xf numFmtId='0'/><xf numFmtId='14' applyNumberFormat='1'/></cellXfs>"
                + "</styleSheet>"),
            .. sheets.Select((sheet, index) => (
                $"xl/worksheets/{index + 1}.xml",
                $"<worksheet {Main}><sheetData>{string.Concat(sheet.Rows.Select(Row))}</sheetData></worksheet>")),
        ]);
    }

    public static byte[] Zip(params (string Name, string Text)[] files)
    {
        using MemoryStream packed = new();
        using (ZipArchive archive = new(packed, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in files)
            {
                using Stream entry = archive.CreateEntry(name).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return packed.ToArray();
    }

    private static string Row(object?[] cells, int row) => $"<row r='{row + 1}'>"
        + string.Concat(cells.Select((cell, column) => $"<c r='{(char)('A' + column)}{row + 1}'{Content(cell)}</c>"))
        + "</row>";

    private static string Content(object? cell) => cell switch
    {
        string and ['#', ..] => $" t='e'><v>{cell}</v>",
        string text => $" t='inlineStr'><is><t>{text}</t></is>",
        DateTime date => $" s='1'><v>{(int)date.ToOADate()}</v>",
        double number => string.Create(CultureInfo.InvariantCulture, $"><v>{number}</v>"),
        _ => ">",
    };
}
