using System.ComponentModel;
using System.Diagnostics;

namespace Entrepot.Cli.Slurm;

/// <summary>What one of Slurm's programs said.</summary>
internal sealed record ProgramRun(int ExitCode, string Output, string Error)
{
    /// <summary>Runs a program from the PATH, with no shell between, so that each argument arrives as it is.</summary>
    /// <returns>Null if there is no such program.</returns>
    public static ProgramRun? Of(string name, IReadOnlyList<string> arguments)
    {
        // Left to itself, .NET would look in the current folder first.
        string? path = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.GetFullPath(Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
        if (path is null)
        {
            return null;
        }

        ProcessStartInfo start = new(path, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (string variable in start.Environment.Keys.Where(WouldMislead).ToArray())
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using Process process = Process.Start(start)!;
            Task<string> error = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new ProgramRun(process.ExitCode, output, error.GetAwaiter().GetResult());
        }
        catch (Win32Exception failure)
        {
            return new ProgramRun(failure.NativeErrorCode, "", failure.Message);
        }
    }

    /// <summary>These would hide jobs from squeue, make an array of the merge, or keep sbatch from returning.</summary>
    private static bool WouldMislead(string variable) =>
        variable.StartsWith("SQUEUE_", StringComparison.Ordinal) || variable is "SBATCH_ARRAY_INX" or "SBATCH_WAIT";
}
