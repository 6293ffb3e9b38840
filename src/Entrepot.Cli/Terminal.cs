using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Entrepot.Cli.Slurm;

namespace Entrepot.Cli;

/// <summary>The three standard streams, and what is known about the screen behind them.</summary>
internal sealed partial record Terminal(Stream Input, Stream Output, Stream Error)
{
    /// <summary>Work that ends sooner than this shows no progress.</summary>
    private static readonly TimeSpan Blink = TimeSpan.FromSeconds(0.5);

    public bool UsesColor { get; init; }

    public bool ShowsProgress { get; init; }

    /// <summary>Whether <see cref="Output"/> is Linux's file descriptor 1.</summary>
    private bool IsDescriptorOne { get; init; }

    /// <summary>Whether standard output is the screen too.</summary>
    public bool ShowsOutput { get; init; }

    /// <summary>Runs one of Slurm's programs.</summary>
    public Func<string, IReadOnlyList<string>, ProgramRun?> Launch { get; init; } = ProgramRun.Of;

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        bool isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        return new Terminal(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            UsesColor =
                !Console.IsOutputRedirected
                && !isDumb
                && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
            ShowsProgress = !Console.IsErrorRedirected && !isDumb,
            ShowsOutput = !Console.IsOutputRedirected,
            IsDescriptorOne = OperatingSystem.IsLinux(),
        };
    }

    public void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public void Write(ReadOnlySpan<byte> bytes)
    {
        // .NET's first write sets up the terminal and starts a thread for signals. It gets only what Linux turns down.
        bytes = IsDescriptorOne ? bytes[(int)Math.Max(0, WriteToDescriptor(1, bytes, bytes.Length))..] : bytes;
        try
        {
            if (!bytes.IsEmpty)
            {
                Output.Write(bytes);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"Cannot write to standard output: {failure.Message}.", failure);
        }
    }

    /// <summary>For output that is computed as it is written. .NET passes over a closed pipe in silence.</summary>
    /// <exception cref="IOException">The pipe's reader has gone.</exception>
    public void WriteWhileRead(ReadOnlySpan<byte> bytes)
    {
        const int BrokenPipe = 32;
        nint written = IsDescriptorOne ? WriteToDescriptor(1, bytes, bytes.Length) : 0;
        Write(written < 0 && Marshal.GetLastPInvokeError() == BrokenPipe
            ? throw new IOException("Stopped, since nothing reads the output any more.")
            : bytes[(int)Math.Max(0, written)..]);
    }

    public void Complain(string message) => WriteError(message + "\n");

    /// <summary>Warnings go to standard error when standard output is JSON.</summary>
    public void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Complain($"Warning: {warning}");
        }
    }

    /// <summary>Does some work, and counts the seconds on standard error if a person is waiting for it.</summary>
    public T WithProgress<T>(string activity, Func<T> work) =>
        WithProgress(elapsed => $"{activity}... {(int)elapsed.TotalSeconds} s", work);

    /// <summary>The same with any line, which is asked for anew as time goes by.</summary>
    public T WithProgress<T>(Func<TimeSpan, string> line, Func<T> work)
    {
        if (!ShowsProgress)
        {
            return work();
        }

        // On a thread of its own, since the work may need all those of the pool.
        Task<T> task = Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        long started = Stopwatch.GetTimestamp();
        string shown = "";
        while (Task.WaitAny([task], Blink) < 0)
        {
            shown = line(Stopwatch.GetElapsedTime(started)).PadRight(shown.Length);
            WriteError($"\r{shown}");
        }

        WriteError(shown.Length > 0 ? $"\r{new string(' ', shown.Length)}\r" : "");
        return task.GetAwaiter().GetResult();
    }

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint WriteToDescriptor(int descriptor, ReadOnlySpan<byte> bytes, nint length);

    private void WriteError(string text)
    {
        try
        {
            Error.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so; the exit code still tells what happened.
        }
    }
}
