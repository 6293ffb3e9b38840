using Entrepot.Modeling;

namespace Entrepot.IO.Writing;

/// <summary>A file that a run writes.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write);

/// <summary>Puts a set of files into a folder, whole or not at all, and never over a user's own work.</summary>
internal static class OutputFolder
{
    /// <summary>Refuses a folder in which these names are taken by anything but an earlier result.</summary>
    /// <exception cref="IOException">The folder cannot be used.</exception>
    public static void Check(string folder, IEnumerable<string> names) => Explaining(folder, () =>
    {
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new IOException("it is not a folder.");
        }

        IReadOnlyList<string> ours = EarlierResult.FilesIn(folder);
        foreach (string name in names)
        {
            string path = Path.Combine(folder, name);
            if (Directory.Exists(path) || (!ours.Contains(name) && File.Exists(path)))
            {
                throw new IOException($"it holds a {name} that Entrepot did not write, which would be lost.");
            }
        }
    });

    /// <summary>
    /// Writes all files aside first. Only renames follow, so a full disk leaves an earlier result as it was.
    /// </summary>
    /// <exception cref="IOException">The folder cannot be used or written.</exception>
    public static void Replace(string folder, IReadOnlyList<OutputFile> files)
    {
        Check(folder, files.Select(file => file.Name));
        Explaining(folder, () =>
        {
            DirectoryInfo staging = Directory.CreateDirectory(
                Path.Combine(folder, $".entrepot-{Path.GetRandomFileName()}"));
            try
            {
                foreach (OutputFile file in files)
                {
                    using FileStream stream = File.Create(Path.Combine(staging.FullName, file.Name));
                    file.Write(stream);
                    stream.Flush(flushToDisk: true);
                }

                foreach (string stale in EarlierResult.FilesIn(folder).Except(files.Select(file => file.Name)))
                {
                    File.Delete(Path.Combine(folder, stale));
                }

                foreach (OutputFile file in files)
                {
                    File.Move(
                        Path.Combine(staging.FullName, file.Name), Path.Combine(folder, file.Name), overwrite: true);
                }
            }
            finally
            {
                staging.Delete(recursive: true);
            }
        });
    }

    private static void Explaining(string folder, Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string reason = Words.Printable(failure.Message).TrimEnd('.');
            throw new IOException(
                $"Cannot write the result to \"{Words.Printable(folder)}\": {reason}. Choose another folder.", failure);
        }
    }
}
