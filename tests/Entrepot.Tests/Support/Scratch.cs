namespace Entrepot.Tests.Support;

/// <summary>A temporary folder.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("entrepot-test-").FullName;

    /// <summary>What it holds, but for an output folder's list of its own files.</summary>
    public IEnumerable<string> Names =>
        Directory
            .EnumerateFileSystemEntries(Folder)
            .Select(path => Path.GetFileName(path))
            .Where(name => name != IO.Writing.WrittenFiles.List)
            .Order(StringComparer.Ordinal);

    /// <summary>The same without the files of a report, which every result has.</summary>
    public IEnumerable<string> DataNames => Names.Except(["figures", "report.html", "tables.tex"]);

    /// <summary>Each file in it, however deep, with its text. The time taken makes result.json differ.</summary>
    public string[] Contents =>
    [
        .. Directory.EnumerateFiles(Folder, "*", SearchOption.AllDirectories)
            .Where(path => Path.GetFileName(path) != "result.json")
            .Order(StringComparer.Ordinal)
            .Select(path => $"{Path.GetRelativePath(Folder, path)}\n{File.ReadAllText(path)}"),
    ];

    public string this[string name] => Path.Combine(Folder, name);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
