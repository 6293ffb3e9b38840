using Entrepot.IO.Reporting;

namespace Entrepot.Tests.Output;

/// <summary>A report with everything that could break a writer.</summary>
internal static class Awkward
{
    public const string Text = "[1]<script>x()</script>&amp; \\end{table} 5% $x_{1}^{2} #~`\"'-- é ş θ 漢 😀";

    private static readonly string LongWord = new('W', 90);

    public static Report Report { get; } = new(Text, [Text, LongWord])
    {
        Question = [(Text, $"{Text}\n{LongWord}")],
        Warnings = [$"{Text}\n\\undefined\r\u001b\uffff\ud800"],
        Chapters =
        [
            new(Text, [new Prose(Text), .. Charts()]),
            new("Empty"),
            new("Tables", [.. Tables()]),
            Chapter.Rerun(["run", Text], new Listing($"{Text}\n{LongWord}")),
        ],
    };

    private static IEnumerable<Chart> Charts()
    {
        Axis years = new("Years"), change = new("Change", "%") { Marks = [new(0, "Baseline")] };
        double?[] Wave(int phase) =>
            [.. Enumerable.Range(0, 50).Select(year => (double?)Math.Sin(phase + (year / 9.0)))];
        Chart Of(string name, params Trace[] traces) => new(name, name, years, change) { Traces = traces };
        Trace[] bars =
            [.. Enumerable.Range(0, 3).Select(bar => Trace.Of($"Bar {bar}", Wave(bar)[..4], TraceStyle.Bars))];

        yield return new Chart("text", $"{Text} {LongWord}\u0001", new Axis(Text, LongWord), new Axis(LongWord, Text))
        {
            Caption = Text,
            Traces = [Trace.Of(Text, Wave(0)), Trace.Of(LongWord, Wave(1))],
        };
        yield return Of("six", [.. Enumerable.Range(0, 6).Select(phase => Trace.Of($"Line {phase}", Wave(phase)))]);
        yield return Of("gaps", Trace.Of("a", [1, 2, null, double.NaN, 3, 1], TraceStyle.LineAndPoints));
        yield return Of("flat", Trace.Of("a", [1e-15, 0, -1e-15]));
        yield return Of("point", Trace.Of("a", [3]));
        yield return Of("tiny", new Trace("a", [(1.00001, -1.5e-7), (1.00002, 2e-7)], TraceStyle.Points));
        yield return Of("vast", new Trace("a", [(-3e6, 1e18), (5e6, 3e19)]));
        yield return Of("logs", new Trace("a", [(0, 1), (0.1, 1), (30, 1e-3), (1e5, 1e-9), (1e6, 0)])) with
        {
            X = new("Size") { IsLogarithmic = true },
            Y = new("Share") { IsLogarithmic = true },
        };
        yield return Of("bars", bars) with { X = new("Workers") { Categories = ["1-4", "5-9", "10-19", "20+"] } };
        yield return Of("names", bars) with { X = new("Case") { Categories = [Text, LongWord, "Two words", "One"] } };
        yield return new Chart("heat", "heat", years with { Marks = [new(2, "Baseline")] }, change)
        {
            HeatMap = new(change, [1, 2, 4], [-1, 0, 1], [[1, 2, 3], [2, null, 4], [-3, 4, 5]]),
        };
    }

    private static IEnumerable<Table> Tables()
    {
        string[] numbers = ["-1.5e-7", "23.4%", "1.036 ± 0.001", "-", "+1,250", "(0.02)", "fixed"];
        yield return new Table(
            Text,
            [new(Text, ColumnKind.Text), new("symbol", ColumnKind.Symbol), new("value"), new("note", ColumnKind.Text)],
            [.. numbers.Select(number => new[] { Text, "σ_ε", number, $"{LongWord}\n*{Text}" })])
        {
            Note = Text,
            MarkedRows = [1],
        };
        yield return new Table(
            "Wide and long",
            [new("key", ColumnKind.Key), .. Enumerable.Range(1, 9).Select(place => new Column($"The case of {place}"))],
            [.. Enumerable.Range(0, 90).Select(row => (string[])["firms", .. Enumerable.Repeat($"{row}.25", 9)])])
        {
            Note = string.Join(' ', Enumerable.Range('À', 'ž' - 'À' + 1).Select(code => (char)code))
                + " e\u0300 e\u0301 o\u0302 n\u0303 u\u0308 a\u030a c\u030c c\u0327",
        };
    }
}
