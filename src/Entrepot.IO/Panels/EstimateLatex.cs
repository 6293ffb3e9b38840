using System.Globalization;
using System.Text;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO.Panels;

/// <summary>The estimates as a LaTeX table, which needs the package booktabs.</summary>
internal static class EstimateLatex
{
    public static string Of(PanelEstimates estimates, string source)
    {
        string effects = estimates.Options.YearEffects ? " Demand has year effects." : "";
        string[] lines =
        [
            @"% Written by Entrepot. Needs \usepackage{booktabs}.",
            @"\begin{table}[htbp]",
            @"\centering",
            $@"\caption{{Revenue function and productivity process: {Escape(source)}}}",
            @"\begin{tabular}{llrr}",
            @"\toprule",
            @"Parameter & & Estimate & Standard error \\",
            @"\midrule",
            $@"Elasticity & $\sigma$ & {Number(estimates.Options.Elasticity)} & assumed \\",
            .. from row in estimates.Parameters
               let error = row.Estimate.StandardError is { } known ? $"({Number(known)})" : "fixed"
               select $@"{Label(row.Key)} & ${row.Symbol}$ & {Number(row.Estimate.Value)} & {error} \\",
            @"\midrule",
            $@"Pairs of years & & {Words.Count(estimates.Sample.Pairs)} & \\",
            $@"Plants & & {Words.Count(estimates.Sample.Plants)} & \\",
            $@"$J$ statistic & & {Number(estimates.JStatistic)} & \\",
            $@"Degrees of freedom & & {estimates.JDegreesOfFreedom} & \\",
            $@"$p$-value & & {(estimates.JPValue is { } chance ? Number(chance) : "--")} & \\",
            @"\bottomrule",
            @"\end{tabular}",
            $@"\par\smallskip{{\footnotesize Two-step GMM. Standard errors are clustered by plant.{effects}\par}}",
            @"\end{table}",
            .. estimates.Warnings.Select(warning => $"% Warning: {Words.Printable(warning)}"),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static string Label(string key) => key == "shock_sd"
        ? "Standard deviation of shocks"
        : char.ToUpperInvariant(key[0]) + key[1..].Replace('_', ' ');

    private static string Number(double value) => $"${value.ToString("F3", CultureInfo.InvariantCulture)}$";

    /// <summary>Text that prints as it is. A letter that pdfLaTeX has no glyph for becomes its code point.</summary>
    private static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(Escape));

    private static string Escape(Rune letter) => letter.Value switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{letter}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        '-' or '`' => $"{letter}{{}}",
        (>= ' ' and <= '~') or (>= 'À' and <= 'ÿ' and not ('Ð' or 'ð' or 'Þ' or 'þ')) => letter.ToString(),
        _ => $"(U+{letter.Value:X4})",
    };
}
