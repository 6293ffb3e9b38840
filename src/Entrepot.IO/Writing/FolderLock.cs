namespace Entrepot.IO.Writing;

/// <summary>Makes processes take turns in a folder, so that their results never mix.</summary>
internal static class FolderLock
{
    private const string Name = ".entrepot-lock";

    /// <summary>"The file is in use" on Linux, on macOS and on Windows.</summary>
    private const int LinuxBusy = 11, MacBusy = 35, WindowsBusy = unchecked((int)0x80070020);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(20);

    /// <summary>Waits for the turn. The system frees the lock of a process that is killed.</summary>
    public static IDisposable Take(string folder)
    {
        while (true)
        {
            try
            {
                return File.OpenHandle(
                    Path.Combine(folder, Name),
                    FileMode.OpenOrCreate,
                    FileAccess.Write,
                    FileShare.None,
                    FileOptions.DeleteOnClose);
            }
            catch (IOException failure) when (failure.HResult is LinuxBusy or MacBusy or WindowsBusy)
            {
                Thread.Sleep(Pause);
            }
        }
    }
}
