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

    public string this[string name] => Path.Combine(Folder, name);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
