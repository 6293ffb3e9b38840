using System.Text;
using Entrepot.Modeling;

namespace Entrepot.IO.Writing;

/// <summary>A file that a run writes. Its name may start with a folder, as in <c>figures/wage.svg</c>.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    public static OutputFile OfText(string name, string text) =>
        new(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}

/// <summary>Puts a set of files into a folder, whole or not at all, and never over a user's own work.</summary>
internal static class OutputFolder
{
    private const string Interim = ".interim", Staging = ".entrepot-";

    /// <summary>Refuses a folder that is not writable, or has a user's file by one of these names.</summary>
    /// <exception cref="IOException">The folder cannot be used.</exception>
    public static void Check(string folder, IEnumerable<string> names) => Explaining(folder, () =>
    {
        RequireFolder(folder);
        using IDisposable turn = Directory.Exists(folder) ? FolderLock.Take(folder) : Probe(folder);
        Claim(folder, names);
    });

    /// <summary>
    /// Writes all files aside first. Only renames follow, so a full disk leaves an earlier result as it was.
    /// </summary>
    /// <exception cref="IOException">The folder cannot be used or written.</exception>
    public static void Replace(string folder, IReadOnlyList<OutputFile> files) => Explaining(folder, () =>
    {
        string[] names = [.. files.Select(file => file.Name)];
        RequireFolder(folder);
        using IDisposable turn = FolderLock.Take(Directory.CreateDirectory(folder).FullName);
        IReadOnlyList<string> earlier = Claim(folder, names);
        RemoveLeftovers(folder);
        string staging = Path.Combine(folder, TemporaryName());
        Directory.CreateDirectory(staging);
        try
        {
            foreach (OutputFile file in files)
            {
                Stage(file, staging);
            }

            // While the files are renamed, the list has both results, so a kill leaves none that looks like a user's.
            string list = string.Concat(names.Select(name => WrittenFiles.EntryOf(staging, name) + "\n"));
            string old = string.Concat(earlier.Select(name => WrittenFiles.EntryOf(folder, name) + "\n"));
            Stage(OutputFile.OfText(Interim, list + old), staging);
            Stage(OutputFile.OfText(WrittenFiles.List, list), staging);
            Move(Path.Combine(staging, Interim), Path.Combine(folder, WrittenFiles.List));
            foreach (string stale in earlier.Except(names))
            {
                Remove(stale, folder);
            }

            foreach (string name in names.Append(WrittenFiles.List))
            {
                Move(Path.Combine(staging, name), Path.Combine(folder, name));
            }
        }
        finally
        {
            Directory.Delete(staging, recursive: true);
        }
    });

    /// <summary>In this run's turn, a staging folder is a killed run's. A sweep's may hold gigabytes.</summary>
    private static void RemoveLeftovers(string folder)
    {
        EnumerationOptions exactly = new() { MatchType = MatchType.Simple, AttributesToSkip = FileAttributes.None };
        foreach (string left in Directory.GetDirectories(folder, Staging + "????????.???", exactly))
        {
            Directory.Delete(left, recursive: true);
        }
    }

    private static void RequireFolder(string folder)
    {
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new IOException("it is not a folder.");
        }
    }

    /// <summary>Finds out whether a folder could be made, and leaves no trace.</summary>
    private static FileStream Probe(string folder)
    {
        DirectoryInfo above = new(folder);
        while (!Path.Exists(above.FullName) && above.Parent is { } parent)
        {
            above = parent;
        }

        try
        {
            return File.Create(Path.Combine(above.FullName, TemporaryName()), 0, FileOptions.DeleteOnClose);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"no folder can be made in {above.FullName}.", failure);
        }
    }

    private static string TemporaryName() => Staging + Path.GetRandomFileName();

    /// <returns>The files of an earlier result, which may be replaced or removed.</returns>
    private static IReadOnlyList<string> Claim(string folder, IEnumerable<string> names)
    {
        IReadOnlyList<string> ours = EarlierResult.FilesIn(folder);
        foreach (string name in names)
        {
            string path = Path.Combine(folder, name);
            string? taken = Directory.Exists(path) || (!ours.Contains(name) && File.Exists(path)) ? name
                : File.Exists(Path.GetDirectoryName(path)) ? Path.GetDirectoryName(name)
                : null;
            if (taken is not null)
            {
                throw new IOException($"it holds a {taken} that you wrote or changed, which would be lost.");
            }
        }

        return ours;
    }

    /// <summary>Writes a file under a folder, all the way to the disk.</summary>
    public static void Stage(OutputFile file, string staging)
    {
        FileInfo place = new(Path.Combine(staging, file.Name));
        place.Directory!.Create();
        using FileStream stream = place.Create();
        file.Write(stream);
        stream.Flush(flushToDisk: true);
    }

    private static void Move(string from, string to)
    {
        new FileInfo(to).Directory!.Create();
        File.Move(from, to, overwrite: true);
    }

    private static void Remove(string name, string folder)
    {
        FileInfo file = new(Path.Combine(folder, name));
        file.Delete();
        if (name.Contains('/') && file.Directory is { LinkTarget: null } parent
            && !parent.EnumerateFileSystemInfos().Any())
        {
            parent.Delete();
        }
    }

    public static IOException Explained(string folder, Exception failure) => new(
        $"Cannot write the result to \"{Words.Printable(folder)}\": {Words.Printable(failure.Message).TrimEnd('.')}. "
        + "Choose another folder.",
        failure);

    private static void Explaining(string folder, Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Explained(folder, failure);
        }
    }
}
