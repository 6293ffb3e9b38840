using Entrepot.IO.Panels;
using Entrepot.Modeling;
using Entrepot.Panels;

namespace Entrepot.IO;

/// <summary>Reads plant panels: delimited text, Excel, Parquet or Stata, told apart by their content.</summary>
public static class PanelFile
{
    /// <summary>Reads and checks a panel.</summary>
    /// <param name="path">The file, which may be gzipped or zipped.</param>
    /// <param name="columns">The columns to take.</param>
    /// <exception cref="PanelException">The file cannot be read, is ambiguous, or has mistakes.</exception>
    public static Panel Read(string path, PanelColumns columns)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(columns);
        ReadingPlan plan = ReadingPlan.Of(columns);
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Read(stream, path, plan);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException || path.Length == 0)
        {
            throw Located(
                path.Length > 0 ? path : "\"\"",
                Directory.Exists(path) ? "This is a folder. Name the panel's file in it."
                : !File.Exists(path) ? "No such file. Check the path."
                : $"The file cannot be read: {Words.Printable(failure.Message)}");
        }
    }

    internal static Panel Read(Stream stream, string source, ReadingPlan plan)
    {
        try
        {
            PanelSource content = PanelSource.Of(stream);
            while (true)
            {
                try
                {
                    RowIntake intake = new(plan);
                    content.ReadInto(intake);
                    return intake.Finish();
                }
                catch (ReadAgainException lesson)
                {
                    plan = lesson.Plan;
                }
            }
        }
        catch (PanelException failure)
        {
            throw Located(source, failure.Message);
        }
        catch (OutOfMemoryException)
        {
            throw Located(source, "The panel does not fit in memory. Split it by industry, or use a larger machine.");
        }
    }

    private static PanelException Located(string source, string message) =>
        new($"{Words.Printable(source)}: {message}");
}
