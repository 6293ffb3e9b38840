using Entrepot.IO.Reporting;
using Spectre.Console;
using Spectre.Console.Rendering;
using Table = Entrepot.IO.Reporting.Table;

namespace Entrepot.Cli.Views;

/// <summary>
/// Paragraphs and tables for an 80-column screen. Text is never read as markup, so a user's text stays text.
/// </summary>
internal sealed class Page
{
    private const int Width = 80;

    private static readonly Style Bold = new(decoration: Decoration.Bold);

    private readonly List<IRenderable> parts = [];

    public void Heading(string text) => parts.Add(new Text(text, Bold));

    public void Paragraph(string text) => parts.Add(new Text(text));

    public void Warning(string text) => parts.Add(new Text($"Warning: {text}", new Style(Color.Yellow)));

    /// <summary>A report's table, without its title, its note or any symbols.</summary>
    public void Table(Table table, int gap = 2)
    {
        (int Index, Column Item)[] shown = [.. table.Columns.Index().Where(at => at.Item.Kind != ColumnKind.Symbol)];
        Table(
            string.Concat(shown.Select(at =>
                at.Item.Kind switch { ColumnKind.Number => 'r', ColumnKind.Text => 'w', _ => 'l' })),
            [.. shown.Select(at => at.Item.Title)],
            table.Rows.Select(row => Array.ConvertAll(shown, at => row[at.Index])),
            gap);
    }

    /// <param name="alignments">A letter for each column: l for left, r for right, w for left and wrapped.</param>
    /// <param name="header">The first row, in bold; empty for none.</param>
    /// <param name="rows">The other rows.</param>
    /// <param name="gap">The spaces between columns.</param>
    public void Table(string alignments, string[] header, IEnumerable<string[]> rows, int gap = 2)
    {
        Grid grid = new();
        foreach ((int index, char alignment) in alignments.Index())
        {
            grid.AddColumn(new GridColumn
            {
                Alignment = alignment == 'r' ? Justify.Right : Justify.Left,
                NoWrap = alignment != 'w',
                Padding = new Padding(0, 0, index < alignments.Length - 1 ? gap : 0, 0),
            });
        }

        if (header.Length > 0)
        {
            grid.AddRow([.. header.Select(cell => new Text(cell, Bold))]);
        }

        foreach (string[] row in rows)
        {
            grid.AddRow([.. row.Select(cell => new Text(cell))]);
        }

        parts.Add(grid);
    }

    /// <summary>The parts with an empty line between them.</summary>
    public string Render(bool usesColor)
    {
        using StringWriter text = new();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = usesColor ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = usesColor ? ColorSystemSupport.Legacy : ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            Out = new AnsiConsoleOutput(text),
        });
        (console.Profile.Width, console.Profile.Height) = (Width, int.MaxValue);
        console.Write(new Rows(parts.SelectMany(part => new[] { part, new Text(" ") }).SkipLast(1)));
        return string.Join('\n', text.ToString().Split('\n').Select(line => line.TrimEnd()));
    }
}
