using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using Entrepot.Cli.Views;
using Entrepot.IO;
using Entrepot.IO.Panels;
using Entrepot.IO.Reporting;
using Entrepot.IO.Writing;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.Cli.Commands;

/// <summary>What the commands that read a panel share: their options, and the way from file to output.</summary>
internal sealed class PanelCommand(Terminal terminal, string table)
{
    private readonly Argument<string> file = new("PANEL")
    {
        Description = "A CSV, Excel, Parquet or Stata file, or - for standard input.",
    };

    private readonly Option<string> id = Text("--id", "COLUMN", "The plant's id. Required.");
    private readonly Option<string> year = Text("--year", "COLUMN", "The year, or a date. Required.");
    private readonly Option<string> revenue = Text("--revenue", "COLUMN", "Sales or value added.");
    private readonly Option<string> logRevenue = Text("--log-revenue", "COLUMN", "Its natural log, instead.");
    private readonly Option<string> employment = Text("--employment", "COLUMN", "Workers.");
    private readonly Option<string> logEmployment = Text("--log-employment", "COLUMN", "Their natural log, instead.");
    private readonly Option<string> exports = Text("--exports", "COLUMN", "The value of exports, or a 0/1 flag.");
    private readonly Option<double?> minEmployment =
        Number("--min-employment", "N", "Drop rows with fewer or unknown workers.");

    private readonly Option<string> sheet = Text("--sheet", "NAME", "The sheet, if several have the columns.");
    private readonly Option<string> separator =
        Text("--separator", "MARK", "What parts the cells, if not , ; | tab or space.");

    private readonly Option<string> decimalMark = Text("--decimal", "MARK", "point or comma, where 1,234 is unclear.");
    private readonly Option<string[]> missing = new("--missing")
    {
        HelpName = "TEXT",
        Description = "A further code for a missing value. Repeatable.",
    };

    private readonly Option<bool> json = CommonArguments.Json();
    private readonly Option<string> output = Text("--out", "DIR", "Write a report, figures and tables there.");

    private readonly Option<int?> threads =
        CommonArguments.Whole("--threads", "N", "At most N threads. A panel takes only one.", least: 1);

    /// <summary>An option for a number with a decimal point, whatever the user's culture.</summary>
    public static Option<double?> Number(string name, string helpName, string description) => new(name)
    {
        HelpName = helpName,
        Description = description,
        CustomParser = argument =>
        {
            string text = argument.Tokens[0].Value;
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                && double.IsFinite(value))
            {
                return value;
            }

            argument.AddError($"{name} must be a number such as 8 or 0.75, not {Words.Quote(text)}.");
            return null;
        },
    };

    public Command Create(string name, string description, params Option[] ownOptions)
    {
        Command command = new(name, description) { file };
        Option[] options =
        [
            id, year, revenue, logRevenue, employment, logEmployment, exports, minEmployment, .. ownOptions,
            sheet, separator, decimalMark, missing, json, output, threads,
        ];
        Array.ForEach(options, command.Add);
        return command;
    }

    /// <summary>Reads the panel, computes a result from it, and shows and saves that.</summary>
    public int Run<T>(ParseResult parsed, Func<Panel, T> compute, Func<T, PanelReport> report, Action<Page, T> show)
    {
        (string path, string? folder) = (parsed.GetRequiredValue(file), parsed.GetValue(output));
        if (folder is not null)
        {
            OutputFolder.Check(folder, [EarlierResult.Json, table, ReportFiles.Page, ReportFiles.Tables]);
        }

        string source = path == "-" ? PanelReport.StandardInput : path;
        Panel panel = terminal.WithProgress("Reading", () => path == "-"
            ? PanelFile.Read(terminal.Input, source, ReadingPlan.Of(Columns(parsed)))
            : PanelFile.Read(path, Columns(parsed)));

        // Reading leaves more garbage than panel. Freed now, its memory serves the computation.
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        T result = terminal.WithProgress("Computing", () => compute(panel));
        PanelReport written = report(result) with { Source = source, SolveTime = Stopwatch.GetElapsedTime(start) };
        if (folder is not null)
        {
            (written with { Options = [.. Given(parsed)] }).Write(folder);
        }

        if (parsed.GetValue(json))
        {
            terminal.Write(written.ToJson());
            terminal.Warn(written.Warnings);
            return ExitCode.Done;
        }

        Page page = new();
        show(page, result);
        page.Paragraph(ResultView.WhereFilesAre(folder));
        terminal.Write(page.Render(terminal.UsesColor));
        return ExitCode.Done;
    }

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    /// <summary>The options that were typed and bear on the result, each with its value.</summary>
    private IEnumerable<string[]> Given(ParseResult parsed) =>
        from option in parsed.CommandResult.Command.Options.Except([json, output, threads])
        let typed = parsed.GetResult(option)
        where typed is { Implicit: false }
        from words in option is Option<bool> flag
            ? parsed.GetValue(flag) ? [[option.Name]] : []
            : typed.Tokens.Select(value => new[] { option.Name, value.Value })
        select words;

    private PanelColumns Columns(ParseResult parsed) => new()
    {
        Id = parsed.GetValue(id),
        Year = parsed.GetValue(year),
        Revenue = parsed.GetValue(revenue),
        LogRevenue = parsed.GetValue(logRevenue),
        Employment = parsed.GetValue(employment),
        LogEmployment = parsed.GetValue(logEmployment),
        Exports = parsed.GetValue(exports),
        MinEmployment = parsed.GetValue(minEmployment),
        Sheet = parsed.GetValue(sheet),
        Separator = parsed.GetValue(separator),
        Decimal = parsed.GetValue(decimalMark),
        Missing = parsed.GetValue(missing) ?? [],
    };
}
