using Entrepot.Analysis;
using Entrepot.Modeling;
using nietras.SeparatedValues;

namespace Entrepot.IO.Writing;

/// <summary>A simulated panel as CSV.</summary>
internal static class SimulatedCsv
{
    private static readonly string[] Columns = ["id", "year", "revenue", "employment", "exports"];

    /// <summary>Refuses a path before time is spent. No file is replaced: it could be the user's real data.</summary>
    /// <exception cref="IOException">The path cannot be used.</exception>
    public static void Check(string path)
    {
        string? problem =
            path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path)
                ? "it is not a file's name. Add one, such as plants.csv"
            : Path.GetExtension(path).ToLowerInvariant() is ".dta" or ".xlsx" or ".xls" or ".parquet" or ".gz" or ".zip"
                ? "the panel is written as CSV. End the name in .csv"
            : File.Exists(path) && new FileInfo(path).Length > 0
                ? "a file of that name exists, and would be lost. Remove it"
            : null;
        if (problem is not null)
        {
            throw Failure(path, problem);
        }
    }

    /// <summary>Writes the file aside and then renames it, so that it appears whole or not at all.</summary>
    /// <returns>The number of rows.</returns>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public static long Save(IEnumerable<SimulatedPlant> rows, string path)
    {
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        string aside = Path.Combine(folder, $".entrepot-{Path.GetRandomFileName()}");
        try
        {
            Directory.CreateDirectory(folder);
            long count;
            using (FileStream stream = File.Create(aside))
            {
                count = Write(rows, stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(aside, path, overwrite: true);
            return count;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Failure(path, Words.Printable(failure.Message).TrimEnd('.') + ". Try again");
        }
        finally
        {
            if (File.Exists(aside))
            {
                File.Delete(aside);
            }
        }
    }

    private static long Write(IEnumerable<SimulatedPlant> rows, Stream stream)
    {
        using SepWriter writer = ResultCsv.Open(stream);
        writer.Header.Add(Columns);
        writer.Header.Write();
        long count = 0;
        foreach (SimulatedPlant plant in rows)
        {
            using SepWriter.Row row = writer.NewRow();
            row[0].Format(plant.Id);
            row[1].Format(plant.Year);
            row[2].Format(plant.Revenue);
            row[3].Format(plant.Employment);
            row[4].Format(plant.Exports);
            count++;
        }

        return count;
    }

    private static IOException Failure(string path, string problem) =>
        new($"Cannot write the panel to \"{Words.Printable(path)}\": {problem}, or choose another name.");
}
