using System.Diagnostics;

namespace Entrepot.Tests.Output;

/// <summary>An installed pdfLaTeX.</summary>
internal static class Latex
{
    /// <summary>Asserts that a paper with only booktabs can include these folders' tables, and that they fit.</summary>
    public static void CheckInPaper(params string[] folders)
    {
        using Scratch paper = new();
        foreach ((int index, string folder) in folders.Index())
        {
            File.Copy(Path.Combine(folder, "tables.tex"), paper[$"tables{index}.tex"]);
        }

        string inputs = string.Concat(folders.Select((_, index) => $@"\input{{tables{index}}}\clearpage "));
        Compile(
            paper, $@"\documentclass{{article}}\usepackage{{booktabs}}\begin{{document}}{inputs}End\end{{document}}");
    }

    /// <summary>Asserts that a folder's tables compile by themselves, and fit.</summary>
    public static void CheckAlone(string folder)
    {
        using Scratch paper = new();
        Compile(paper, File.ReadAllText(Path.Combine(folder, "tables.tex")));
    }

    private static void Compile(Scratch paper, string source)
    {
        File.WriteAllText(paper["paper.tex"], source);
        using Process latex = Process.Start(new ProcessStartInfo(
            Tool.Find("ENTREPOT_PDFLATEX", "pdflatex"),
            ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "-draftmode", "paper.tex"])
        {
            WorkingDirectory = paper.Folder,
            RedirectStandardOutput = true,
        })!;
        string said = latex.StandardOutput.ReadToEnd();
        latex.WaitForExit();

        Assert.True(latex.ExitCode == 0, said);
        Assert.All(["Overfull", "Float too large", "Missing character"], fault =>
            Assert.False(File.ReadAllText(paper["paper.log"]).Contains(fault, StringComparison.Ordinal), said));
    }
}
