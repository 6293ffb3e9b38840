using System.Text;
using Entrepot.Modeling;

namespace Entrepot.IO.Writing;

/// <summary>A file that a run may write. One with no content is removed, since it would belong to an earlier run.</summary>
internal sealed record OutputFile(string Name, Action<Stream>? Write);

/// <summary>Puts a set of files into a folder, whole or not at all, and never over a user's own work.</summary>
internal static class OutputFolder
{
    public const string ScenarioName = "scenario.toml";

    /// <summary>Refuses a folder in which these names are taken by anything but an earlier result.</summary>
    /// <exception cref="IOException">The folder cannot be used.</exception>
    public static void Check(string folder, IEnumerable<string> names) => Explaining(folder, () =>
    {
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new IOException("it is not a folder.");
        }

        // Only an earlier result has our scenario.toml. If that is lost, a result.json of ours will do.
        bool isOurs = File.Exists(Path.Combine(folder, ScenarioName))
            ? StartsWith(Path.Combine(folder, ScenarioName), ScenarioText.Mark)
            : StartsWith(Path.Combine(folder, "result.json"), "{\n  \"format\": ");
        foreach (string name in names)
        {
            string path = Path.Combine(folder, name);
            if (Directory.Exists(path) || (!isOurs && File.Exists(path)))
            {
                throw new IOException($"it holds a {name} that Entrepot did not write, which would be lost.");
            }
        }
    });

    /// <summary>Writes all files aside first. Only renames follow, so a full disk leaves an earlier result as it was.</summary>
    /// <exception cref="IOException">The folder cannot be used or written.</exception>
    public static void Replace(string folder, IReadOnlyList<OutputFile> files)
    {
        Check(folder, files.Select(file => file.Name));
        Explaining(folder, () =>
        {
            DirectoryInfo staging = Directory.CreateDirectory(Path.Combine(folder, $".entrepot-{Path.GetRandomFileName()}"));
            try
            {
                OutputFile[] written = [.. files.Where(file => file.Write is not null)];
                foreach (OutputFile file in written)
                {
                    using FileStream stream = File.Create(Path.Combine(staging.FullName, file.Name));
                    file.Write!(stream);
                    stream.Flush(flushToDisk: true);
                }

                foreach (OutputFile stale in files.Except(written))
                {
                    File.Delete(Path.Combine(folder, stale.Name));
                }

                foreach (OutputFile file in written)
                {
                    File.Move(Path.Combine(staging.FullName, file.Name), Path.Combine(folder, file.Name), overwrite: true);
                }
            }
            finally
            {
                staging.Delete(recursive: true);
            }
        });
    }

    private static bool StartsWith(string path, string text)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        using FileStream stream = File.OpenRead(path);
        byte[] expected = Encoding.UTF8.GetBytes(text), found = new byte[expected.Length];
        stream.ReadAtLeast(found, found.Length, throwOnEndOfStream: false);
        return found.AsSpan().SequenceEqual(expected);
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
            throw new IOException($"Cannot write the result to \"{Words.Printable(folder)}\": {reason}. Choose another folder.", failure);
        }
    }
}
